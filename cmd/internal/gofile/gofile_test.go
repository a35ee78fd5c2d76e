package gofile_test

import (
	"bytes"
	"go/format"
	"os"
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/cmd/internal/gofile"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/toml"
	"github.com/numlit/numlit/internal/loads"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func casesOf(d *grammar.Dialect) []conformance.Record { return must(conformance.Cases(d)) }

func source(text string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(text)} }

// goTest returns the output of the tests of a module that says "go 1.18".
func goTest(t *testing.T, files fstest.MapFS) (string, error) {
	t.Helper()
	files["go.mod"] = source("module example.com/scan\n\ngo 1.18\n")
	command := exec.Command("go", "test", "-trimpath", "-vet=all", "-v")
	command.Dir = t.TempDir()
	command.Env = append(os.Environ(), "GOWORK=off")
	if err := os.CopyFS(command.Dir, files); err != nil {
		t.Fatal(err)
	}
	output, err := command.CombinedOutput()
	return string(output), err
}

// sized writes the width of its integers, as in 8'255.
func sized() *grammar.Dialect {
	type literal struct {
		Width  string `parser:"( @Digits Tick )?"`
		Digits string `parser:"@Digits"`
	}
	return grammar.New[literal](grammar.Spec{
		Name:  "sized",
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: `\d+`}, {Name: "Tick", Pattern: `'`}}},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Unsigned("wire", 32)}}},
	})
}

// Several readers share a package, and some are broken in one way.
func TestAGeneratedTestPassesOnlyARightReader(t *testing.T) {
	t.Parallel()
	more := map[string][]conformance.Record{
		"toml":  {{Input: "1\x00`\"é", Error: "syntax", Note: "two\nlines \uFEFF reader.Number {}\n"}},
		"sized": {{Input: "8'255", Type: "wire[8]", Value: "255"}, {Input: "7'255", Error: "overflow"}, {Input: "9", Type: "wire", Value: "9"}},
	}
	files := fstest.MapFS{}
	var wanted []string
	for _, each := range loads.Some([]struct {
		dialect      *grammar.Dialect
		call         gofile.Call
		right, wrong string
		result       string
	}{
		{toml.New(), gofile.Call{}, "", "", "PASS: TestNumberCases"},
		{sized(), gofile.Call{Prefix: "Sized"}, "", "", "PASS: TestSizedNumberCases"},
		{sized(), gofile.Call{Prefix: "Bits"}, "n.Bits = r.Width", "n.Bits = 1", "FAIL: TestBitsNumberCases"},
		{toml.New(), gofile.Call{Prefix: "go", Unexported: true}, `= "overflow"`, `= "other"`, "FAIL: TestGoNumberCases"},
		{toml.New(), gofile.Call{Prefix: "Value"}, "0x7ff0000000000000", "0x7fe0000000000000", "FAIL: TestValueNumberCases"},
		{json.New(), gofile.Call{Prefix: "End"}, "length, nil", "length - 1, nil", "FAIL: TestEndNumberCases"},
	}) {
		name := each.dialect.Name()
		each.call.Dialect, each.call.Package, each.call.Output = name, "scan", "number.go"
		reader := must(gofile.NewReader(each.dialect, each.call))
		test := must(reader.Test(append(casesOf(each.dialect), more[name]...), "ours"))
		if !bytes.Equal(test, must(format.Source(test))) || !gofile.IsGenerated(test) || len(test) > 100_000 {
			t.Errorf("the test of %s is unformatted, unmarked or long:\n%.2000s", name, test)
		}
		files[each.call.Prefix+"number.go"] = source(strings.ReplaceAll(string(reader.Source), each.right, each.wrong))
		files[each.call.Prefix+"number_test.go"] = source(string(test))
		wanted = append(wanted, each.result)
	}
	output, _ := goTest(t, files) // some are meant to fail
	for _, result := range wanted {
		if !strings.Contains(output, result) {
			t.Errorf("no %q in\n%.3000s", result, output)
		}
	}
}

func TestEveryLanguagePassesItsCases(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" || testing.Short() {
		t.Skip("it takes long: set NUMLIT_REAL")
	}
	t.Parallel()
	files := fstest.MapFS{}
	for _, d := range dialects.All() {
		reader := must(gofile.NewReader(d, gofile.Call{Dialect: d.Name(), Package: "scan", Prefix: d.Name(), Output: "number.go"}))
		if !reader.NeedsCustom { // the manual's example has such a function
			files[d.Name()+".go"] = source(string(reader.Source))
			files[d.Name()+"_test.go"] = source(string(must(reader.Test(casesOf(d), "ours"))))
		}
	}
	count := len(files) / 2
	if output, err := goTest(t, files); err != nil || strings.Count(output, "--- PASS") != count {
		t.Errorf("%v\n%.3000s", err, output)
	}
}

// The manual tells a lexer that a whole line is enough to buffer, but for CSS.
func TestOnlyCSSLooksPastALineFeed(t *testing.T) {
	t.Parallel()
	for _, d := range dialects.All() {
		text := textReadPastALineFeed(d, casesOf(d))
		if (text != "") != (d.Name() == "css") {
			t.Errorf("%s looks past the line feed of %q", d.Name(), text)
		}
	}
}

func textReadPastALineFeed(d *grammar.Dialect, cases []conformance.Record) string {
	const longest = 8 // which keeps the test quick
	for _, each := range cases {
		if each.Error != "" || len(each.Input) > longest {
			continue
		}
		for _, end := range []string{"\n", " \n", ".\n", "\\31\n"} {
			line := each.Input + end
			_, want, _ := d.EvalPrefix(line)
			for _, text := range []string{line + "5", line + "x"} {
				if _, got, _ := d.EvalPrefix(text); got != want {
					return text
				}
			}
		}
	}
	return ""
}
