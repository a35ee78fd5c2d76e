package lint

// This file asks each usual reader of a file what it makes of a literal. It warns
// where they disagree, and where the author meant text.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/usage"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/grammar/spell"
)

// panel is the readers of one language's files, its own dialect first.
type panel struct {
	readers    []reader
	lookalikes []usage.Lookalike
	bareWords  bool // what a reader does not take is a string to it
}

type reader struct {
	usage.Reader
	lenient eval.Rules
}

// newPanel passes over what is wrongly declared, as source.New reports that.
func newPanel(d *grammar.Dialect) panel {
	declared := d.Source()
	p := panel{bareWords: usage.HasBareWords(declared)}
	p.lookalikes, _ = usage.Lookalikes(declared)
	all, _ := usage.Readers(d)
	for _, r := range all {
		rules := r.Dialect.Rules()
		rules.Lenient = true
		p.readers = append(p.readers, reader{Reader: r, lenient: rules})
	}
	return p
}

func (r *reader) read(text string) reading {
	if !r.Dialect.Accepts(text) { // Parse would explain why not
		return reading{}
	}
	lit, _ := r.Dialect.Parse(text)
	v, err := r.lenient.Eval(lit)
	return reading{value: v, isNumber: err == nil}
}

// lookalike returns what an item looks like if it is meant as text, and otherwise "".
func (p *panel) lookalike(item *source.Item) string {
	for _, lookalike := range p.lookalikes {
		if lookalike.Matches(item.Literal.Text, item.Context.Key) && p.firstToRead(item.Literal.Text) != nil {
			return lookalike.What
		}
	}
	return ""
}

// firstToRead returns the first reader to which a text is a number, or nil.
func (p *panel) firstToRead(text string) *reader {
	for i := range p.readers {
		if p.readers[i].read(text).isNumber {
			return &p.readers[i]
		}
	}
	return nil
}

func (p *panel) wordNeedsQuotes(w *Warning, item *source.Item) {
	text := item.Literal.Text
	r := p.firstToRead(text)
	got := r.read(text)
	w.Value = got.value
	w.Msg = fmt.Sprintf("this looks like %s, but %s reads it as %s", p.lookalike(item), r.Title, got)
	whole, isWhole := strings.CutSuffix(got.value.String(), ".0")
	if isWhole && strings.HasPrefix(text, whole+".") { // else nothing would seem to be lost
		w.Msg += ", which many programs print as " + whole
	}
	w.Hint = "write " + quoted(text) + ", which changes the value to a string"
}

func (p *panel) wordDisagreement(w *Warning, item *source.Item) {
	own := readingOf(item, w.Value)
	other, theirs := p.dissenter(item.Literal.Text, own)
	if !own.isNumber {
		w.Value = theirs.value
	}
	w.Msg = fmt.Sprintf("%s reads this as %s, but %s as %s", p.readers[0].Title, own.beside(theirs), other.Title, theirs.beside(own))
	w.Hint = p.choices(item.Literal.Text, other, own, theirs)
}

// dissenter returns the first other reader that does not take a text as given, or
// nil. One that refuses it does not count: that is no silent change.
func (p *panel) dissenter(text string, own reading) (*reader, reading) {
	for i := 1; i < len(p.readers); i++ {
		theirs := p.readers[i].read(text)
		if p.readers[i].differs(theirs, own) {
			return &p.readers[i], theirs
		}
	}
	return nil, reading{}
}

// differs reports whether r's own reading is a silent change of another.
func (r *reader) differs(own, other reading) bool {
	return (r.BareWords || own.isNumber && other.isNumber) && !own.equal(other)
}

// readsAs reports whether r takes a text for an integer.
func (r *reader) readsAs(text string, want int64) bool {
	got := r.read(text)
	n, err := got.value.Int64()
	return got.isNumber && err == nil && n == want
}

func (p *panel) someRead(text string, want int64) bool {
	return slices.ContainsFunc(p.readers, func(r reader) bool { return r.readsAs(text, want) })
}

func (p *panel) allRead(text string, want int64) bool {
	return !slices.ContainsFunc(p.readers, func(r reader) bool { return !r.readsAs(text, want) })
}

// choices offers each of two readings in a spelling that all the readers take alike.
// Either changes what the other reader makes of the file, so each names its own.
func (p *panel) choices(text string, other *reader, own, theirs reading) string {
	var offers []string
	offer := func(r *reader, meant, rival reading) {
		spelling := quoted(text)
		if meant.isNumber {
			if meant.value.Loss() > eval.Rounded || meant.isRoundedFrom(rival) {
				return
			}
			spelling = p.safeSpelling(meant)
		}
		if spelling != "" {
			offers = append(offers, spelling+" to keep what "+r.Title+" reads")
		}
	}
	offer(&p.readers[0], own, theirs)
	offer(other, theirs, own)
	if len(offers) == 0 {
		return "write " + quoted(text) + ", which changes the value to a string for both"
	}
	if own.isNumber && theirs.isNumber {
		if strings.HasPrefix(offers[0], strings.TrimLeft(text, "0")+" ") {
			slices.Reverse(offers) // a leading zero is seldom written for nothing
		}
		offers = append(offers, quoted(text)+" for a string")
	}
	return "write " + strings.Join(offers, ", or ")
}

// safeSpelling returns "" if it finds none.
func (p *panel) safeSpelling(meant reading) string {
	if isLong(meant.value) {
		return ""
	}
	for i := range p.readers {
		text, err := spell.Translate(p.readers[i].Dialect, meant.value, spell.Options{})
		if err != nil || len(text) > longestHint {
			continue
		}
		differs := func(r reader) bool { return r.differs(r.read(text), meant) }
		if p.readers[0].Dialect.Accepts(text) && !slices.ContainsFunc(p.readers, differs) {
			return text
		}
	}
	return ""
}

func quoted(text string) string {
	if len(text) > longestHint {
		return "it in quotes"
	}
	return strconv.Quote(text)
}
