package conformance

import (
	"bytes"
	"embed"
	"slices"
	"strings"

	"github.com/numlit/numlit/grammar"
)

const longLine = 4096

//go:embed cases/*.jsonl
var embedded embed.FS

// Cases returns the embedded cases for a dialect with its options. They go by the
// language's name, so there are none unless a built-in language has that name.
func Cases(d *grammar.Dialect) ([]Record, error) {
	language, _, _ := strings.Cut(d.Name(), "+")
	name := "cases/" + language + ".jsonl"
	text, err := embedded.ReadFile(name)
	if err != nil { // an embedded file can only be absent
		return nil, nil
	}
	all, err := ReadCases(name, bytes.NewReader(text))
	if err != nil {
		return nil, err
	}
	// A user's dialect may take a built-in one's name and only some of its options.
	cases := slices.DeleteFunc(all, func(c Record) bool { return !holds(c.IfOptions, d) })
	// An adapter that chokes on a long line should answer all the others first.
	slices.SortStableFunc(cases, func(a, b Record) int { return len(a.Input)/longLine - len(b.Input)/longLine })
	return cases, nil
}
