package describe

import (
	"maps"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
)

// Grammar is the command "numlit grammar".
type Grammar struct {
	Dialect languages.Flag `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options."`
}

// Help is the rest of the command's help.
func (*Grammar) Help() string { return "Example:\n\n\tnumlit grammar -d rhai+no_float" }

// Run is called by kong.
func (cmd *Grammar) Run(c *console.Console) error {
	d := cmd.Dialect
	definition, err := lexer.New(d.Lexer())
	if err != nil {
		return err
	}
	c.Printf("Lexer rules, by state; the first that matches wins:\n")
	c.Table("  ", lexerRows(definition.Rules()))
	c.Printf("\nGrammar:\n  %s\n\nTypes:\n", strings.ReplaceAll(d.EBNF(), "\n", "\n  "))
	c.Table("  ", typeRows(d.Rules()))
	return nil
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

func typeRows(rules eval.Rules) (rows [][]string) {
	for _, t := range rules.Types() {
		name, span := t.Name(), "unbounded"
		for _, alias := range slices.Sorted(maps.Keys(rules.Aliases)) {
			if rules.Aliases[alias] == t {
				name += ", " + alias
			}
		}
		if least, greatest, ok := t.Range(); ok {
			span = least.String() + " to " + greatest.String()
		}
		if !slices.Contains(eval.Rules{Literals: rules.Literals}.Types(), t) {
			span += " (no literal has this type)"
		}
		rows = append(rows, []string{name, span})
	}
	return rows
}
