package conformance

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"github.com/numlit/numlit/grammar"
)

const longLine = 4096

//go:embed cases/*.jsonl
var embedded embed.FS

// Cases returns the embedded cases for a built-in dialect with its options, and
// none for any other.
func Cases(d *grammar.Dialect) ([]Record, error) {
	names, err := fs.Glob(embedded, "cases/*.jsonl")
	if err != nil {
		return nil, err
	}
	var all []Record
	for _, name := range names {
		if !appliesTo(strings.TrimSuffix(strings.TrimPrefix(name, "cases/"), ".jsonl"), d.Name()) {
			continue
		}
		file, err := embedded.Open(name)
		if err != nil {
			return nil, err
		}
		cases, err := ReadCases(name, file)
		if err != nil {
			return nil, err
		}
		all = append(all, cases...)
	}
	// An adapter that chokes on a long line should answer all the others first.
	slices.SortStableFunc(all, func(a, b Record) int { return len(a.Input)/longLine - len(b.Input)/longLine })
	return all, nil
}

// appliesTo reads a file's name as a condition: "rhai+decimal-no_float" is for
// every Rhai with the option decimal and without no_float.
func appliesTo(file, dialect string) bool {
	chosen := strings.Split(dialect, "+")
	for _, term := range strings.Split(strings.ReplaceAll(file, "-", "+-"), "+") {
		if option, without := strings.CutPrefix(term, "-"); slices.Contains(chosen, option) == without {
			return false
		}
	}
	return true
}
