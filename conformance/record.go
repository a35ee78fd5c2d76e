// Package conformance checks readers of numeric literals, in Go or in any other
// language, against cases.
//
// A [Record] is a case, a reply and a line of the command's JSON output. [Test]
// checks a dialect from a Go test in one call. A runner of your own gets its cases
// from [Cases], [Generate] or [ReadCases], gives them to an [Implementation] with
// [Run], and shortens the failures with [Shrink]. [Diff] compares two dialects.
package conformance

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Record is a literal and how it reads: as a Type and a Value, or as an Error.
// Package encoding/json writes it as a line of a case file.
type Record struct {
	Input string `json:"input"`
	Type  string `json:"type,omitempty"`
	Value string `json:"value,omitempty"`
	Bits  string `json:"bits,omitempty"`  // of a float that is not NaN: 0x and a hex digit for every 4 bits
	Error string `json:"error,omitempty"` // "syntax", "overflow", "limit" or "inexact"

	// The rest informs, and is never compared.

	Loss    string `json:"loss,omitempty"`
	Warning string `json:"warning,omitempty"`
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message,omitempty"`
	Hint    string `json:"hint,omitempty"`
	Note    string `json:"note,omitempty"`

	// IfOptions limits a case to the dialects that have each option marked +
	// and lack each marked -, as in "+decimal -no_float". See [Select].
	IfOptions string `json:"if_options,omitempty"`
}

// NewRecord records the result of evaluating input.
func NewRecord(input string, v eval.Value, err error) Record {
	if err != nil {
		var fault *ast.Error
		if !errors.As(err, &fault) || fault.Kind == nil {
			return Record{Input: input, Error: "failure", Message: err.Error()}
		}
		return Record{Input: input, Error: fault.Kind.Error(), Column: fault.Pos.Column, Message: fault.Msg, Hint: fault.Hint}
	}
	r := Record{Input: input, Type: v.Type().Name(), Value: v.String(), Bits: bitsOf(v)}
	if v.Loss() != eval.Exact {
		r.Loss = v.Loss().String()
	}
	return r
}

// read records what a dialect makes of an input.
func read(d *grammar.Dialect, input string) Record {
	v, err := d.Eval(input)
	return NewRecord(input, v, err)
}

// Accepts reports whether got has the verdict that the case r wants: the same
// error, or the same type and bits, or, where r has no bits, the same type and
// value.
func (r Record) Accepts(got Record) bool {
	switch {
	case r.Error != "" || got.Error != "":
		return r.Error == got.Error
	case r.Bits != "":
		return r.Type == got.Type && strings.EqualFold(r.Bits, got.Bits)
	}
	return r.Type == got.Type && r.Value == got.Value
}

// answers reports whether a reply may be for an input. It need not repeat the
// input, and may cut one that is too long.
func (r Record) answers(input string) bool {
	return r.Input == "" || r.Input == input || r.Error == "limit"
}

// verdict tells the error, or the type and the value.
func (r Record) verdict() string {
	switch {
	case r.Error != "":
		return brief(r.Error) + " error"
	case r.Bits != "":
		return fmt.Sprintf("%s %s (%s)", brief(r.Type), brief(r.Value), brief(r.Bits))
	}
	return brief(r.Type) + " " + brief(r.Value)
}

// brief shortens a text from outside, and quotes it if it is not plain to see.
func brief(text string) string {
	const most = 200
	if len(text) > most {
		return fmt.Sprintf("%.60q… (%d bytes)", text, len(text))
	}
	if strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) || r == utf8.RuneError }) {
		return strconv.Quote(text)
	}
	return text
}
