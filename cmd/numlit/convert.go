package main

import (
	"cmp"
	"errors"

	"github.com/numlit/numlit/grammar/spell"
)

type convertCommand struct {
	From     dialect    `required:"" placeholder:"DIALECT" help:"The dialect that the literals are in."`
	To       dialect    `required:"" placeholder:"DIALECT" help:"The dialect to write them in."`
	Base     int        `placeholder:"N" help:"Write in this base, where the target has it, and not in the literal's own."`
	Group    int        `placeholder:"N" help:"Put a separator every N digits, where the target has one."`
	File     argument   `short:"f" placeholder:"FILE" help:"Read one literal a line from this file."`
	Literals []argument `arg:"" optional:"" name:"literal" help:"With none, and no file, lines come from standard input."`
}

func (*convertCommand) Help() string {
	return `The value stays exactly the same, or the literal is refused. Examples:

	numlit convert --from wolf --to rhai 0xABC.DEF
	numlit convert --from go --to rust --base 2 --group 4 0644`
}

func (cmd *convertCommand) Run(c *console) error {
	if cmd.Base < 0 || cmd.Base == 1 || cmd.Base > 36 || cmd.Group < 0 {
		return errors.New("--base takes 2 to 36, and --group no negative number")
	}
	return c.eachLiteral(cmd.Literals, cmd.File, func(e *entry) {
		v, err := cmd.From.Eval(e.text)
		if err != nil {
			c.reject(e, err, cmd.From.Dialect, false)
			return
		}
		lit, _ := cmd.From.Parse(e.text) // it has a value
		text, err := spell.Translate(cmd.To.Dialect, v, spell.Options{Base: cmp.Or(cmd.Base, lit.Base), Group: cmd.Group})
		if err != nil {
			c.fail()
			c.tell(diagnostic{pos: e.start, label: "refused", msg: err.Error(), text: e.text}.render(c.colour))
			return
		}
		c.printf("%s\n", text)
	})
}
