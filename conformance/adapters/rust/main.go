// This adapter asks rustc. It compiles all its input as one program, and so
// answers only at the end.
package main

import (
	"bufio"
	_ "embed"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

const longestLiteral = 65536

//go:embed prelude.rs
var prelude string

var (
	deny = flag.Bool("deny", false, "deny overflowing_literals, as the dialect does without lenient")

	// Other characters could open a string or a comment, and spoil the lines after.
	foreign    = regexp.MustCompile(`[^\w.+-]`)
	errorLine  = regexp.MustCompile(`(?m)^main\.rs:(\d+):\d+: error(.*)`)
	outOfRange = regexp.MustCompile(`out of range|too large|E0600`)
)

type record struct {
	Input string `json:"input"`
	Type  string `json:"type,omitempty"`
	Value string `json:"value,omitempty"`
	Bits  string `json:"bits,omitempty"`
	Error string `json:"error,omitempty"`
}

func main() {
	flag.Parse()
	err := serve()
	if err != nil {
		log.Print(err)
		os.Exit(2)
	}
}

func serve() error {
	records, err := readInputs()
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "numlit-rust")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	err = compile(dir, records)
	if err != nil {
		return err
	}
	err = run(dir, records)
	if err != nil {
		return err
	}
	replies := json.NewEncoder(os.Stdout)
	for _, r := range records {
		err := replies.Encode(r)
		if err != nil {
			return err
		}
	}
	return nil
}

func readInputs() ([]record, error) {
	var records []record
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, math.MaxInt)
	for lines.Scan() {
		r := record{Input: lines.Text()}
		if len(r.Input) > longestLiteral {
			r.Error = "limit"
		} else if foreign.MatchString(r.Input) {
			r.Error = "syntax"
		}
		records = append(records, r)
	}
	return records, lines.Err()
}

// compile drops the lines at fault and tries again until the rest compile,
// because an error hides those of later phases.
func compile(dir string, records []record) error {
	level := "--allow"
	if *deny {
		level = "--deny"
	}
	for {
		err := os.WriteFile(filepath.Join(dir, "main.rs"), []byte(source(records)), 0o644)
		if err != nil {
			return err
		}
		rustc := exec.Command("rustc", "--edition=2021", "--error-format=short",
			level, "overflowing_literals", "-o", "main.exe", "main.rs")
		rustc.Dir = dir
		output, err := rustc.CombinedOutput()
		if err == nil {
			return nil
		}
		if !blame(records, string(output)) {
			return fmt.Errorf("rustc: %w\n%.2000s", err, output)
		}
	}
}

// source has a line for each record, which is empty if it has an error.
func source(records []record) string {
	var functions, names strings.Builder
	for i, r := range records {
		if r.Error == "" {
			fmt.Fprintf(&functions, "fn f%d() { show(%[1]d, one!( %s )) }", i, r.Input)
			fmt.Fprintf(&names, "f%d,", i)
		}
		functions.WriteString("\n")
	}
	const layout = "%s%sstatic ALL: &[fn()] = &[%s];\nfn main() { for f in ALL { f() } }\n"
	return fmt.Sprintf(layout, prelude, &functions, &names)
}

// blame gives rustc's errors to their records, and reports whether any got one.
func blame(records []record, output string) bool {
	firstLine := strings.Count(prelude, "\n") + 1
	blamed := false
	for _, match := range errorLine.FindAllStringSubmatch(output, -1) {
		line, _ := strconv.Atoi(match[1]) // the pattern takes only digits
		i := line - firstLine
		if i < 0 || i >= len(records) || records[i].Error == "syntax" {
			continue
		}
		blamed = true
		records[i].Error = "syntax"
		if outOfRange.MatchString(match[2]) {
			records[i].Error = "overflow"
		}
	}
	return blamed
}

// run fills in the values, which the program prints as "index type value [bits]".
func run(dir string, records []record) error {
	output, err := exec.Command(filepath.Join(dir, "main.exe")).Output()
	if err != nil {
		return err
	}
	for _, line := range strings.Split(string(output), "\n") {
		fields := strings.Split(line, " ")
		if len(fields) != 4 {
			continue
		}
		i, err := strconv.Atoi(fields[0])
		if err != nil {
			return err
		}
		records[i].Type = fields[1]
		records[i].Value = fields[2]
		records[i].Bits = fields[3]
	}
	return nil
}
