package tags

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"text/scanner"

	"github.com/alecthomas/participle/v2"
)

// reader parses tags by recursive descent, as participle's grammar.go does.
type reader struct {
	within []reflect.Type // the structs being read, the innermost last
	words  []word         // what is left of the innermost one's tags
	field  *field         // of the last word taken

	before []*Expr // the terms that lead to the next word
	Grammar
	err error // the first
}

func (r *reader) refuse(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

// production reads the struct that a field of type t holds.
func (r *reader) production(t reflect.Type) *Expr {
	t = innermost(t)
	if reflect.PointerTo(t).Implements(reflect.TypeFor[participle.Parseable]()) {
		r.refuse("%s has a Parse method of its own: give it tags instead, or capture its text in a field named Custom", t)
		return wrap(Choice)
	}
	if slices.Contains(r.within, t) {
		r.refuse("%s contains itself: repeat its tokens with * or +, or in a lexer rule", t)
		return wrap(Choice)
	}

	r.Nameless = r.Nameless || t.Name() == ""
	outerWords := r.words
	r.words = wordsOf(t)
	r.within = append(r.within, t)
	e := r.choice()
	r.within = r.within[:len(r.within)-1]
	r.words = outerWords
	return e
}

// take consumes the next word if it is of one of the kinds, and otherwise
// returns the zero word.
func (r *reader) take(kinds ...rune) word {
	if len(r.words) == 0 || !slices.Contains(kinds, r.words[0].kind) {
		return word{}
	}
	w := r.words[0]
	r.words = r.words[1:]
	r.field = w.field
	return w
}

func (r *reader) skip(kind rune) bool { return r.take(kind).kind == kind }

// EmptyMatch is the fault of an expression that must take a token, and may take none.
type EmptyMatch struct {
	Fault, Advice string
	Before        *Expr // what leads up to it
}

func (e *EmptyMatch) Error() string { return e.Fault + ": " + e.Advice }

func (r *reader) refuseEmpty(fault, advice string) {
	r.refuse("%w", &EmptyMatch{fault, advice, wrap(Sequence, slices.Clone(r.before)...)})
}

func (r *reader) choice() *Expr {
	e := wrap(Choice)
	var empty *field // in whose tag the first such branch ends
	for more := true; more; more = r.skip('|') {
		branch := r.sequence()
		e.Subs = append(e.Subs, branch)
		if empty == nil && branch.stalls() {
			empty = r.field
		}
	}
	if len(e.Subs) == 1 {
		return e.Subs[0]
	}
	if empty != nil {
		r.refuseEmpty("a branch in the tag of "+empty.String()+" can match nothing", "that makes participle panic, so require a token in each branch, and put ? on the whole choice")
	}
	return e
}

func (r *reader) sequence() *Expr {
	e, outer := wrap(Sequence), len(r.before)
	for term := r.term(); term != nil; term = r.term() {
		term = r.modified(term)
		e.Subs, r.before = append(e.Subs, term), append(r.before, term)
	}
	r.before = r.before[:outer]
	if len(e.Subs) == 1 {
		return e.Subs[0]
	}
	return e
}

func (r *reader) modified(term *Expr) *Expr {
	switch r.take('?', '*', '+', '!').kind {
	case '?':
		return wrap(Optional, term)
	case '*':
		return r.loop(Star, term)
	case '+':
		return r.loop(Plus, term)
	case '!':
		return wrap(NonEmpty, term)
	}
	return term
}

func (r *reader) loop(op Op, body *Expr) *Expr {
	if body.spins() {
		r.refuseEmpty("what the tag of "+r.field.String()+" repeats can match nothing", "participle would loop, so require a token in it")
	}
	// In @Digits ('_' @Digits)*, the separators lie within the part.
	for _, part := range [...]Part{Digits, Fraction, Exponent} {
		for _, terminal := range body.Consuming() {
			if terminal.Part == Punctuation && body.parts() == PartSet(0).With(part) {
				terminal.Part = part
				r.Joined = true
			}
		}
	}
	return wrap(op, body)
}

// term returns nil if no term comes next.
func (r *reader) term() *Expr {
	w := r.take('@', '!', '~', '[', '{', '(', scanner.String, scanner.Ident)
	switch w.kind {
	case '@':
		if r.skip('@') {
			return r.nested(w.field)
		}
		return r.capture(w.field)
	case '!', '~':
		return wrap(Sequence, wrap(NotAhead, r.operand()), &Expr{Op: Terminal, field: w.field})
	case '[':
		return wrap(Optional, r.group(']'))
	case '{':
		return r.loop(Star, r.group('}'))
	case '(':
		return r.parenthesis()
	case scanner.String:
		return r.quoted(w)
	case scanner.Ident:
		if w.text == "EOF" {
			return wrap(End)
		}
		return &Expr{Op: Terminal, Token: w.text, field: w.field}
	}
	return nil
}

// operand reads the term that an operator needs. Participle lets it be missing
// at the end of a struct, and panics later.
func (r *reader) operand() *Expr {
	e := r.term()
	if e == nil {
		r.refuse("the operator at the end of the tag of %s applies to nothing: name a token after it", r.field)
		return wrap(Sequence)
	}
	return e
}

func (r *reader) parenthesis() *Expr {
	if !r.skip('?') {
		return r.group(')')
	}
	op := Ahead
	if r.take('=', '!').kind == '!' {
		op = NotAhead
	}
	return wrap(op, r.group(')'))
}

func (r *reader) group(closer rune) *Expr {
	e := r.choice()
	r.skip(closer)
	return e
}

func (r *reader) quoted(w word) *Expr {
	e := &Expr{Op: Terminal, Text: w.text, field: w.field}
	if r.skip(':') {
		e.Token = r.take(scanner.Ident).text
	}
	if e.Token == "EOF" { // to participle, that stands for any type
		e.Token = ""
	}
	if e.Text == "" && e.Token == "" { // '' matches any token, the last one too
		return wrap(Choice, e, wrap(End))
	}
	return e
}

func (r *reader) nested(f *field) *Expr {
	body := r.production(f.typ)
	if !f.canHoldStructs() {
		r.refuse("participle cannot store a struct in the field %s, of type %s: make it a struct, a pointer or a slice, with no Capture or UnmarshalText method", f, f.typ)
	}
	return &Expr{Op: Struct, Subs: []*Expr{body}, field: f}
}

func (r *reader) capture(f *field) *Expr {
	part := partNamed(f.name)
	switch {
	case part == Punctuation:
		r.refuse("the field %s captures text but is no part of a literal: drop its @, or name it one of %s", f, strings.Join(fieldNames[1:], ", "))
	case !f.canHoldText(part):
		r.refuse("the field %s has the type %s: make it a string, which keeps the text as it is written", f, f.typ)
	case f.convertsItself():
		r.refuse("the field %s has the type %s, whose Capture or UnmarshalText method may change what it captures: make it a string", f, f.typ)
	}
	body := r.operand()
	for _, sub := range body.All() {
		if sub.Op == Capture || sub.Op == Struct {
			r.refuse("the tag of %s has an @ within an @, so participle would not store the text: drop the inner one", f)
		}
		sub.Part = part
	}
	return &Expr{Op: Capture, Subs: []*Expr{body}, Part: part, field: f}
}
