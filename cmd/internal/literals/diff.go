package literals

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Diff is the command "numlit diff".
type Diff struct {
	JSON   bool           `help:"Print each row as a line of JSON."`
	Regex  *string        `placeholder:"PATTERN" help:"Compare the dialect with a regular expression, which is matched whole against texts with no sign."`
	First  languages.Flag `arg:"" help:"A dialect, with any options."`
	Second languages.Flag `arg:"" optional:"" help:"The dialect to compare it with. The exit status is 1 if they disagree."`
}

// Help is the rest of the command's help.
func (*Diff) Help() string {
	return "Examples:\n\n\tnumlit diff yaml11 yaml\n\tnumlit diff json --regex '[0-9]+([.][0-9]+)?'"
}

// Run is called by kong.
func (cmd *Diff) Run(c *console.Console) error {
	if (cmd.Regex == nil) == (cmd.Second.Dialect == nil) {
		return errors.New("give either a second dialect or --regex PATTERN to compare the first with")
	}
	if cmd.Second.Dialect != nil && cmd.First.Name() == cmd.Second.Name() {
		for _, side := range []*languages.Flag{&cmd.First, &cmd.Second} {
			if side.Examples != nil {
				side.Dialect = side.Derive(side.Argument(), nil)
			}
		}
	}
	var rows []conformance.Disagreement
	var err error
	second := "the pattern"
	if cmd.Regex != nil {
		rows, err = audit(c, cmd.First.Dialect, *cmd.Regex)
	} else {
		rows, err = conformance.Diff(cmd.First.Dialect, cmd.Second.Dialect)
		second = cmd.Second.Name()
	}
	if err != nil {
		return err
	}
	if len(rows) > 0 {
		c.Fail()
	}
	switch {
	case cmd.JSON:
		for _, row := range rows {
			c.JSON(row)
		}
	case len(rows) == 0:
		c.Printf("no difference found between %s and %s\n", console.Printable(cmd.First.Name()), console.Printable(second))
	default:
		cmd.printTable(c, rows)
	}
	return nil
}

func (cmd *Diff) printTable(c *console.Console, rows []conformance.Disagreement) {
	heading := "PATTERN"
	if cmd.Regex == nil {
		heading = cmd.Second.Name()
	}
	table := [][]string{{"DIFFERS", "TEXT", cmd.First.Name(), heading, "REASON"}}
	for _, row := range rows {
		first, second := outcomeCell(cmd.First.Dialect, row.First, row.Second), "matches"
		if cmd.Regex == nil {
			second = outcomeCell(cmd.Second.Dialect, row.Second, row.First)
		} else if row.Second.Error != "" {
			second = "misses"
		}
		table = append(table, []string{row.Difference, cmp.Or(withoutMiddle(row.Input), "(empty)"), first, second, row.Reason})
	}
	c.Table("", table)
}

// outcomeCell adds the type where the digits alone look like the other's.
func outcomeCell(d *grammar.Dialect, r, other conformance.Record) string {
	value := withoutMiddle(r.Value)
	switch {
	case r.Error == "syntax":
		return "no number"
	case r.Error != "":
		return r.Error
	case isImaginary(d, r.Input):
		return value + "i"
	case value == withoutMiddle(other.Value):
		return value + " (" + r.Type + ")"
	}
	return value
}

func isImaginary(d *grammar.Dialect, text string) bool {
	v, err := d.Eval(text)
	return err == nil && v.Type().Kind() == eval.ImaginaryKind
}

// withoutMiddle keeps both ends of a long number, as either may be what differs.
func withoutMiddle(text string) string {
	const longest, kept = 24, 8
	chars := []rune(text)
	if len(chars) <= longest {
		return text
	}
	return fmt.Sprintf("%s…%s", string(chars[:kept]), string(chars[len(chars)-kept:]))
}
