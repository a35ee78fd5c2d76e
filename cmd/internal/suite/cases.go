package suite

import (
	"fmt"
	"io"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

// ReadCases returns the cases for d in a user's files, and warns of doubtful ones.
func ReadCases(c *console.Console, d *grammar.Dialect, files []console.Argument) ([]conformance.Record, error) {
	var all []conformance.Record
	for _, name := range files {
		err := console.WithFile(c, name, func(name string, text io.Reader) error {
			cases, err := conformance.ReadCases(name, console.Decoded(text))
			cases = conformance.Select(d, cases)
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

func warnOfCases(c *console.Console, cases []conformance.Record) {
	for _, r := range cases {
		if r.Warning != "" {
			c.Tell(fmt.Sprintf("%s:%d: warning: %s\n", console.Printable(r.File), r.Line, r.Warning))
		}
	}
}

// EmbeddedCases returns numlit's own cases for d. They go by name, and are not for a
// user's language of that name.
func EmbeddedCases(catalog *languages.Catalog, d *grammar.Dialect) ([]conformance.Record, error) {
	if catalog.IsUsers(d) {
		return nil, nil
	}
	return conformance.Cases(d)
}
