package main

import (
	"errors"
	"strconv"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/source"
)

type scanCommand struct {
	sourceFlags
	JSON bool `help:"Print one JSON record a literal, errors too."`
}

func (*scanCommand) Help() string {
	return `It reads Wolf (.wf), Rhai (.rhai) and Grimoire (.gr). Examples:

	numlit scan scripts/
	numlit scan -d rhai+only_i32 --json main.rhai`
}

func (cmd *scanCommand) Run(c *console) error {
	files, err := cmd.find()
	if err != nil {
		return err
	}
	c.eachSource(files, func(c *console, file sourceFile, name, text string) {
		widths := []int{columns(printable(name)) + len(":100:10:"), 12, 6}
		for item := range file.scanner.Scan(name, text) {
			switch pos := item.Literal.Pos; {
			case item.Err != nil:
				c.sourceFault(&item, item.Err, text, cmd.JSON)
			case cmd.JSON:
				r := recordAt(&item, item.Value)
				c.record(&r)
			default:
				place := name + ":" + strconv.Itoa(pos.Line) + ":" + strconv.Itoa(pos.Column) + ":"
				c.row(append([]string{place, item.Literal.Text}, describe(item.Value)...), widths)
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

func (c *console) sourceFault(item *source.Item, err *ast.Error, text string, asJSON bool) {
	if c.fail(); !asJSON {
		c.tell(diagnosticOf(err, text).render(c.colour))
		return
	}
	r := conformance.NewRecord(item.Literal.Text, eval.Value{}, err)
	if r.File, r.Line = err.Pos.Filename, err.Pos.Line; errors.Is(err, ast.ErrLimit) {
		r.Input = abridge(r.Input, shownOfTooLong)
	}
	c.record(&r)
}
