package console

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/numlit/numlit/conformance"
)

// JSON writes a struct as a line of JSON. Unlike package json by itself, it escapes
// every character that is not plain to see.
func (c *Console) JSON(v any) {
	encoder := json.NewEncoder(escaper{c})
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(v) // Write keeps its error, and the command's structs give no other
}

// Record writes what JSON would. Package json makes "eval --json" nearly three times as
// slow, so a value with nothing to escape is written without it.
func (c *Console) Record(r *conformance.Record) {
	usual := conformance.Record{Input: r.Input, Type: r.Type, Value: r.Value, Bits: r.Bits, Loss: r.Loss, File: r.File, Line: r.Line, Column: r.Column}
	isPlain := *r == usual && r.Input != ""
	line := c.out.AvailableBuffer()
	text := func(key, value string) {
		for _, b := range []byte(value) {
			isPlain = isPlain && ' ' <= b && b <= '~' && b != '"' && b != '\\'
		}
		if value != "" {
			line = append(append(append(line, key...), value...), '"')
		}
	}
	number := func(key string, value int) {
		if value != 0 {
			line = strconv.AppendInt(append(line, key...), int64(value), 10)
		}
	}
	text(`{"input":"`, r.Input)
	text(`,"type":"`, r.Type)
	text(`,"value":"`, r.Value)
	text(`,"bits":"`, r.Bits)
	text(`,"loss":"`, r.Loss)
	text(`,"file":"`, r.File)
	number(`,"line":`, r.Line)
	number(`,"column":`, r.Column)
	if !isPlain {
		c.JSON(*r)
		return
	}
	_, _ = c.Write(append(line, "}\n"...))
}

// escaper takes whole lines of JSON.
type escaper struct{ *Console }

func (e escaper) Write(line []byte) (int, error) {
	if slices.Max(line) <= '~' {
		return e.Console.Write(line)
	}
	var escaped []byte
	for _, r := range string(line) {
		if r <= '~' || unicode.IsGraphic(r) {
			escaped = utf8.AppendRune(escaped, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	_, err := e.Console.Write(escaped)
	return len(line), err
}
