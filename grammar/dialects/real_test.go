package dialects_test

import (
	"context"
	"fmt"
	"go/constant"
	"go/scanner"
	"go/token"
	"math"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar/dialects"
)

// checkAgainst holds a dialect and its embedded cases to a real implementation,
// on every string of up to four characters and on generated long ones. It
// leaves out the inputs that the implementation cannot be asked about.
func checkAgainst(t *testing.T, name, alphabet string, implementation conformance.Implementation, unfit *regexp.Regexp) {
	d, err := dialects.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	short := []string{""}
	for i := 0; len(short[i]) < 4; i++ {
		for _, c := range alphabet {
			short = append(short, short[i]+string(c))
		}
	}
	var cases []conformance.Record
	for _, text := range short[1:] {
		if c := (conformance.Record{Input: text, Error: "syntax"}); !d.Accepts(text) {
			cases = append(cases, c)
		} else {
			v, err := d.Eval(text)
			cases = append(cases, conformance.NewRecord(text, v, err))
		}
	}
	generated, err := conformance.Generate(d, 3000, 1)
	if err != nil {
		t.Fatal(err)
	}
	embedded, err := conformance.Cases(d)
	if err != nil {
		t.Fatal(err)
	}
	result := conformance.Run(implementation, slices.DeleteFunc(slices.Concat(cases, generated, embedded), func(c conformance.Record) bool {
		return c.Error == "limit" || unfit != nil && unfit.MatchString(c.Input)
	}))
	for _, f := range result.Failures[:min(len(result.Failures), 20)] {
		t.Error(f)
	}
	t.Logf("%d inputs agree", len(result.Passed))
}

func need(t *testing.T, command ...string) {
	t.Helper()
	if err := exec.Command(command[0], command[1:]...).Run(); err != nil {
		t.Skipf("%s is absent or too old, so this check against the real implementation is skipped: %v", command[0], err)
	}
}

func script(command ...string) conformance.Implementation {
	return conformance.Adapter(context.Background(), 5*time.Minute, command[0], command[1:]...)
}

func TestAgainstPython(t *testing.T) {
	for language, alphabet := range map[string]string{"python": "018_.-+eExobjf", "json": "018_.-+eEx", "toml": "018_.-+eExXobfin"} {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			need(t, "python3", "-c", "import tomllib")
			checkAgainst(t, language+"+lenient", alphabet, script("python3", "testdata/oracle.py", language), nil)
		})
	}
}

func TestAgainstNode(t *testing.T) {
	t.Parallel()
	need(t, "node", "-e", "1_0n")
	checkAgainst(t, "javascript+lenient", "018_.-+eExobnf", script("node", "testdata/oracle.js"), nil)
}

func TestAgainstGo(t *testing.T) {
	t.Parallel()
	// go/constant gives up on an exponent that does not fit 32 bits.
	checkAgainst(t, "go", "018_.-+eExobpif", func(inputs []string) (replies []conformance.Record, _ error) {
		for _, input := range inputs {
			replies = append(replies, readAsGo(input))
		}
		return replies, nil
	}, regexp.MustCompile(`[eEpP][-+]?(_?\d){8}`))
}

func readAsGo(input string) conformance.Record {
	text := input
	if strings.ContainsAny(text[:1], "+-") {
		text = text[1:]
	}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	_, kind, literal := s.Scan()
	name, ok := map[token.Token]string{token.INT: "int", token.FLOAT: "float64", token.IMAG: "imaginary"}[kind]
	if !ok || s.ErrorCount > 0 || literal != text {
		return conformance.Record{Error: "syntax"}
	}
	x := constant.MakeFromLiteral(literal, kind, 0)
	switch {
	case x.Kind() == constant.Unknown: // the scanner leaves 0b2i to this step
		return conformance.Record{Error: "syntax"}
	case kind == token.INT && input[0] == '-':
		return conformance.Record{Type: name, Value: constant.UnaryOp(token.SUB, x, 0).ExactString()}
	case kind == token.INT:
		return conformance.Record{Type: name, Value: x.ExactString()}
	case kind == token.IMAG:
		x = constant.Imag(x)
	}
	// UnaryOp would first round a very long float to 512 bits.
	f, _ := constant.Float64Val(x)
	if input[0] == '-' && f != 0 { // a constant has no negative zero
		f = -f
	}
	if math.IsInf(f, 0) {
		return conformance.Record{Error: "overflow"}
	}
	return conformance.Record{Type: name, Bits: fmt.Sprintf("0x%016X", math.Float64bits(f))}
}
