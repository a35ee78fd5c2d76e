package main

import (
	"fmt"
	"sync/atomic"

	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

type checkCommand struct {
	sourceFlags
	Strict bool `help:"Exit with 1 for warnings too."`
	JSON   bool `help:"Print one JSON record for each error and warning; the summary then goes to standard error."`
}

func (*checkCommand) Help() string {
	return `It reads Wolf (.wf), Rhai (.rhai) and Grimoire (.gr). The warnings are silent-overflow, lost-digits, becomes-zero, rejected and leading-zero. Examples:

	numlit check scripts/
	numlit check --strict -d rhai+f32_float main.rhai`
}

func (cmd *checkCommand) Run(c *console) error {
	files, err := cmd.find()
	if err != nil {
		return err
	}
	var read, literals, faults, warnings atomic.Int64
	c.eachSource(files, func(c *console, file sourceFile, name, text string) {
		count := 0
		for item := range file.scanner.Scan(name, text) {
			switch warning, fault := file.checker.Check(item); {
			case fault != nil:
				faults.Add(1)
				c.sourceFault(&item, fault, text, cmd.JSON)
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
	summary := fmt.Sprintf("%s, %s; %s read in %s", plural(faults.Load(), "error"), plural(warnings.Load(), "warning"),
		plural(literals.Load(), "literal"), plural(read.Load(), "file"))
	if unread := int64(len(files)) - read.Load(); unread > 0 {
		summary += "; " + plural(unread, "path") + " unreadable"
	}
	if cmd.JSON {
		c.tell(summary + "\n")
	} else {
		c.printf("%s\n", summary)
	}
	return nil
}

func (cmd *checkCommand) warn(c *console, item *source.Item, w *lint.Warning, text string) {
	if cmd.Strict {
		c.fail()
	}
	if cmd.JSON {
		r := recordAt(item, w.Value)
		r.Warning, r.Message, r.Hint = w.Name, w.Msg, w.Hint
		c.record(&r)
		return
	}
	c.tell(diagnostic{pos: item.Literal.Pos, label: "warning", msg: w.Msg + " [" + w.Name + "]", hint: w.Hint, text: text}.render(c.colour))
}

func plural(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
