package main

import (
	"errors"

	"github.com/numlit/numlit/ast"
)

type compareCommand struct {
	Literal argument `arg:"" help:"The text to read. The exit status is 1 if no dialect reads it."`
}

func (*compareCommand) Help() string { return "Example:\n\n\tnumlit compare 010" }

func (cmd *compareCommand) Run(c *console) error {
	var e entry
	e.set(string(cmd.Literal), 0)
	rows, read := [][]string{{"DIALECT", "TYPE", "VALUE"}}, false
	for _, d := range builtDialects() {
		v, err := d.Eval(e.text)
		var fault *ast.Error
		switch {
		case err == nil:
			rows, read = append(rows, append([]string{d.Name()}, describe(v)...)), true
		case errors.As(err, &fault):
			rows = append(rows, []string{d.Name(), "-", fault.Kind.Error() + ": " + fault.Msg})
		default:
			return err
		}
	}
	if c.table("", rows); !read {
		c.fail()
	}
	return nil
}
