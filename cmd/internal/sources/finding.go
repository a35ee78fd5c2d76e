package sources

import (
	"errors"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/input"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/lint"
)

// finding is a fault or a warning in a file.
type finding struct {
	literal ast.Literal
	fault   *ast.Error
	warning *lint.Warning // if fault is nil
	text    string        // of the whole file
}

// reporter prints a finding in one format.
type reporter func(*console.Console, *finding)

// annotation is a finding in the terms that GitHub and SARIF share.
type annotation struct {
	level     string // "error" or "warning"
	rule      string // the kind of fault, or the warning's name
	msg, hint string
	start     lexer.Position
	end       lexer.Position // just after the last character
}

func (f *finding) annotation() annotation {
	if f.fault == nil {
		a := annotation{level: "warning", rule: f.warning.Name, msg: f.warning.Msg, hint: f.warning.Hint}
		a.start = f.literal.Pos
		a.end = f.literal.Pos
		a.end.Advance(f.literal.Text)
		return a
	}
	a := annotation{level: "error", rule: f.fault.Kind.Error(), msg: f.fault.Msg, hint: f.fault.Hint}
	a.start = f.fault.Pos
	a.end = f.fault.End
	if a.end.Offset < a.start.Offset || a.end.Line < a.start.Line {
		a.end = a.start
	}
	return a
}

// message has the hint on a line of its own, and no other control character.
func (a *annotation) message() string {
	if a.hint == "" {
		return console.Printable(a.msg)
	}
	return console.Printable(a.msg) + "\nhint: " + console.Printable(a.hint)
}

func reportAsText(c *console.Console, f *finding) {
	if f.fault != nil {
		c.Report(console.DiagnosticOf(f.fault, f.text))
		return
	}
	msg := f.warning.Msg + " [" + f.warning.Name + "]"
	c.Report(console.Diagnostic{Pos: f.literal.Pos, Label: "warning", Msg: msg, Hint: f.warning.Hint, Text: f.text})
}

func reportAsRecord(c *console.Console, f *finding) {
	if f.fault == nil {
		r := recordAt(&f.literal, f.warning.Value)
		r.Warning = f.warning.Name
		r.Message = f.warning.Msg
		r.Hint = f.warning.Hint
		c.Record(&r)
		return
	}
	r := conformance.NewRecord(f.literal.Text, eval.Value{}, f.fault)
	r.File = f.fault.Pos.Filename
	r.Line = f.fault.Pos.Line
	if errors.Is(f.fault, ast.ErrLimit) {
		r.Input = console.Abridge(r.Input, input.ShownOfTooLong)
	}
	c.Record(&r)
}

func recordAt(lit *ast.Literal, v eval.Value) conformance.Record {
	r := conformance.NewRecord(lit.Text, v, nil)
	r.File = lit.Pos.Filename
	r.Line = lit.Pos.Line
	r.Column = lit.Pos.Column
	return r
}
