package sources

import (
	"fmt"
	"sync/atomic"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

// Check is the command "numlit check".
type Check struct {
	sourceFlags
	Strict bool `help:"Exit with 1 for warnings too."`
	JSON   bool `help:"Print one JSON record for each error and warning; the summary then goes to standard error."`
}

// Help is the rest of the command's help.
func (*Check) Help() string {
	return `It reads Wolf (.wf), Rhai (.rhai), Grimoire (.gr) and any other language that has source rules. The warnings are silent-overflow, lost-digits, becomes-zero, rejected and leading-zero. Examples:

	numlit check scripts/
	numlit check --strict -d rhai+f32_float main.rhai`
}

// Run is called by kong.
func (cmd *Check) Run(c *console.Console, catalog *languages.Catalog) error {
	files, err := cmd.find(c, catalog)
	if err != nil {
		return err
	}
	var read, literals, faults, warnings atomic.Int64
	eachSource(c, files, func(c *console.Console, file sourceFile, name, text string) {
		count := 0
		for item := range file.scanner.Scan(name, text) {
			switch warning, fault := file.checker.Check(item); {
			case fault != nil:
				faults.Add(1)
				sourceFault(c, &item, fault, text, cmd.JSON)
				continue
			case warning != nil:
				warnings.Add(1)
				cmd.warn(c, &item, warning, text)
			}
			count++
		}
		read.Add(1)
		literals.Add(int64(count))
	})
	summary := fmt.Sprintf("%s, %s; %s read in %s", console.Plural(faults.Load(), "error"), console.Plural(warnings.Load(), "warning"),
		console.Plural(literals.Load(), "literal"), console.Plural(read.Load(), "file"))
	if unread := int64(len(files)) - read.Load(); unread > 0 {
		summary += "; " + console.Plural(unread, "path") + " unreadable"
	}
	if cmd.JSON {
		c.Tell(summary + "\n")
	} else {
		c.Printf("%s\n", summary)
	}
	return nil
}

func (cmd *Check) warn(c *console.Console, item *source.Item, w *lint.Warning, text string) {
	if cmd.Strict {
		c.Fail()
	}
	if cmd.JSON {
		r := recordAt(item, w.Value)
		r.Warning, r.Message, r.Hint = w.Name, w.Msg, w.Hint
		c.Record(&r)
		return
	}
	c.Report(console.Diagnostic{Pos: item.Literal.Pos, Label: "warning", Msg: w.Msg + " [" + w.Name + "]", Hint: w.Hint, Text: text})
}
