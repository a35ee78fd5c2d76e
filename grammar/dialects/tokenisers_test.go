package dialects_test

import (
	"fmt"
	"go/scanner"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// need skips a check that takes an outside tool, unless such checks are asked
// for. A missing tool is then a failure.
func need(t *testing.T, command ...string) {
	t.Helper()
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("set NUMLIT_REAL=1 to check against the real tokeniser")
	}
	err := exec.Command(command[0], command[1:]...).Run()
	if err != nil {
		t.Fatalf("%s is absent or too old: %v", command[0], err)
	}
}

// invalid is the length that a tokeniser gives a text that its language rejects.
const invalid = -1

// shortTexts returns each of the starts, followed by up to some number of pieces.
// Both lists are split at "|".
func shortTexts(starts, pieces string, most int) []string {
	all := strings.Split(starts, "|")
	longest := all
	for range most {
		var longer []string
		for _, text := range longest {
			for _, piece := range strings.Split(pieces, "|") {
				longer = append(longer, text+piece)
			}
		}
		all = append(all, longer...)
		longest = longer
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func native(t *testing.T, name string) *grammar.Dialect {
	t.Helper()
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return d.Native()
}

// checkLengths holds a dialect to the length of the first token of each valid
// text. The tokeniser may let pass some tokens that are no literals. Those that
// excused matches, if it is not nil, must be errors, of any length.
func checkLengths(t *testing.T, name string, texts []string, lengths []int, excused *regexp.Regexp) {
	t.Helper()
	if len(lengths) != len(texts) {
		t.Fatalf("%d lengths for %d texts", len(lengths), len(texts))
	}
	d := native(t, name)
	valid := 0
	for i, text := range texts {
		if lengths[i] == invalid {
			continue
		}
		want := text[:lengths[i]]
		lit, n, err := d.ParsePrefix(text)
		if excused != nil && excused.MatchString(want) && !d.Accepts(want) {
			if err == nil {
				t.Fatalf("took %q of the malformed token in %q", lit.Text, text)
			}
			continue
		}
		valid++
		if n != len(want) || lit.Text != want {
			t.Fatalf("took %q of %q, with the error %v; want %q", text[:n], text, err, want)
		}
	}
	if valid < 100 {
		t.Errorf("only %d texts are valid", valid)
	}
	t.Logf("%d of %d texts are valid", valid, len(texts))
}

// lengthsBy runs a program that prints a length for each text.
func lengthsBy(t *testing.T, texts []string, command ...string) (lengths []int) {
	t.Helper()
	program := exec.Command(command[0], command[1:]...)
	program.Stdin = strings.NewReader(strings.Join(texts, "\n"))
	program.Stderr = os.Stderr
	output, err := program.Output()
	if err != nil {
		t.Fatal(err)
	}
	for _, field := range strings.Fields(string(output)) {
		length, err := strconv.Atoi(field)
		if err != nil {
			t.Fatal(err)
		}
		lengths = append(lengths, length)
	}
	return lengths
}

func TestEndsAgainstPython(t *testing.T) {
	// Against its manual, CPython lets a leading zero pass before "else".
	excused := map[string]*regexp.Regexp{"python": regexp.MustCompile(`^0[0-9_]+$`)}
	for language, texts := range map[string][]string{
		"python": shortTexts("0|1|1.|0x1", "0|1|.|_|e|j|-|if|else|or|for|and|not|x", 3),
		"json":   shortTexts("0|1|-1", "0|1|.|e|-|,| ", 4),
		"toml":   shortTexts("0|1|-1|0x1|inf|2024-12-25|0001-01-01|07:32:00|23:59:59", "0|1|.|_|e|-|,| |#", 3),
	} {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			need(t, "python3", "-c", "import tomllib")
			lengths := lengthsBy(t, texts, "python3", "testdata/ends.py", language)
			checkLengths(t, language, texts, lengths, excused[language])
		})
	}
}

func TestEndsAgainstNode(t *testing.T) {
	t.Parallel()
	need(t, "node", "-e", "1_0n")
	texts := shortTexts("0|1|1.|.1|0x1", "0|1|.|_|e|n|-|$|x| |in", 3)
	checkLengths(t, "javascript", texts, lengthsBy(t, texts, "node", "testdata/ends.js"), nil)
}

func TestEndsAgainstGo(t *testing.T) {
	t.Parallel()
	d := native(t, "go")
	texts := shortTexts("0|1|.1|0x1|0b1", "0|8|.|_|e|p|i|-|x|f", 4)
	var lengths []int
	for _, text := range texts {
		length := goTokenLength(text)
		lengths = append(lengths, length)
		if length != invalid {
			continue
		}
		lit, _, err := d.ParsePrefix(text)
		if err == nil {
			t.Fatalf("took %q of %q, which go/scanner rejects", lit.Text, text)
		}
	}
	// The scanner leaves a bad digit before an i, as in 0b18i, to the compiler.
	checkLengths(t, "go", texts, lengths, regexp.MustCompile(`^0b.*8.*i$`))
}

func goTokenLength(text string) int {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	_, _, literal := s.Scan()
	if s.ErrorCount > 0 {
		return invalid
	}
	return len(literal)
}

func TestEndsAgainstRustc(t *testing.T) {
	t.Parallel()
	need(t, "rustc", "--version")
	texts := shortTexts("0|1.|1.5|0x1|0b1|1u8", "1|.|_|e|f32|-| ", 3)
	// A macro may be given a number with any suffix.
	checkLengths(t, "rust", texts, rustTokenLengths(t, texts), regexp.MustCompile(`[a-z]`))
}

var rustError = regexp.MustCompile(`(?m)^main\.rs:(\d+):\d+: error`)

// rustTokenLengths compiles a line for each text, and again without those that
// rustc rejects.
func rustTokenLengths(t *testing.T, texts []string) []int {
	const (
		head = "macro_rules! first { ($a:tt $($b:tt)*) => { stringify!($a).len() as i32 } } static ALL: &[i32] = &[\n"
		tail = `]; fn main() { for n in ALL { println!("{n}") } }`
	)
	dir := t.TempDir()
	lines := make([]string, len(texts))
	for i, text := range texts {
		lines[i] = fmt.Sprintf("first!( %s ),\n", text)
	}
	compile := func() ([]byte, error) {
		source := head + strings.Join(lines, "") + tail
		err := os.WriteFile(filepath.Join(dir, "main.rs"), []byte(source), 0o644)
		if err != nil {
			t.Fatal(err)
		}
		rustc := exec.Command("rustc", "--edition=2021", "--error-format=short", "-o", "main.exe", "main.rs")
		rustc.Dir = dir
		return rustc.CombinedOutput()
	}
	output, _ := compile()
	for _, match := range rustError.FindAllSubmatch(output, -1) {
		line, _ := strconv.Atoi(string(match[1]))
		lines[line-2] = fmt.Sprintf("%d,\n", invalid)
	}
	output, err := compile()
	if err != nil {
		t.Fatalf("rustc: %v\n%.2000s", err, output)
	}
	return lengthsBy(t, nil, filepath.Join(dir, "main.exe"))
}
