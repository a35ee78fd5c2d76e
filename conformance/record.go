// Package conformance checks readers of numeric literals, in Go or in any other
// language, against cases.
//
// A [Record] is a case, a reply and a line of the command's JSON output.
package conformance

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Record is a literal and how it reads: as a Type and a Value, or as an Error.
type Record struct {
	Input string `json:"input"`
	Type  string `json:"type,omitempty"`
	Value string `json:"value,omitempty"`
	Bits  string `json:"bits,omitempty"`  // of a float that is not NaN: 0x and a hex digit for every 4 bits
	Error string `json:"error,omitempty"` // "syntax", "overflow" or "limit"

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

// AppendJSON appends r as one line of JSON, without the newline. Unlike package
// json it is fast, and escapes every character that is not plain to see.
func (r *Record) AppendJSON(line []byte) []byte {
	line = appendString(append(line, `{"input":`...), r.Input)
	text := func(key, value string) {
		if value != "" {
			line = appendString(append(line, key...), value)
		}
	}
	number := func(key string, value int) {
		if value != 0 {
			line = strconv.AppendInt(append(line, key...), int64(value), 10)
		}
	}
	text(`,"type":`, r.Type)
	text(`,"value":`, r.Value)
	text(`,"bits":`, r.Bits)
	text(`,"error":`, r.Error)
	text(`,"loss":`, r.Loss)
	text(`,"warning":`, r.Warning)
	text(`,"file":`, r.File)
	number(`,"line":`, r.Line)
	number(`,"column":`, r.Column)
	text(`,"message":`, r.Message)
	text(`,"hint":`, r.Hint)
	text(`,"note":`, r.Note)
	text(`,"if_options":`, r.IfOptions)
	return append(line, '}')
}

func appendString(line []byte, text string) []byte {
	plain := 0
	for plain < len(text) && text[plain]-' ' <= '~'-' ' && text[plain] != '"' && text[plain] != '\\' {
		plain++
	}
	line = append(append(line, '"'), text[:plain]...)
	for _, r := range text[plain:] {
		switch {
		case r == '"' || r == '\\':
			line = append(line, '\\', byte(r))
		case unicode.IsGraphic(r):
			line = utf8.AppendRune(line, r)
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				line = append(append(line, `\u`...), hex(uint64(unit), 4)[2:]...)
			}
		}
	}
	return append(line, '"')
}
