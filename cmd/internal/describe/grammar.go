package describe

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/diagram"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/pattern"
)

// Grammar is the command "numlit grammar".
type Grammar struct {
	Dialect languages.Flag `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options, or a file of examples."`
	Regex   bool           `xor:"form" help:"Print only a regular expression for the unsigned literals."`
	SVG     bool           `xor:"form" help:"Print only a railroad diagram, as an SVG image."`
	Go      bool           `xor:"form" help:"Print a file of examples as a declaration in Go."`
}

// Help is the rest of the command's help.
func (*Grammar) Help() string {
	return `It also works an example of each shape of literal, and shows the marks that are accepted but ignored. Examples:

	numlit grammar -d rhai+no_float
	numlit grammar -d rust --regex
	numlit grammar -d wolf --svg > wolf.svg
	numlit grammar -d knob.numlit --go > knob.go`
}

// Run is called by kong.
func (cmd *Grammar) Run(c *console.Console) error {
	p, err := compile.Of(cmd.Dialect.Dialect)
	if err != nil {
		return err
	}
	switch {
	case cmd.Regex:
		printPattern(c, p)
	case cmd.Go:
		return printGo(c, cmd.Dialect)
	case cmd.SVG:
		c.Printf("%s", diagram.SVG(p))
	default:
		return printDeclaration(c, p)
	}
	return nil
}

func printGo(c *console.Console, dialect languages.Flag) error {
	if dialect.Examples == nil {
		return fmt.Errorf("--go takes a file of examples, as in -d knob.numlit; %s is declared in Go already", dialect.Name())
	}
	source, err := dialect.Examples.Go()
	c.Printf("%s", source)
	return err
}

func printPattern(c *console.Console, p *compile.Program) {
	text, inexact := pattern.Of(p)
	c.Printf("%s\n", text)
	if inexact != "" {
		c.Tell("numlit: the pattern is not exact: " + console.Printable(inexact) + "\n")
	}
}

func printDeclaration(c *console.Console, p *compile.Program) error {
	definition, err := lexer.New(p.Lexer)
	if err != nil {
		return err
	}
	c.Printf("Lexer rules, by state; the first that matches wins:\n")
	c.Table("  ", lexerRows(definition.Rules()))
	c.Printf("\nGrammar:\n  %s\n", strings.ReplaceAll(p.EBNF(), "\n", "\n  "))
	printRefusals(c, p.Refusals)
	c.Printf("\nTypes:\n")
	c.Table("  ", typeRows(p.Types))
	c.Printf("\nExamples of each shape:\n")
	c.Table("  ", exampleRows(shownRows(p)))
	return nil
}

func printRefusals(c *console.Console, refusals []compile.Refusal) {
	if len(refusals) == 0 {
		return
	}
	c.Printf("\nRefused, if the pattern is found in the literal:\n")
	var rows [][]string
	for _, refusal := range refusals {
		rows = append(rows, []string{refusal.Pattern, refusal.Why})
	}
	c.Table("  ", rows)
}

// exampleRows leaves out the columns that would be empty.
func exampleRows(rows []*row) [][]string {
	anySigned := slices.ContainsFunc(rows, func(r *row) bool { return r.signed.Text != "" })
	anyMerged := slices.ContainsFunc(rows, func(r *row) bool { return r.likewise() != "" })
	heading := []string{"EXAMPLE", "TYPE", "VALUE"}
	if anySigned {
		heading = append(heading, "SIGNED", "TYPE", "VALUE")
	}
	if anyMerged {
		heading = append(heading, "LIKEWISE")
	}
	table := [][]string{heading}
	for _, r := range rows {
		cells := []string{r.plain.Text, r.plain.typeName, r.plain.value}
		if anySigned {
			cells = append(cells, r.signed.Text, r.signed.typeName, r.signed.value)
		}
		table = append(table, append(cells, r.likewise()))
	}
	return table
}

// lexerRows lists the states that the lexer can reach, in the order it can.
func lexerRows(rules lexer.Rules) (rows [][]string) {
	for i, states := 0, []string{"Root"}; i < len(states); i++ {
		label := states[i]
		for _, rule := range rules[states[i]] {
			action := ""
			if push, ok := rule.Action.(lexer.ActionPush); ok {
				if action = "push " + push.State; !slices.Contains(states, push.State) {
					states = append(states, push.State)
				}
			} else if rule.Action == lexer.Pop() {
				action = "pop"
			}
			rows, label = append(rows, []string{label, rule.Name, rule.Pattern, action}), ""
		}
	}
	return rows
}
