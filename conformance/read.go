package conformance

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// maxRecord bounds a line. The longest literal and its value, even with every
// character escaped, take far less.
const maxRecord = 4 << 20

// ReadCases reads a file of cases in UTF-8, one JSON record a line. It takes
// blank lines, CRLF and a byte-order mark. The error names each malformed line
// as name:line.
func ReadCases(name string, r io.Reader) ([]Record, error) {
	const mostFaults = 20
	var cases []Record
	var faults []error
	lines := newLineScanner(r)
	line := 0
	for len(faults) < mostFaults && lines.Scan() {
		if line++; len(bytes.TrimSpace(lines.Bytes())) == 0 {
			continue
		}
		c, err := decode(lines.Bytes())
		if err == nil {
			err = c.checkCase()
		}
		if err != nil {
			faults = append(faults, fmt.Errorf("%s:%d: %w", name, line, err))
			continue
		}
		c.File, c.Line = name, line
		cases = append(cases, c)
	}
	if err := lines.Err(); err != nil {
		faults = append(faults, fmt.Errorf("%s:%d: %w", name, line+1, err))
	}
	return cases, errors.Join(faults...)
}

func newLineScanner(r io.Reader) *bufio.Scanner {
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, maxRecord)
	lines.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		n, line, err := bufio.ScanLines(data, atEOF)
		return n, bytes.TrimPrefix(line, []byte("\uFEFF")), err
	})
	return lines
}

// decode reads a record's verdict strictly. The keys that only inform may hold
// anything.
func decode(line []byte) (Record, error) {
	var fields map[string]json.RawMessage
	var syntax *json.SyntaxError
	if !utf8.Valid(line) {
		return Record{}, errors.New("the line is not UTF-8 text")
	} else if err := json.Unmarshal(line, &fields); errors.As(err, &syntax) {
		return Record{}, fmt.Errorf("the line is not JSON: %w", err)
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
	if r.Error == "" && (r.Type == "" || r.Value+r.Bits == "") {
		return Record{}, errors.New(`a record needs "error", or "type" and "value"`)
	}
	return r, nil
}

func isInput(text string) bool {
	return text != "" && text == strings.TrimSpace(text) && !strings.ContainsAny(text, "\r\n")
}

func (r *Record) checkCase() error {
	digits, prefixed := strings.CutPrefix(r.Bits, "0x")
	_, err := strconv.ParseUint(digits, 16, 64)
	switch {
	case !isInput(r.Input):
		return errors.New(`"input" must be one line, not empty, with no space at either end`)
	case r.Error != "" && !slices.Contains([]string{"syntax", "overflow", "limit"}, r.Error):
		return fmt.Errorf(`"error" must be syntax, overflow or limit, not %.40q`, r.Error)
	case r.Error != "" && r.Type+r.Value+r.Bits != "":
		return errors.New(`a case has "error" or a value, not both`)
	case r.Bits != "" && (!prefixed || err != nil || len(digits) != 8 && len(digits) != 16):
		return fmt.Errorf(`"bits" must be 0x and 8 or 16 hex digits, not %.40q`, r.Bits)
	}
	return nil
}
