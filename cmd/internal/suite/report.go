package suite

import (
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/conformance"
)

// printCauses gives each cause a sentence and its shortest example, or all of them.
func printCauses(c *console.Console, o *outcome, all bool) {
	const mostInFull = 10 // later causes get one line each, but for breakdowns
	label := fmt.Sprintf("FAIL %s (%s)", o.dialect, o.implementation)
	if len(o.failures) == 1 { // it has nothing to share with another
		text := o.failures[0].String()
		if !all {
			text = withoutMiddleLines(text)
		}
		c.Printf("%s: %s\n", label, text)
		return
	}
	for i, cause := range o.causes {
		count := console.Plural(int64(len(cause.failures)), "case")
		if cause.Exceptions > 0 {
			count += fmt.Sprintf(", but not %d more like that", cause.Exceptions)
		}
		c.Printf("%s: %s (%s)", label, console.Printable(console.Abridge(cause.sentence(), 300)), count)
		shortest := cause.failures[0]
		switch {
		case all:
			c.Printf("\n")
			for _, f := range cause.failures {
				c.Printf("  case: %v\n", f)
			}
		case shortest.Breakdown != nil:
			printBreakdowns(c, cause.failures)
		case i < mostInFull:
			c.Printf("\n  case: %v\n", shortest)
		default:
			c.Printf(": %s\n", console.Printable(console.Abridge(shortest.Want.Input, 60)))
		}
	}
	if !all && len(o.failures) > len(o.causes) {
		c.Printf("%d failures have %s; --all prints every failure.\n", len(o.failures), console.Plural(int64(len(o.causes)), "cause"))
	}
}

// printBreakdowns tells each different message once, as one may say why the run
// ended, and names the other inputs.
func printBreakdowns(c *console.Console, failures []*conformance.Failure) {
	const mostNamed = 8
	told := map[string]bool{}
	var others []string
	c.Printf("\n")
	for _, f := range failures {
		message := firstLine(f.Breakdown.Error())
		if told[message] {
			others = append(others, console.Printable(console.Abridge(f.Want.Input, 24)))
			continue
		}
		told[message] = true
		c.Printf("  case: %s\n", withoutMiddleLines(f.String()))
	}
	if len(others) > mostNamed {
		others = append(others[:mostNamed], "…")
	}
	if len(others) > 0 {
		c.Printf("  also: %s\n", strings.Join(others, "  "))
	}
}

// withoutMiddleLines keeps both ends of a failure with a long standard error, as
// some languages start a stack trace with its reason and others end it so.
func withoutMiddleLines(failure string) string {
	const first, last = 9, 6 // the case itself takes three lines
	lines := strings.Split(failure, "\n")
	hidden := len(lines) - first - last
	if hidden < 2 {
		return failure
	}
	gap := fmt.Sprintf("    … %d more lines, which --all prints", hidden)
	return strings.Join(slices.Replace(lines, first, first+hidden, gap), "\n")
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
