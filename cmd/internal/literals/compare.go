package literals

import (
	"errors"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

// Compare is the command "numlit compare".
type Compare struct {
	Literal console.Argument `arg:"" help:"The text to read. The exit status is 1 if no dialect reads it."`
}

// Help is the rest of the command's help.
func (*Compare) Help() string { return "Example:\n\n\tnumlit compare 010" }

// Run is called by kong.
func (cmd *Compare) Run(c *console.Console, catalog *languages.Catalog) error {
	text := console.FromArgument(cmd.Literal, 1).Text
	all := catalog.All()
	languages.Build(all)
	rows := [][]string{{"DIALECT", "TYPE", "VALUE"}}
	read := false
	for _, d := range all {
		v, err := d.Eval(text)
		var fault *ast.Error
		switch {
		case err == nil:
			rows = append(rows, append([]string{d.Name()}, console.ValueCells(v)...))
			read = true
		case errors.As(err, &fault):
			rows = append(rows, []string{d.Name(), "-", fault.Kind.Error() + ": " + fault.Msg})
		default:
			rows = append(rows, []string{d.Name(), "-", "does not build: " + err.Error()})
		}
	}
	c.Table("", rows)
	if !read {
		c.Fail()
	}
	return nil
}
