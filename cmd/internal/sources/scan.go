// Package sources holds the commands that read source files: scan and check.
package sources

import (
	"fmt"
	"iter"
	"strconv"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar/source"
)

// Scan is the command "numlit scan".
type Scan struct {
	sourceFlags
	JSON bool `help:"Print one JSON record a literal, errors too."`
}

// Help is the rest of the command's help.
func (*Scan) Help() string {
	return whichFiles + ` Examples:

	numlit scan src
	numlit scan -d rhai+only_i32 --json main.rhai`
}

// Run is called by kong.
func (cmd *Scan) Run(c *console.Console, catalog *languages.Catalog) error {
	chosen, err := cmd.choose(c, catalog)
	if err != nil {
		return err
	}
	show := func(file *loadedFile, item source.Item) { cmd.show(c, file, &item) }
	reading[source.Item]{find: itemsOf, show: show}.run(c, chosen.files)
	return nil
}

func itemsOf(file *loadedFile) iter.Seq[source.Item] {
	return func(yield func(source.Item) bool) {
		for item := range file.scanner.ScanAll(file.name, file.text) {
			if !file.passesOver(&item) && !yield(item) {
				return
			}
		}
	}
}

func (cmd *Scan) show(c *console.Console, file *loadedFile, item *source.Item) {
	lit := &item.Literal
	switch {
	case item.Foreign:
		notify(c, fmt.Sprintf("%s: %s is not read, as it is no literal of the dialect %s",
			lit.Pos, console.Abridge(lit.Text, console.ShownOfTooLong), file.language.dialect.Name()))
	case item.Err != nil:
		c.Fail()
		fault := languages.WithOverflowHint(file.language.dialect, *lit, item.Err)
		if m := wordsOfError(lit, fault).at(lit, file.text); cmd.JSON {
			m.printRecord(c)
		} else {
			m.printText(c, file.text)
		}
	case cmd.JSON:
		r := conformance.NewRecord(lit.Text, item.Value, nil)
		printRecordAt(c, &r, lit.Pos)
	default:
		where := file.name + ":" + strconv.Itoa(lit.Pos.Line) + ":" + strconv.Itoa(lit.Pos.Column) + ":"
		widths := []int{console.Columns(console.Printable(file.name)) + len(":100:10:"), 12, 6}
		c.Row(append([]string{where, lit.Text}, console.ValueCells(item.Value)...), widths)
	}
}
