package record

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// maxRecord bounds a line. The longest literal and its value, even with every
// character escaped, take far less.
const maxRecord = 4 << 20

const wantedLayout = "write each record as one JSON object on one line"

// These are faults in the form of a whole file, and so are told once.
var (
	errArray  = errors.New("this is a JSON array, not a JSON object; " + wantedLayout + ", as jq -c '.[]' does")
	errSpread = errors.New("this JSON object is spread over several lines; " + wantedLayout + ", as jq -c . does")
	errUTF16  = errors.New("the file is UTF-16 text; save it as UTF-8")
)

// ReadCases reads a case file, as conformance.ReadCases documents.
func ReadCases(name string, r io.Reader) ([]Record, error) {
	const mostFaults = 20
	var cases []Record
	var faults []error
	at := func(line int, err error) error { return fmt.Errorf("%s:%d: %w", name, line, err) }
	lines := NewScanner(r)
	line := 0
	var faulty []byte // the line before this one, if it was a fault
	faultyLine := 0
	for len(faults) < mostFaults && lines.Scan() {
		line++
		text := TrimBlanks(lines.Bytes())
		if len(text) == 0 {
			continue
		}
		if continues(faulty, text) {
			faults[len(faults)-1] = at(faultyLine, errSpread)
			break
		}
		faulty = nil
		c, err := decodeCase(text)
		if err == nil {
			c.File = name
			c.Line = line
			cases = append(cases, c)
			continue
		}
		if err := otherForm(text); err != nil {
			faults = append(faults, at(line, err))
			break
		}
		faults = append(faults, at(line, err))
		faulty = bytes.Clone(text)
		faultyLine = line
	}
	if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
		faults = append(faults, at(line+1, fmt.Errorf("the line is over %d MiB; %s (%w)", maxRecord>>20, wantedLayout, err)))
	} else if err != nil {
		faults = append(faults, at(line+1, err))
	}
	return cases, errors.Join(faults...)
}

// otherForm recognises a line after which every other would be a fault too.
func otherForm(line []byte) error {
	switch {
	case line[0] == '[' && isUnfinished(line):
		return errArray
	case bytes.HasPrefix(line, []byte("\xFF\xFE")), bytes.HasPrefix(line, []byte("\xFE\xFF")):
		return errUTF16
	}
	return nil
}

// continues reports whether the second line goes on with an object that the
// first left open, rather than starting a record of its own.
func continues(first, second []byte) bool {
	if !bytes.HasPrefix(first, []byte("{")) || second[0] == '{' || !isUnfinished(first) {
		return false
	}
	both := slices.Concat(first, []byte("\n"), second)
	return json.Valid(both) || isUnfinished(both)
}

// isUnfinished reports whether a line is JSON that the next line could go on with.
func isUnfinished(line []byte) bool {
	_, err := valueLength(slices.Concat(line, []byte("\n")))
	return errors.Is(err, io.ErrUnexpectedEOF)
}

// NewScanner splits a stream into the lines that may be records.
func NewScanner(r io.Reader) *bufio.Scanner {
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, maxRecord)
	lines.Split(SplitLines(true))
	return lines
}

func decodeCase(line []byte) (Record, error) {
	c, err := Decode(line)
	if err != nil {
		return Record{}, err
	}
	if err := c.checkCase(); err != nil {
		return Record{}, err
	}
	c.Warning = c.contradiction()
	return c, nil
}

// Decode reads a record's verdict strictly. The keys that only inform may hold
// anything.
func Decode(line []byte) (Record, error) {
	var fields map[string]json.RawMessage
	var syntax *json.SyntaxError
	if !utf8.Valid(line) {
		return Record{}, errors.New("the line is not UTF-8 text")
	} else if err := json.Unmarshal(line, &fields); errors.As(err, &syntax) {
		return Record{}, fmt.Errorf("the line is not JSON: %w", err)
	} else if line[0] == '[' {
		return Record{}, errArray
	} else if fields == nil {
		return Record{}, errors.New("the line is not a JSON object")
	}
	var r Record
	for _, field := range []struct {
		key      string
		into     *string
		compared bool
	}{
		{"input", &r.Input, true}, {"type", &r.Type, true}, {"value", &r.Value, true}, {"bits", &r.Bits, true},
		{"error", &r.Error, true}, {"note", &r.Note, false}, {"message", &r.Message, false},
	} {
		if raw, ok := fields[field.key]; ok && json.Unmarshal(raw, field.into) != nil && field.compared {
			return Record{}, fmt.Errorf("%q must be a string", field.key)
		}
	}
	r.IfOptions = textOf(fields["if_options"])
	if r.Error == "" && (r.Type == "" || r.Value+r.Bits == "") {
		return Record{}, errors.New(`a record needs "error", or "type" and "value"`)
	}
	return r, nil
}

// textOf returns a JSON string's text, and any other value as it is written.
func textOf(raw json.RawMessage) string {
	var text string
	err := json.Unmarshal(raw, &text)
	if err != nil {
		return string(raw)
	}
	return text
}

// IsInput reports whether a text can be put to an adapter.
func IsInput(text string) bool {
	return text != "" && text == strings.TrimSpace(text) && !strings.ContainsAny(text, "\r\n")
}

func (r *Record) checkCase() error {
	switch {
	case !IsInput(r.Input):
		return errors.New(`"input" must be one line, not empty, with no space at either end`)
	case r.Error != "" && !slices.Contains([]string{"syntax", "overflow", "limit", "inexact"}, r.Error):
		return fmt.Errorf(`"error" must be syntax, overflow or limit, not %.40q`, r.Error)
	case r.Error != "" && r.Type+r.Value+r.Bits != "":
		return errors.New(`a case has "error" or a value, not both`)
	case r.Bits != "" && typeOfBits(r.Bits).Kind() == 0:
		return fmt.Errorf(`"bits" must be 0x and 4, 8, 16, 20 or 32 hex digits, not %.40q`, r.Bits)
	}
	return nil
}
