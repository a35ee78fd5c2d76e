package dialects_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"
)

func TestAgainstRustc(t *testing.T) {
	// Other characters could open a string or a comment, and spoil the lines after.
	unfit := regexp.MustCompile(`[^\w.+-]`)
	for name, lint := range map[string]string{"rust": "-D", "rust+lenient": "-A"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			need(t, "rustc", "--version")
			alphabet := "018_.-exbu"
			if lint == "-A" {
				alphabet = "1+oEf" // the syntax is the same, so this run adds to the other
			}
			checkAgainst(t, name, alphabet, func(inputs []string) ([]conformance.Record, error) {
				return readAsRust(t.TempDir(), lint, inputs)
			}, unfit)
		})
	}
}

var rustError = regexp.MustCompile(`(?m)^main\.rs:(\d+):\d+: error(.*)`)

// readAsRust compiles a line for each input. An error hides those of later
// phases, so it drops the lines at fault and tries again, until the rest run.
func readAsRust(dir, lint string, inputs []string) ([]conformance.Record, error) {
	prelude, err := os.ReadFile("testdata/oracle.rs")
	if err != nil {
		return nil, err
	}
	firstLine := strings.Count(string(prelude), "\n") + 1
	replies := make([]conformance.Record, len(inputs))
	for {
		var functions, names strings.Builder
		for i, input := range inputs {
			if replies[i].Error == "" {
				fmt.Fprintf(&functions, "fn f%d() { show(%[1]d, one!( %s )) }", i, input)
				fmt.Fprintf(&names, "f%d,", i)
			}
			functions.WriteString("\n")
		}
		source := fmt.Sprintf("%s%sstatic ALL: &[fn()] = &[%s];\nfn main() { for f in ALL { f() } }\n", prelude, &functions, &names)
		if err := os.WriteFile(filepath.Join(dir, "main.rs"), []byte(source), 0o644); err != nil {
			return nil, err
		}
		rustc := exec.Command("rustc", "--edition=2021", "--error-format=short", lint, "overflowing_literals", "-o", "main.exe", "main.rs")
		rustc.Dir = dir
		output, err := rustc.CombinedOutput()
		if err == nil {
			return replies, runRust(filepath.Join(dir, "main.exe"), replies)
		}
		dropped := false
		for _, m := range rustError.FindAllStringSubmatch(string(output), -1) {
			line, _ := strconv.Atoi(m[1])
			if i := line - firstLine; 0 <= i && i < len(inputs) && replies[i].Error != "syntax" {
				replies[i].Error, dropped = "syntax", true
				if strings.Contains(m[2], "out of range") || strings.Contains(m[2], "too large") || strings.Contains(m[2], "E0600") {
					replies[i].Error = "overflow"
				}
			}
		}
		if !dropped {
			return nil, fmt.Errorf("rustc: %w\n%.2000s", err, output)
		}
	}
}

func runRust(program string, replies []conformance.Record) error {
	output, err := exec.Command(program).Output()
	for _, line := range strings.Split(string(output), "\n") {
		if fields := append(strings.Fields(line), ""); len(fields) > 3 {
			i, _ := strconv.Atoi(fields[0])
			replies[i] = conformance.Record{Type: fields[1], Value: fields[2], Bits: fields[3]}
		}
	}
	return err
}
