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

func lookup(t *testing.T, name string) *grammar.Dialect {
	t.Helper()
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// checkLengths holds a dialect to the length of the first token of each valid
// text. The tokeniser may let pass some tokens that are no literals. Those that
// excused matches, if it is not nil, must be errors, of any length.
func checkLengths(t *testing.T, name string, texts []string, lengths []int, excused *regexp.Regexp) {
	t.Helper()
	if len(lengths) != len(texts) {
		t.Fatalf("%d lengths for %d texts", len(lengths), len(texts))
	}
	d := lookup(t, name)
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

// checkRejected wants an error for each text whose first token the tokeniser rejects.
func checkRejected(t *testing.T, name string, texts []string, lengths []int) {
	t.Helper()
	d := lookup(t, name)
	for i, text := range texts {
		lit, _, err := d.ParsePrefix(text)
		if lengths[i] == invalid && err == nil {
			t.Fatalf("took %q of %q, which the tokeniser rejects", lit.Text, text)
		}
	}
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

// A tokeniser is a program that prints the length of each text's first token.
type tokeniser struct {
	language string
	needs    []string // a command that succeeds if the tool is there
	command  []string
	texts    []string
	excused  *regexp.Regexp // see checkLengths
	// judgesOneToken is set if a text is invalid only when its first token is.
	judgesOneToken bool
}

func tokenisers() []tokeniser {
	python := []string{"python3", "-c", "import tomllib"}
	return []tokeniser{
		{
			language: "css",
			needs:    []string{"npm", "ls", "--prefix", "../../conformance/adapters/css"},
			command:  []string{"node", "testdata/ends_css.js"},
			texts:    shortTexts("1|.1|-1", "1|.|e|-|+|%|x|\\|é|×| |\x00|\f|\r", 4),
		},
		{
			language: "erlang",
			needs:    []string{"sh", "-c", "command -v escript"},
			command:  []string{"escript", "testdata/ends.escript"},
			texts:    shortTexts("0|1|1.5|36#1", "0|1|.|_|e|-|#|div| ", 3),
		},
		{
			language: "java",
			needs:    []string{"javac", "-version"},
			command: []string{
				"java",
				"--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED",
				"--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED",
				"--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
				"testdata/Ends.java",
			},
			texts:          shortTexts("0|1|.1|0x1|0b1", "0|8|.|_|e|p|-|x|f|L", 4),
			judgesOneToken: true,
		},
		{
			language: "javascript",
			needs:    []string{"node", "-e", "1_0n"},
			command:  []string{"node", "testdata/ends.js"},
			texts:    shortTexts("0|1|1.|.1|0x1", "0|1|.|_|e|n|-|$|x| |in", 3),
		},
		{
			language: "json",
			needs:    python,
			command:  []string{"python3", "testdata/ends.py", "json"},
			texts:    shortTexts("0|1|-1", "0|1|.|e|-|,| ", 4),
		},
		{
			language:       "lua",
			needs:          []string{"lua5.4", "-v"},
			command:        []string{"lua5.4", "testdata/ends.lua"},
			texts:          shortTexts("0|1|.1|0x1", "0|.|_|e|p|-|x|or| ", 4),
			judgesOneToken: true,
		},
		{
			language:       "php",
			needs:          []string{"php", "--version"},
			command:        []string{"php", "testdata/ends.php"},
			texts:          shortTexts("0|1|.1|0x1|0b1|0o1", "0|8|.|_|e|-|x|or| ", 3),
			judgesOneToken: true,
		},
		{
			language:       "postgresql",
			needs:          []string{"npm", "ls", "--prefix", "../../conformance/adapters/postgresql"},
			command:        []string{"node", "testdata/ends_postgresql.js"},
			texts:          shortTexts("0|1|.1|0x1", "0|.|_|e|-|x|$|é| ", 3),
			judgesOneToken: true,
		},
		{
			language: "lua51",
			needs:    []string{"lua5.1", "-v"},
			command:  []string{"lua5.1", "testdata/ends.lua"},
			// It splits 0x1.8, which no program can have. A refused number is taken whole.
			texts:          slices.DeleteFunc(shortTexts("0|1|.1|0x1", "0|.|_|e|p|-|x|or| ", 4), regexp.MustCompile(`^0x\w+\.([^.]|$)`).MatchString),
			excused:        regexp.MustCompile(`p`), // against its manual, it takes 0x1p0
			judgesOneToken: true,
		},
		{
			language:       "luajit",
			needs:          []string{"luajit", "-v"},
			command:        []string{"luajit", "testdata/ends.lua"},
			texts:          shortTexts("0|1|.1|0x1|0b1", "0|.|_|e|p|-|x|LL|u|i|é| ", 4),
			judgesOneToken: true,
		},
		{
			language: "python",
			needs:    python,
			command:  []string{"python3", "testdata/ends.py", "python"},
			texts:    shortTexts("0|1|1.|0x1", "0|1|.|_|e|j|-|if|else|or|for|and|not|x", 3),
			// Against its manual, CPython lets a leading zero pass before "else".
			excused: regexp.MustCompile(`^0[0-9_]+$`),
		},
		{
			language: "ruby",
			needs:    []string{"ruby", "-rripper", "-e", ""},
			command:  []string{"ruby", "testdata/ends.rb"},
			texts:    shortTexts("0|1|1.5|0x1|0b1|0o1|0d1", "0|8|.|_|e|r|i|-|if|or|é", 3),
		},
		{
			language: "sqlite",
			needs:    []string{"python3", "-c", "import sqlite3"},
			command:  []string{"python3", "testdata/ends_sqlite.py"},
			texts:    shortTexts("0|1|1.|.1|0x1", "0|1|.|_|e|x|g|-|$|é| ", 3),
		},
		{
			language: "toml",
			needs:    python,
			command:  []string{"python3", "testdata/ends.py", "toml"},
			texts:    shortTexts("0|1|-1|0x1|inf|2024-12-25|0001-01-01|07:32:00|23:59:59", "0|1|.|_|e|-|,| |#", 3),
		},
	}
}

func TestEndsAgainstTokenisers(t *testing.T) {
	for _, tool := range tokenisers() {
		t.Run(tool.language, func(t *testing.T) {
			t.Parallel()
			need(t, tool.needs...)
			lengths := lengthsBy(t, tool.texts, tool.command...)
			checkLengths(t, tool.language, tool.texts, lengths, tool.excused)
			if tool.judgesOneToken {
				checkRejected(t, tool.language, tool.texts, lengths)
			}
		})
	}
}

func TestEndsAgainstGo(t *testing.T) {
	t.Parallel()
	texts := shortTexts("0|1|.1|0x1|0b1", "0|8|.|_|e|p|i|-|x|f", 4)
	var lengths []int
	for _, text := range texts {
		lengths = append(lengths, goTokenLength(text))
	}
	checkRejected(t, "go", texts, lengths)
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

// The preprocessor takes malformed numbers too, so their lengths are compared as well.
func TestEndsAgainstGcc(t *testing.T) {
	t.Parallel()
	checkPreprocessor(t, "c", "gcc", "-std=c2x", "-xc")
	checkPreprocessor(t, "cpp", "g++", "-std=c++23", "-xc++")
}

func checkPreprocessor(t *testing.T, language, compiler string, flags ...string) {
	need(t, compiler, "--version")
	texts := shortTexts("0|1|.1|0x1", "0|.|_|e|p|-|f|u|$|'1|é| ", 3)
	tokens := firstTokensByGcc(t, texts, compiler, flags)
	if len(tokens) != len(texts) {
		t.Fatalf("%d tokens for %d texts", len(tokens), len(texts))
	}
	d := lookup(t, language)
	for i, text := range texts {
		_, n, err := d.ParsePrefix(text)
		if text[:n] != tokens[i] || (err == nil) != d.Accepts(tokens[i]) {
			t.Fatalf("took %q of %q, with the error %v; want %q", text[:n], text, err, tokens[i])
		}
	}
}

func firstTokensByGcc(t *testing.T, texts []string, compiler string, flags []string) []string {
	// With -fdebug-cpp, a position in braces comes before each token.
	afterMarker := regexp.MustCompile(`\}first[^}]*\}([^{\s]+)`)
	gcc := exec.Command(compiler, append(flags, "-E", "-fdebug-cpp", "-")...)
	gcc.Stdin = strings.NewReader("first " + strings.Join(texts, " ;\nfirst ") + " ;\n")
	output, err := gcc.Output()
	if err != nil {
		t.Fatal(err)
	}
	var tokens []string
	for _, match := range afterMarker.FindAllStringSubmatch(string(output), -1) {
		tokens = append(tokens, match[1])
	}
	return tokens
}
