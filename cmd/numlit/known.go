package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// readKnown reads a file of known failures: an input a line, or the lines that
// "numlit conformance --json" prints.
func readKnown(name string, file io.Reader) (map[string]bool, error) {
	text, err := io.ReadAll(file)
	if err != nil {
		return nil, err
	}
	known := map[string]bool{}
	for i, line := range strings.Split(string(text), "\n") {
		input := strings.TrimSpace(line)
		if strings.HasPrefix(input, "{") {
			var entry struct{ Input, Original, Status string }
			if err := json.Unmarshal([]byte(input), &entry); err != nil {
				return nil, fmt.Errorf("%s:%d: %w", name, i+1, err)
			}
			if input = cmp.Or(entry.Original, entry.Input); entry.Status == "fixed" {
				continue
			}
		}
		if input != "" && input[0] != '#' {
			known[input] = true
		}
	}
	return known, nil
}
