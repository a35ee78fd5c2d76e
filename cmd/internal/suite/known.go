package suite

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// maxKnownSize is there to end an endless file.
const maxKnownSize = 1 << 30

// readKnown reads a file of known failures: an input a line, or the lines that
// "numlit conformance --json" prints. The limit is in bytes.
func readKnown(name string, file io.Reader, limit int) (map[string]bool, error) {
	text, err := io.ReadAll(io.LimitReader(file, int64(limit)+1))
	if err != nil {
		return nil, err
	}
	if len(text) > limit {
		return nil, fmt.Errorf("%s: this is larger than %d MiB, the limit for known failures", name, limit>>20)
	}
	known := map[string]bool{}
	rest := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text))
	for number := 1; rest != ""; {
		input, length, err := firstKnown(rest)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w; write one input, or one whole JSON object, on each line", name, number, err)
		}
		if input != "" {
			known[input] = true
		}
		number += strings.Count(rest[:length], "\n")
		rest = rest[length:]
	}
	return known, nil
}

// firstKnown reads a line, or a JSON object, in which a line's end is white space. It
// returns the input that is excused, if any, and how many bytes it has read.
func firstKnown(text string) (input string, length int, err error) {
	line, _, _ := strings.Cut(text, "\n")
	length = min(len(line)+1, len(text))
	switch line = strings.TrimSpace(line); {
	case strings.HasPrefix(line, "#"):
		return "", length, nil
	case !strings.HasPrefix(line, "{"):
		return line, length, nil
	}
	start := strings.Index(text, "{")
	decoder := json.NewDecoder(strings.NewReader(text[start:]))
	var entry struct{ Input, Original, Status string }
	err = decoder.Decode(&entry)
	if entry.Status != "fixed" {
		input = cmp.Or(entry.Original, entry.Input)
	}
	return input, start + int(decoder.InputOffset()), err
}
