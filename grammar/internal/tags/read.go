package tags

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"text/scanner"

	"github.com/alecthomas/participle/v2"
)

// maxRecursion is how often a struct is written out within itself.
const maxRecursion = 2

// Read reads the grammar of a struct type that participle has already built,
// so its tags are known to be well formed.
func Read(root reflect.Type) (*Grammar, error) {
	r := reader{grammar: &Grammar{}}
	r.grammar.Root = r.production(root)
	return r.grammar, r.err
}

type reader struct {
	grammar *Grammar
	within  []reflect.Type
	words   []word // what is left of the innermost struct's tags
	field   *reflect.StructField
	scanner scanner.Scanner
	err     error
}

type word struct {
	kind  rune
	text  string
	field *reflect.StructField
}

func (r *reader) refuse(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

func elem(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	return t
}

func (r *reader) production(t reflect.Type) *Expr {
	t = elem(t)
	if reflect.PointerTo(t).Implements(reflect.TypeFor[participle.Parseable]()) {
		r.grammar.Irregular, r.grammar.Opaque = fmt.Sprintf("%s has a Parse method of its own", t), true
		return &Expr{Op: Plus, Subs: []*Expr{{Op: Terminal}}}
	}
	if others := slices.DeleteFunc(slices.Clone(r.within), func(outer reflect.Type) bool { return outer != t }); len(others) > 0 {
		r.grammar.Irregular = fmt.Sprintf("%s contains itself", t)
		if len(others) >= maxRecursion {
			return &Expr{Op: Choice}
		}
	}
	outerWords := r.words
	r.within, r.words = append(r.within, t), r.wordsOf(t)
	e := r.choice()
	e.isStruct = true
	r.within, r.words = r.within[:len(r.within)-1], outerWords
	return e
}

func (r *reader) wordsOf(t reflect.Type) []word {
	var words []word
	for i := range t.NumField() {
		field := t.Field(i)
		if field.Anonymous && field.Type.Kind() == reflect.Struct {
			words = append(words, r.wordsOf(field.Type)...)
			continue
		} else if !field.IsExported() {
			continue
		}
		tag, ok := field.Tag.Lookup("parser")
		if !ok {
			tag = string(field.Tag)
		}
		s := r.scanner.Init(strings.NewReader(tag))
		s.Error = func(*scanner.Scanner, string) {} // 'u8' is a string to participle
		for kind := s.Scan(); kind != scanner.EOF; kind = s.Scan() {
			w := word{kind, s.TokenText(), &field}
			switch kind {
			case scanner.Char, scanner.String:
				w.kind = scanner.String
				w.text, _ = strconv.Unquote(`"` + w.text[1:len(w.text)-1] + `"`)
			case scanner.RawString:
				w.kind, w.text = scanner.String, w.text[1:len(w.text)-1]
			}
			words = append(words, w)
		}
	}
	return words
}

// take consumes the next word if it is of one of the kinds.
func (r *reader) take(kinds ...rune) (w word, ok bool) {
	if len(r.words) == 0 || !slices.Contains(kinds, r.words[0].kind) {
		return word{}, false
	}
	w, r.words = r.words[0], r.words[1:]
	r.field = w.field
	return w, true
}

func (r *reader) skip(kinds ...rune) bool {
	_, ok := r.take(kinds...)
	return ok
}

func (r *reader) choice() *Expr {
	e := &Expr{Op: Choice, Subs: []*Expr{r.sequence()}}
	for r.skip('|') {
		e.Subs = append(e.Subs, r.sequence())
	}
	if len(e.Subs) == 1 {
		return e.Subs[0]
	}
	if e.nullable() {
		r.refuse("a branch of the choice that ends in the tag of %s can match nothing, which makes participle panic: require a token in each branch, and put ? on the whole choice", r.field.Name)
	}
	return e
}

func (r *reader) sequence() *Expr {
	e := &Expr{Op: Sequence}
	for term := r.term(); term != nil; term = r.term() {
		switch w, _ := r.take('?', '*', '+', '!'); w.kind {
		case '?':
			term = &Expr{Op: Optional, Subs: []*Expr{term}}
		case '*':
			term = r.loop(Star, term)
		case '+':
			term = r.loop(Plus, term)
		case '!':
			term.nonEmpty, r.grammar.Loose = true, true
		}
		r.grammar.Leaky = r.grammar.Leaky || term.entersStruct() && e.captures()
		e.Subs = append(e.Subs, term)
	}
	return e
}

func (r *reader) loop(op Op, body *Expr) *Expr {
	if body.nullable() {
		r.refuse("what the tag of %s repeats can match nothing, so participle would loop: require a token in it", r.field.Name)
	}
	return &Expr{Op: op, Subs: []*Expr{body}}
}

func (r *reader) term() *Expr {
	w, _ := r.take('@', '!', '~', '[', '{', '(', scanner.String, scanner.Ident)
	switch w.kind {
	case '@':
		if r.skip('@') {
			return r.production(w.field.Type)
		}
		return r.capture(w.field)
	case '!', '~':
		r.condition(r.term())
		return &Expr{Op: Terminal, Field: w.field.Name}
	case '[':
		return &Expr{Op: Optional, Subs: []*Expr{r.group(']')}}
	case '{':
		return r.loop(Star, r.group('}'))
	case '(':
		if r.skip('?') {
			r.skip('=', '!')
			return r.condition(r.group(')'))
		}
		return r.group(')')
	case scanner.String:
		e := &Expr{Op: Terminal, Text: w.text, Field: w.field.Name}
		if r.skip(':') {
			token, _ := r.take(scanner.Ident)
			e.Token = token.text
		}
		return e
	case scanner.Ident:
		if w.text == "EOF" {
			return r.condition(nil)
		}
		return &Expr{Op: Terminal, Token: w.text, Field: w.field.Name}
	}
	return nil
}

// condition stands for a test that consumes nothing.
func (r *reader) condition(test *Expr) *Expr {
	if r.grammar.Loose = true; test != nil {
		r.grammar.Conditions = append(r.grammar.Conditions, test)
	}
	return &Expr{Op: Sequence}
}

func (r *reader) group(closer rune) *Expr {
	e := r.choice()
	r.skip(closer)
	return e
}

func (r *reader) capture(field *reflect.StructField) *Expr {
	part, t := partNamed(field.Name), elem(field.Type)
	switch {
	case part == Punctuation:
		r.refuse("the field %s captures text but is no part of a literal: drop its @, or name it one of %s", field.Name, strings.Join(fieldNames[1:], ", "))
	case t.Kind() != reflect.String && (part != Point || t.Kind() != reflect.Bool):
		r.refuse("the field %s has the type %s: make it a string, which keeps the text as it is written", field.Name, field.Type)
	case reflect.PointerTo(t).NumMethod() > 0:
		r.grammar.Irregular, r.grammar.Opaque = fmt.Sprintf("%s has methods, which may change what it captures", t), true
	}
	e := r.term()
	if e == nil {
		r.refuse("the @ in the tag of %s captures nothing: name a token after it", field.Name)
		return nil
	}
	e.Walk(func(sub *Expr) { sub.Part = part })
	return e
}
