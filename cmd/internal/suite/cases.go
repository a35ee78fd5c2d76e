package suite

import (
	"fmt"
	"io"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/suite/record"
)

// ReadCases returns the cases for d in a user's files, and warns of doubtful ones.
func ReadCases(c *console.Console, d *grammar.Dialect, files []console.Argument) ([]record.Record, error) {
	var all []record.Record
	for _, name := range files {
		err := console.WithFile(c, name, func(name string, text io.Reader) error {
			cases, err := record.ReadCases(name, console.Decoded(text))
			cases = record.Select(d, cases)
			warnOfCases(c, cases)
			all = append(all, cases...)
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

func warnOfCases(c *console.Console, cases []record.Record) {
	for _, r := range cases {
		if r.Warning != "" {
			c.Tell(fmt.Sprintf("%s:%d: warning: %s\n", console.Printable(r.File), r.Line, r.Warning))
		}
	}
}

// EmbeddedCases returns numlit's own cases for d. They go by name, and are not for a
// user's language of that name.
func EmbeddedCases(catalog *languages.Catalog, d *grammar.Dialect) ([]record.Record, error) {
	if catalog.IsUsers(d) {
		return nil, nil
	}
	cases, err := conformance.Cases(d)
	records := make([]record.Record, len(cases))
	for i, c := range cases {
		records[i] = record.Record(c)
	}
	return records, err
}
