package main

import (
	"errors"
	"strings"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// reject reports an entry that a dialect cannot read.
func (c *console) reject(e *entry, err error, d *grammar.Dialect, asJSON bool) {
	var fault *ast.Error
	if !errors.As(err, &fault) {
		c.problem(err)
		return
	}
	c.fail()
	fault = fault.Within(e.start)
	note := c.otherReaders.note(d, e.text)
	if asJSON {
		r := conformance.NewRecord(e.input(), eval.Value{}, fault)
		if r.Note = note; e.start.Filename != "<argument>" {
			r.Line = e.start.Line
		}
		if !strings.HasPrefix(e.start.Filename, "<") {
			r.File = e.start.Filename
		}
		c.record(&r)
		return
	}
	diagnostic := diagnosticOf(fault, e.text)
	diagnostic.note = note
	c.tell(diagnostic.render(c.colour))
}

// otherReaders is the built-in languages, made when they are first asked.
type otherReaders []*grammar.Dialect

// note names the languages that read a text which d rejects.
func (o *otherReaders) note(d *grammar.Dialect, text string) string {
	if hasValue(d, text) {
		return "" // it is only the type of --as that cannot hold it
	}
	if *o == nil {
		*o = builtDialects()
	}
	var names []string
	for _, other := range *o {
		if other.Name() != d.Name() && hasValue(other, text) {
			names = append(names, other.Name())
		}
	}
	if len(names) == 0 {
		return ""
	}
	return "valid in " + strings.Join(names, ", ")
}

// builtDialects builds all the languages at once, as that is most of a short run.
func builtDialects() []*grammar.Dialect {
	all := dialects.All()
	var building sync.WaitGroup
	for _, d := range all {
		building.Add(1)
		go func() {
			defer building.Done()
			_ = d.Build() // the first use reports a failure
		}()
	}
	building.Wait()
	return all
}

func hasValue(d *grammar.Dialect, text string) bool {
	if !d.Accepts(text) {
		return false
	}
	_, err := d.Eval(text)
	return err == nil
}
