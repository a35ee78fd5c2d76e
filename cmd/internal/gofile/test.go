package gofile

import (
	_ "embed"
	"errors"
	"fmt"
	"go/format"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numlit/numlit/conformance"
)

//go:embed table/table.go
var fixedPart string

// Test returns a table test of the reader. It refuses a case that the dialect itself
// fails, for the reader could not pass that. The origin of the cases goes in a comment.
func (r *Reader) Test(cases []conformance.Record, origin string) ([]byte, error) {
	if len(cases) == 0 {
		return nil, errors.New("there are no cases to make a test of")
	}
	var rows strings.Builder
	usesRepeat := false
	for _, c := range cases {
		want, err := r.wanted(c)
		if err != nil {
			return nil, err
		}
		_, length, _ := r.dialect.EvalPrefix(c.Input)
		texts := spell(c.Input) + ", " + spell(want)
		usesRepeat = usesRepeat || strings.Contains(texts, "strings.Repeat(\"")
		fmt.Fprintf(&rows, "{%s, %d},%s\n", texts, length, comment(c.Note))
	}
	imports := []string{"errors", "fmt", "testing"}
	if usesRepeat {
		imports = append(imports, "strings")
	}

	source := r.call.header(true) + comment("The cases are "+origin+".") + "\n\npackage " + r.call.Package + "\n\n"
	source += "import (\n\"" + strings.Join(imports, "\"\n\"") + "\"\n)\n"
	source += strings.Replace(r.declarations(), "{}\n", "{\n"+rows.String()+"}\n", 1)
	return format.Source([]byte(source))
}

// wanted words a case's verdict as the test does. A case spells a value in the suite's
// way, so the Go value is the dialect's own, once that is seen to be the same.
func (r *Reader) wanted(c conformance.Record) (string, error) {
	v, err := r.dialect.Eval(c.Input)
	got := conformance.NewRecord(c.Input, v, err)
	if !c.Accepts(got) {
		failure := strings.Join(strings.Fields(conformance.Failure{Want: c, Got: got}.String()), " ")
		return "", fmt.Errorf("dialect %s fails the case %s", r.dialect.Name(), failure)
	}
	if c.Error != "" {
		return c.Error + " error", nil
	}
	return fmt.Sprintf("%s: %T(%v)", c.Type, v.Any(), v.Any()), nil
}

// declarations returns those of the fixed part, under the user's names.
func (r *Reader) declarations() string {
	text := strings.ReplaceAll(fixedPart, "\r", "") // as git may check it out
	_, text, _ = strings.Cut(text, "\n)\n")
	if !r.HasBits {
		text = regexp.MustCompile(`\tif n.Bits != 0 {\n.*\n\t}\n`).ReplaceAllString(text, "")
	}

	// go test passes over a function whose name goes on in lower case.
	stem := []rune(r.call.Prefix + "NumberCase")
	stem[0] = unicode.ToUpper(stem[0])
	text = strings.ReplaceAll(text, "NumberCase", string(stem))

	return regexp.MustCompile(`\breader\.\w+`).ReplaceAllStringFunc(text, func(name string) string {
		return r.Name(strings.TrimPrefix(name, "reader."))
	})
}

// comment returns a note as one line that is plain to see, or nothing.
func comment(note string) string {
	if note == "" {
		return ""
	}
	if strings.ContainsFunc(note, func(r rune) bool { return !strconv.IsPrint(r) || r == utf8.RuneError }) {
		note = strconv.Quote(note)
	}
	return "// " + note
}

// longRun is the shortest run of one character that a test does not write out.
const longRun = 40

// spell returns a Go expression for a text.
func spell(text string) string {
	var terms []string
	spelled := 0
	for start, end := 0, 0; start < len(text); start = end {
		for end < len(text) && text[end] == text[start] {
			end++
		}
		if end-start >= longRun {
			terms = append(terms, strconv.Quote(text[spelled:start]), fmt.Sprintf("strings.Repeat(%q, %d)", text[start:start+1], end-start))
			spelled = end
		}
	}
	terms = append(terms, strconv.Quote(text[spelled:]))
	return strings.Join(slices.DeleteFunc(terms, func(term string) bool { return term == `""` }), " + ")
}
