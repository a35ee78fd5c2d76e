package gofile_test

import (
	"bytes"
	"go/format"
	"os"
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/numlit/numlit/cmd/internal/gofile"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/c"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/toml"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func casesOf(d *grammar.Dialect) []conformance.Record { return must(conformance.Cases(d)) }

// Several readers share a package, and each but the first is broken in one way.
func TestAGeneratedTestPassesOnlyARightReader(t *testing.T) {
	t.Parallel()
	odd := conformance.Record{Input: "1\x00`\"é", Error: "syntax", Note: "two\nlines \uFEFF fixed.Number {}\n"}
	files := fstest.MapFS{"go.mod": {Data: []byte("module example.com/scan\n\ngo 1.18\n")}}
	var wanted []string
	for _, each := range []struct {
		dialect      *grammar.Dialect
		names        gofile.Names
		right, wrong string
		result       string
	}{
		{c.New(), gofile.Names{}, "", "", "PASS: TestNumberCases"},
		{toml.New(), gofile.Names{Prefix: "go", Unexported: true}, `Kind: "overflow"`, `Kind: "limit"`, "FAIL: TestGoNumberCases"},
		{toml.New(), gofile.Names{Prefix: "Value"}, "0x7ff0000000000000", "0x7fe0000000000000", "FAIL: TestValueNumberCases"},
		{json.New(), gofile.Names{Prefix: "End"}, "return n, length, nil", "return n, length - 1, nil", "FAIL: TestEndNumberCases"},
	} {
		each.names.Package = "scan"
		reader := must(gofile.NewReader(each.dialect, each.names))
		test := must(reader.Test(append(casesOf(each.dialect), odd), "ours"))
		if !bytes.Equal(test, must(format.Source(test))) || !bytes.HasPrefix(test, []byte(gofile.Mark)) || len(test) > 100_000 {
			t.Errorf("the test of %s is unformatted, unmarked or long:\n%.2000s", each.dialect.Name(), test)
		}
		source := strings.ReplaceAll(string(reader.Source), each.right, each.wrong)
		files[each.names.Prefix+"number.go"] = &fstest.MapFile{Data: []byte(source)}
		files[each.names.Prefix+"number_test.go"] = &fstest.MapFile{Data: test}
		wanted = append(wanted, each.result)
	}

	command := exec.Command("go", "test", "-vet=all", "-v")
	command.Dir = t.TempDir()
	command.Env = append(os.Environ(), "GOWORK=off")
	if err := os.CopyFS(command.Dir, files); err != nil {
		t.Fatal(err)
	}
	output, _ := command.CombinedOutput() // some tests are meant to fail
	for _, result := range wanted {
		if !strings.Contains(string(output), result) {
			t.Errorf("no %q in\n%.3000s", result, output)
		}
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
