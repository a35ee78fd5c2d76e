package conformance

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxFile is there to end an endless file.
const maxFile = 1 << 30

var errArray = errors.New("this is a JSON array; write each record as one JSON object on one line, as jq -c '.[]' does")

// ReadCases reads a file of cases in UTF-8, one JSON record a line. It takes
// blank lines, a byte-order mark and lines that end with LF, CRLF or a lone CR.
// The error names each malformed line as name:line. Reading stops where a file
// proves to have another form, such as a JSON array.
//
// A case whose value contradicts its bits is read, and has a Warning.
func ReadCases(name string, r io.Reader) ([]Record, error) {
	const mostFaults = 20
	var file strings.Builder
	_, err := io.Copy(&file, io.LimitReader(r, maxFile+1))
	switch text := file.String(); {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	case len(text) > maxFile:
		return nil, fmt.Errorf("%s: this is larger than %d MiB, the limit for cases", name, maxFile>>20)
	case strings.HasPrefix(text, "\xFF\xFE"), strings.HasPrefix(text, "\xFE\xFF"):
		return nil, fmt.Errorf("%s:1: the file is UTF-16 text; save it as UTF-8", name)
	}
	var cases []Record
	var faults []error
	for number, line := range recordLines(file.String()) {
		c, err := decodeCase(line)
		if err == nil {
			c.File, c.Line = name, number
			cases = append(cases, c)
			continue
		}
		faults = append(faults, fmt.Errorf("%s:%d: %w", name, number, err))
		if len(faults) == mostFaults || errors.Is(err, errArray) {
			break
		}
	}
	return cases, errors.Join(faults...)
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// recordLines yields the lines that are not blank, by number. A JSON object is never
// split, as a line's end is white space in it.
func recordLines(text string) iter.Seq2[int, string] {
	isBlank := func(r rune) bool { return r != '\n' && unicode.IsSpace(r) || r == '\uFEFF' }
	return func(yield func(int, string) bool) {
		rest := lineEnds.Replace(text)
		for number := 1; rest != ""; number++ {
			rest = strings.TrimLeftFunc(rest, isBlank)
			var object json.RawMessage
			if strings.HasPrefix(rest, "{") {
				_ = json.NewDecoder(strings.NewReader(rest)).Decode(&object) // a broken one ends with its line
			}
			tail, after, _ := strings.Cut(rest[len(object):], "\n")
			line := rest[:len(object)+len(tail)]
			if line != "" && !yield(number, line) {
				return
			}
			number += strings.Count(line, "\n")
			rest = after
		}
	}
}

func decodeCase(line string) (Record, error) {
	c, err := decode(line)
	switch {
	case err != nil:
		return c, err
	case !isInput(c.Input):
		return c, errors.New(`"input" must be one line, not empty, with no space at either end`)
	case !slices.Contains([]string{"", "syntax", "overflow", "limit", "inexact"}, c.Error):
		return c, fmt.Errorf(`"error" must be syntax, overflow, limit or inexact, not %.40q`, c.Error)
	case c.Error != "" && c.Type+c.Value+c.Bits != "":
		return c, errors.New(`a case has "error" or a value, not both`)
	case c.Bits != "" && typeOfBits(c.Bits).Kind() == 0:
		return c, fmt.Errorf(`"bits" must be 0x and 4, 8, 16, 20 or 32 hex digits, not %.40q`, c.Bits)
	}
	c.Warning = c.contradiction()
	return c, nil
}

// decode reads a record's verdict strictly. The keys that only inform may hold
// anything, and no key is taken for one of another case, so a struct will not do.
func decode(line string) (Record, error) {
	var fields map[string]json.RawMessage
	var syntax *json.SyntaxError
	switch err := json.Unmarshal([]byte(line), &fields); {
	case !utf8.ValidString(line):
		return Record{}, errors.New("the line is not UTF-8 text")
	case line[0] == '[':
		return Record{}, errArray
	case errors.As(err, &syntax):
		return Record{}, fmt.Errorf("the line is not JSON: %w", err)
	case fields == nil:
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
	if raw, ok := fields["if_options"]; ok && json.Unmarshal(raw, &r.IfOptions) != nil {
		r.IfOptions = string(raw) // for Select to warn of
	}
	if r.Error == "" && (r.Type == "" || r.Value+r.Bits == "") {
		return Record{}, errors.New(`a record needs "error", or "type" and "value"`)
	}
	return r, nil
}

// isInput reports whether a text can be put to an adapter.
func isInput(text string) bool {
	return text != "" && text == strings.TrimSpace(text) && !strings.ContainsAny(text, "\r\n")
}
