package literals

import (
	"errors"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// reject reports an entry that a dialect cannot read.
func reject(c *console.Console, e *console.Entry, err error, asJSON bool) {
	var fault *ast.Error
	if !errors.As(err, &fault) {
		c.Problem(err)
		return
	}
	c.Fail()
	fault = fault.Within(e.Start)
	if asJSON {
		r := recordOfFault(e, fault)
		c.Record(&r)
		return
	}
	diagnostic := console.DiagnosticOf(fault, e.Text)
	if errors.Is(fault, ast.ErrSyntax) {
		diagnostic.Note = "numlit compare shows which languages read this text"
	}
	c.Report(diagnostic)
}

// evalWithHint is d.Eval, whose overflows have a hint.
func evalWithHint(d *grammar.Dialect, text string) (eval.Value, error) {
	v, err := d.Eval(text)
	if !errors.Is(err, ast.ErrOverflow) {
		return v, err
	}
	var fault *ast.Error
	errors.As(err, &fault)
	lit, _ := d.Parse(text) // only a literal can overflow
	return v, languages.WithOverflowHint(d, lit, fault)
}

func recordOfFault(e *console.Entry, fault *ast.Error) conformance.Record {
	r := conformance.NewRecord(e.Shown(), eval.Value{}, fault)
	if e.Start.Filename != "<argument>" {
		r.Line = e.Start.Line
	}
	if !strings.HasPrefix(e.Start.Filename, "<") {
		r.File = e.Start.Filename
	}
	return r
}
