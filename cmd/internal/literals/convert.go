package literals

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/spell"
	"github.com/numlit/numlit/internal/compile"
)

// mostShown is how much of a literal a message quotes.
const mostShown = 80

// Convert is the command "numlit convert".
type Convert struct {
	From     languages.Flag     `required:"" placeholder:"DIALECT" help:"The dialect that the literals are in."`
	To       languages.Flag     `required:"" placeholder:"DIALECT" help:"The dialect to write them in."`
	Base     int                `placeholder:"N" help:"Write in this base, where the target has it, and not in the literal's own."`
	Group    int                `placeholder:"N" help:"Put a separator every N digits, where the target has one."`
	Files    []console.Argument `name:"file" short:"f" placeholder:"FILE" sep:"none" help:"Read one literal a line from this file. May be repeated."`
	Literals []console.Argument `arg:"" optional:"" name:"literal" help:"With none, and no file, lines come from standard input."`
}

// Help is the rest of the command's help.
func (*Convert) Help() string {
	return `The value stays exactly the same, or the literal is refused. A number that reading has rounded goes only from one float to another. A spelling that the target's implementation rejects is written only if there is no other, with a warning. Examples:

	numlit convert --from wolf --to rhai 0xABC.DEF
	numlit convert --from go --to rust --base 2 --group 4 0644`
}

// Run is called by kong.
func (cmd *Convert) Run(c *console.Console) error {
	if cmd.Base < 0 || cmd.Base == 1 || cmd.Base > 36 || cmd.Group < 0 {
		return errors.New("--base takes 2 to 36, and --group no negative number")
	}
	target, err := compile.Of(cmd.To.Dialect)
	if err != nil {
		return err
	}
	rules := cmd.From.Rules()
	return console.EachLiteral(c, cmd.Literals, cmd.Files, func(e *console.Entry) {
		v, err := evalWithHint(cmd.From.Dialect, e.Text)
		if err != nil {
			reject(c, e, err, false)
			return
		}
		lit, _ := cmd.From.Parse(e.Text) // it has a value
		options := spell.Options{Base: cmp.Or(cmd.Base, lit.Base), Group: cmd.Group, OpenSuffix: rules.Unit(lit)}
		text, err := translate(cmd.To.Dialect, &rules, lit, v, options)
		if errors.Is(err, spell.ErrLoss) {
			err = fmt.Errorf("in reading %s, %w", console.Abridge(e.Text, mostShown), err)
		}
		if err != nil {
			c.Fail()
			c.Report(console.Diagnostic{Pos: e.Start, Label: "refused", Msg: err.Error(), Text: e.Text})
			return
		}
		c.Printf("%s\n", text)
		written, v, _ := target.Read(text) // spell has read it back
		if found := target.Rejections(written, v); found != nil {
			msg := found[0].Why + ", and takes no other spelling of this value [" + lint.Rejected + "]"
			c.Report(console.Diagnostic{Pos: e.Start, Label: "warning", Msg: msg, Text: e.Text})
		}
	})
}

// translate is [spell.Translate] for a value whose literal is known, which settles
// what its loss leaves open.
func translate(to *grammar.Dialect, rules *eval.Rules, lit ast.Literal, v eval.Value, options spell.Options) (string, error) {
	switch {
	case v.Loss() == eval.Wrapped && hasDroppedBits(rules, lit, v):
		return "", fmt.Errorf("%w to the %s %s (wrapped), which lacks its high bits", spell.ErrLoss, v.Type(), v)
	case v.Loss() == eval.Promoted && isExact(rules, lit, v.Type()):
		v, _ = v.Convert(v.Type()) // the same number, with no loss
		return spell.Translate(to, v, options)
	}
	return spell.Translate(to, asWritten(rules, lit, v), options)
}

// hasDroppedBits tells Rust's 256u8 from Java's 0xFFFFFFFF and C's -1u, whose bits
// all count.
func hasDroppedBits(rules *eval.Rules, lit ast.Literal, v eval.Value) bool {
	lit.Sign = ""
	return !isExact(rules, lit, eval.Unsigned("bits", v.Type().Bits()))
}

// isExact reports whether t holds the number that is written, whatever the language
// makes of it.
func isExact(rules *eval.Rules, lit ast.Literal, t eval.Type) bool {
	plain := *rules
	plain.Literals = []eval.Rule{{Suffixes: []string{""}, OpenSuffix: true, Type: t}}
	lit.Width = ""
	v, err := plain.Eval(lit)
	return err == nil && v.Loss() == eval.Exact
}

// asWritten makes an integer again of one that only its size made a decimal.
func asWritten(rules *eval.Rules, lit ast.Literal, v eval.Value) eval.Value {
	rule, _ := rules.RuleFor(lit)
	if rule.Type.Kind() != eval.IntegerKind || v.Type().Kind() != eval.DecimalKind || v.Loss() != eval.Exact {
		return v
	}
	whole, err := v.Convert(eval.Unbounded("integer"))
	if err != nil || whole.Loss() != eval.Exact {
		return v
	}
	return whole
}
