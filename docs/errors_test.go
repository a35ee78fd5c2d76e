package docs_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/python"
	"github.com/numlit/numlit/grammar/source"
)

var (
	declaredCode = regexp.MustCompile(`Code\w+ +Code = "(.+?)"`)
	// A row has a code, its kind, its cause, and perhaps a text and its dialect.
	listedCode = regexp.MustCompile("(?m)^\\| `(\\S+)` \\| (\\w+) \\|.*\\| (?:`(\\S+)` in `(\\S+)` )?\\|$")
)

func TestTheManualListsEveryCode(t *testing.T) {
	var declared, listed []string
	for _, constant := range declaredCode.FindAllStringSubmatch(read(t, "../ast/code.go"), -1) {
		declared = append(declared, constant[1])
	}
	for _, row := range listedCode.FindAllStringSubmatch(read(t, "errors.md"), -1) {
		code, kind, text, name := row[1], row[2], row[3], row[4]
		listed = append(listed, code)
		if text == "" {
			continue
		}
		d, err := dialects.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		_, err = d.Eval(text)
		var fault *ast.Error
		if !errors.As(err, &fault) || string(fault.Code) != code || fault.Kind.Error() != kind {
			t.Errorf("%s in %s gives %#v, want the %s error %s", text, name, err, kind, code)
		}
	}
	if len(listed) == 0 || !slices.Equal(listed, declared) {
		t.Errorf("the manual lists %q\nthe code has %q", listed, declared)
	}
}

func TestTheManualShowsWhereErrorsPoint(t *testing.T) {
	rows := regexp.MustCompile("column (\\d) of `(\\S+)` in `(\\S+)`").FindAllStringSubmatch(read(t, "errors.md"), -1)
	if len(rows) == 0 {
		t.Fatal("the manual shows no column")
	}
	for _, row := range rows {
		d, err := dialects.Lookup(row[3])
		if err != nil {
			t.Fatal(err)
		}
		if _, err := d.Eval(row[2]); err == nil || !strings.HasPrefix(err.Error(), "1:"+row[1]+": syntax") {
			t.Errorf("%s in %s gives %v, want column %s", row[2], row[3], err, row[1])
		}
	}
}

func TestTheCodesThatTheManualHasNoExampleOf(t *testing.T) {
	d := python.New().Derive("plain", func(s *grammar.Spec) {
		s.Refusals = []grammar.Refusal{{Pattern: `_`, Why: "digits take no separator"}}
	})
	check := func(err error, want ast.Code) {
		t.Helper()
		var fault *ast.Error
		if !errors.As(err, &fault) || fault.Code != want {
			t.Errorf("got %#v, want the code %s", err, want)
		}
	}
	_, err := d.Eval("1_000")
	check(err, ast.CodeRefused)
	_, err = d.Eval(strings.Repeat("1", ast.MaxLength+1))
	check(err, ast.CodeTooLong)
	_, err = d.EvalLiteral(ast.Literal{Width: "0", Digits: "1"})
	check(err, ast.CodeBadWidth)
	_, err = grammar.As[int](d, "1.5")
	check(err, ast.CodeInexact)
	_, err = eval.Of(1e300).Convert(eval.Signed("byte", 8))
	check(err, ast.CodeOutOfRange)

	scanner, err := source.New(d)
	if err != nil {
		t.Fatal(err)
	}
	items := slices.Collect(scanner.Scan("a.py", `"""never closed`))
	if len(items) != 1 {
		t.Fatalf("got %d items, want one", len(items))
	}
	check(items[0].Err, ast.CodeUnfinished)
}
