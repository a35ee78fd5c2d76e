// Package describe holds the commands that show declarations: dialects and grammar.
//
//	types.go     the table of types
//	examples.go  worked examples, with digits that tell
//	rows.go      which of those are shown
package describe

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

// Dialects is the command "numlit dialects".
type Dialects struct{}

// Help is the rest of the command's help.
func (*Dialects) Help() string {
	return "Options follow a dialect's name, each after a +. For example:\n\n\tnumlit eval -d rhai+no_float+decimal 1.10"
}

// Run is called by kong.
func (*Dialects) Run(c *console.Console, catalog *languages.Catalog) error {
	rows := [][]string{{"DIALECT", "OPTIONS"}}
	for _, d := range catalog.All() {
		rows = append(rows, []string{d.Name(), strings.Trim(fmt.Sprint(d.Options()), "[]")})
	}
	c.Table("", rows)
	for _, d := range catalog.Users() {
		err := d.Build()
		if err != nil {
			c.Tell("numlit: warning: " + console.Printable(err.Error()) + "\n")
		}
	}
	return nil
}
