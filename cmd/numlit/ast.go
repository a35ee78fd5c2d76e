package main

import (
	"github.com/alecthomas/repr"
)

type astCommand struct {
	Dialect  dialect    `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options."`
	Literals []argument `arg:"" name:"literal" help:"The literals to parse."`
}

func (*astCommand) Help() string { return "Example:\n\n\tnumlit ast -d rhai -123_456.789e-10" }

func (cmd *astCommand) Run(c *console) error {
	return c.eachLiteral(cmd.Literals, "", func(e *entry) {
		if lit, err := cmd.Dialect.Parse(e.text); err != nil {
			c.reject(e, err, cmd.Dialect.Dialect, false)
		} else {
			c.printf("%s\n", repr.String(lit, repr.Indent("  ")))
		}
	})
}
