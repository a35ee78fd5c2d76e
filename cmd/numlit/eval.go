package main

import (
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
)

type evalCommand struct {
	Dialect  dialect    `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options, as in rhai+only_i32."`
	As       argument   `placeholder:"TYPE" help:"Read each literal as this type of the language."`
	JSON     bool       `help:"Print one JSON record a literal, errors too."`
	File     argument   `short:"f" placeholder:"FILE" help:"Read one literal a line from this file."`
	Literals []argument `arg:"" optional:"" name:"literal" help:"With none, and no file, lines come from standard input."`
}

func (*evalCommand) Help() string {
	return `Examples:

	numlit eval -d wolf 0xF_F 0xABC.DEF tau
	numlit eval -d rhai -42 --json
	numlit eval -d rhai+decimal --as decimal 1.10
	numlit eval -d grimoire -f numbers.txt`
}

func (cmd *evalCommand) Run(c *console) error {
	d := cmd.Dialect.Dialect
	evaluate := d.Eval
	if cmd.As != "" {
		t, err := d.Type(string(cmd.As))
		if err != nil {
			return err
		}
		evaluate = func(text string) (eval.Value, error) { return d.EvalAs(text, t) }
	}
	widths := cmd.widths()
	return c.eachLiteral(cmd.Literals, cmd.File, func(e *entry) {
		switch v, err := evaluate(e.text); {
		case err != nil:
			c.reject(e, err, d, cmd.JSON)
		case cmd.JSON:
			r := conformance.NewRecord(e.text, v, nil)
			c.record(&r)
		default:
			c.row(append([]string{e.text}, describe(v)...), widths)
		}
	})
}

// widths sizes the columns before any line is read, as lines are streamed.
func (cmd *evalCommand) widths() []int {
	const usual, most = 12, 40
	text, name := 0, len(cmd.As)
	if len(cmd.Literals) == 0 {
		text = usual
	}
	for _, literal := range cmd.Literals {
		if len(literal) <= most {
			text = max(text, len(literal))
		}
	}
	for _, rule := range cmd.Dialect.Rules().Literals {
		if cmd.As == "" && len(cmd.Literals) != 1 {
			name = max(name, len(rule.Type.Name()))
		}
	}
	return []int{text, name}
}

// describe returns a value's type and digits, with its loss if it has one.
func describe(v eval.Value) []string {
	digits := v.String()
	if v.Loss() != eval.Exact {
		digits += " (" + v.Loss().String() + ")"
	}
	return []string{v.Type().Name(), digits}
}
