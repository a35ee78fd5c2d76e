// Package conformance checks readers of numeric literals, in Go or in any other
// language, against cases.
//
// A [Record] is a case, a reply and a line of the command's JSON output. [Test]
// checks a dialect from a Go test in one call. A runner of your own gets its cases
// from [Cases], [Generate] or [ReadCases], gives them to an [Implementation] with
// [Run], and shortens the failures with [Shrink]. [Diff] compares two dialects.
package conformance

import (
	"bufio"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/suite/record"
)

// Record is a literal and how it reads: as a Type and a Value, or as an Error.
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
	return Record(record.New(input, v, err))
}

// Accepts reports whether got has the verdict that the case r wants: the same
// error, or the same type and bits, or, where r has no bits, the same type and
// value.
func (r Record) Accepts(got Record) bool {
	return record.Record(r).Accepts(record.Record(got))
}

// AppendJSON appends r as one line of JSON, without the newline. Unlike package
// json it is fast, and escapes every character that is not plain to see.
func (r *Record) AppendJSON(line []byte) []byte {
	return (*record.Record)(r).AppendJSON(line)
}

// SplitLines returns a split function, for one [bufio.Scanner], that finds lines
// as numlit does in literals, cases, known failures and replies. A line ends
// with LF, CRLF or a lone CR, in any mixture. It is returned without its end and
// at once, with no wait for the LF that may follow a CR.
//
// If the lines may be records, a lone CR inside a JSON object that starts the
// line is white space, as JSON has it.
//
// Deprecated: only the command needed this. [ReadCases] and [Adapter] split their own lines.
func SplitLines(records bool) bufio.SplitFunc {
	return record.SplitLines(records)
}
