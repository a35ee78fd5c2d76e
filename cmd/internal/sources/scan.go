// Package sources holds the commands that read source files: scan and check.
package sources

import (
	"errors"
	"strconv"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/input"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/source"
)

// Scan is the command "numlit scan".
type Scan struct {
	sourceFlags
	JSON bool `help:"Print one JSON record a literal, errors too."`
}

// Help is the rest of the command's help.
func (*Scan) Help() string {
	return `It reads Wolf (.wf), Rhai (.rhai), Grimoire (.gr) and any other language that has source rules. Examples:

	numlit scan scripts/
	numlit scan -d rhai+only_i32 --json main.rhai`
}

// Run is called by kong.
func (cmd *Scan) Run(c *console.Console, catalog *languages.Catalog) error {
	files, err := cmd.find(c, catalog)
	if err != nil {
		return err
	}
	eachSource(c, files, func(c *console.Console, file sourceFile, name, text string) {
		widths := []int{console.Columns(console.Printable(name)) + len(":100:10:"), 12, 6}
		for item := range file.scanner.Scan(name, text) {
			switch pos := item.Literal.Pos; {
			case item.Err != nil:
				sourceFault(c, &item, item.Err, text, cmd.JSON)
			case cmd.JSON:
				r := recordAt(&item, item.Value)
				c.Record(&r)
			default:
				place := name + ":" + strconv.Itoa(pos.Line) + ":" + strconv.Itoa(pos.Column) + ":"
				c.Row(append([]string{place, item.Literal.Text}, console.ValueCells(item.Value)...), widths)
			}
		}
	})
	return nil
}

func recordAt(item *source.Item, v eval.Value) conformance.Record {
	r, pos := conformance.NewRecord(item.Literal.Text, v, nil), item.Literal.Pos
	r.File, r.Line, r.Column = pos.Filename, pos.Line, pos.Column
	return r
}

func sourceFault(c *console.Console, item *source.Item, err *ast.Error, text string, asJSON bool) {
	if c.Fail(); !asJSON {
		c.Report(console.DiagnosticOf(err, text))
		return
	}
	r := conformance.NewRecord(item.Literal.Text, eval.Value{}, err)
	if r.File, r.Line = err.Pos.Filename, err.Pos.Line; errors.Is(err, ast.ErrLimit) {
		r.Input = console.Abridge(r.Input, input.ShownOfTooLong)
	}
	c.Record(&r)
}
