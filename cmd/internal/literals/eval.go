// Package literals holds the commands that show or respell literals: eval, ast,
// compare, convert and diff.
package literals

import (
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
)

// Eval is the command "numlit eval".
type Eval struct {
	Dialect  languages.Flag     `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options, as in rhai+only_i32, or a file of examples."`
	As       console.Argument   `placeholder:"TYPE" help:"Read each literal as this type of the language."`
	JSON     bool               `help:"Print one JSON record a literal, errors too."`
	Files    []console.Argument `name:"file" short:"f" placeholder:"FILE" sep:"none" help:"Read one literal a line from this file. May be repeated."`
	Literals []console.Argument `arg:"" optional:"" name:"literal" help:"With none, and no file, lines come from standard input."`
}

// Help is the rest of the command's help.
func (*Eval) Help() string {
	return `Examples:

	numlit eval -d wolf 0xF_F 0xABC.DEF tau
	numlit eval -d rhai -42 --json
	numlit eval -d rhai+decimal --as decimal 1.10
	numlit eval -d grimoire -f numbers.txt`
}

// Run is called by kong.
func (cmd *Eval) Run(c *console.Console) error {
	d := cmd.Dialect.Dialect
	evaluate := func(text string) (eval.Value, error) { return evalWithHint(d, text) }
	if cmd.As != "" {
		t, err := d.Type(string(cmd.As))
		if err != nil {
			return err
		}
		evaluate = func(text string) (eval.Value, error) { return d.EvalAs(text, t) }
	}
	widths := cmd.widths()
	return console.EachLiteral(c, cmd.Literals, cmd.Files, func(e *console.Entry) {
		switch v, err := evaluate(e.Text); {
		case err != nil:
			reject(c, e, err, cmd.JSON)
		case cmd.JSON:
			r := conformance.NewRecord(e.Text, v, nil)
			c.Record(&r)
		default:
			c.Row(append([]string{e.Text}, console.ValueCells(v)...), widths)
		}
	})
}

// widths sizes the columns before any line is read, as lines are streamed.
func (cmd *Eval) widths() []int {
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
