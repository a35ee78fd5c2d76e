package describe

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// Grammar is the command "numlit grammar".
type Grammar struct {
	Dialect languages.Flag `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options."`
}

// Help is the rest of the command's help.
func (*Grammar) Help() string {
	return `It also works an example of each shape of literal, and shows the marks that are accepted but ignored. Example:

	numlit grammar -d rhai+no_float`
}

// Run is called by kong.
func (cmd *Grammar) Run(c *console.Console) error {
	d := cmd.Dialect.Dialect
	definition, err := lexer.New(d.Lexer())
	if err != nil {
		return err
	}
	c.Printf("Lexer rules, by state; the first that matches wins:\n")
	c.Table("  ", lexerRows(definition.Rules()))
	c.Printf("\nGrammar:\n  %s\n\nTypes:\n", strings.ReplaceAll(d.EBNF(), "\n", "\n  "))
	c.Table("  ", typeRows(d.Rules()))
	printExamples(c, d)
	return nil
}

func printExamples(c *console.Console, d *grammar.Dialect) {
	marks := marksOf(d)
	rows := mergeBases(mergeSuffixes(shapeRows(d, marks)))
	if len(rows) == 0 {
		c.Printf("\nNo examples can be derived: %s\n", console.Printable(d.WhySlow()))
		return
	}
	sortForReading(rows)
	rows = mergeScales(mergeTypeSuffixes(rows), d.Rules())
	c.Printf("\nExamples of each shape:\n")
	c.Table("  ", exampleRows(rows))

	ignored := ignoredMarks(d, rows, marks)
	if len(ignored) == 0 {
		return
	}
	c.Printf("\nMarks that no field captures, and that change nothing:\n")
	table := [][]string{{"MARK", "EXAMPLE", "TYPE", "VALUE", "READ AS"}}
	for _, m := range ignored {
		table = append(table, []string{strconv.Quote(m.mark), m.text, m.example.typeName, m.example.value, m.example.Text})
	}
	c.Table("  ", table)
}

// exampleRows leaves out the columns that would be empty.
func exampleRows(rows []*shapeRow) [][]string {
	anySigned := slices.ContainsFunc(rows, func(row *shapeRow) bool { return row.signed.Text != "" })
	anyMerged := slices.ContainsFunc(rows, func(row *shapeRow) bool { return row.others() != "" })
	heading := []string{"EXAMPLE", "TYPE", "VALUE"}
	if anySigned {
		heading = append(heading, "SIGNED", "TYPE", "VALUE")
	}
	if anyMerged {
		heading = append(heading, "LIKEWISE")
	}
	table := [][]string{heading}
	for _, row := range rows {
		cells := []string{row.plain.Text, row.plain.typeName, row.plain.value}
		if anySigned {
			cells = append(cells, row.signed.Text, row.signed.typeName, row.signed.value)
		}
		table = append(table, append(cells, row.others()))
	}
	return table
}

// abridgeNumber cuts the middle from a long number, and so keeps any exponent.
func abridgeNumber(number string) string {
	const longest, head, tail = 48, 16, 10
	if len(number) <= longest {
		return number
	}
	start := number[:head]
	end := number[len(number)-tail:]
	digits := strings.TrimPrefix(number, "-")
	if strings.ContainsFunc(digits, isNoDigit) {
		return start + "…" + end
	}
	return fmt.Sprintf("%s…%s (%d digits)", start, end, len(digits))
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
			span = abridgeNumber(least.String()) + " to " + abridgeNumber(greatest.String())
		}
		if !slices.Contains(eval.Rules{Literals: rules.Literals}.Types(), t) {
			span += " (no literal has this type)"
		}
		rows = append(rows, []string{name, span})
	}
	// Two types may differ in nothing that a row shows, such as the sign of zero.
	return slices.CompactFunc(rows, slices.Equal)
}
