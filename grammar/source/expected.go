package source

// This file tells which of a language's [grammar.Expectation] holds at a literal.
// To find a key or a call is slow, so it first asks whether the literal is one that
// the expectation has anything to say about. Few are.

import (
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/usage"
	"github.com/numlit/numlit/internal/relex"
)

// longestKey bounds the cost of a key, and longestAmount that of a word.
const longestKey, longestAmount = 256, 32

// keyVerdict is whether a place has a key. The next literal often has the same.
type keyVerdict struct {
	key         string
	known, fits bool
}

// expect gives an item the first expectation that bears on it.
func (p *pass) expect(item *Item, start int) {
	isOrdinary := !item.Foreign && item.Err == nil && item.Value.Loss() != eval.Infinite
	if isOrdinary && (item.Literal.Base == 16 || !usage.MayBeMode(item.Literal.Digits)) {
		return
	}
	for i := range p.places {
		if bearsOn(&p.places[i], item) && p.isAt(i, start, start+len(item.Literal.Text)) {
			item.Context.Place = &p.places[i]
			return
		}
	}
}

func bearsOn(place *usage.Place, item *Item) bool {
	lit := &item.Literal
	switch place.Kind {
	case grammar.Amount:
		// A number with no unit may be in any.
		return item.Foreign && !isDigit(lit.Text[len(lit.Text)-1]) && place.Reader.Accepts(lit.Text)
	case grammar.Infinity:
		return item.Value.Loss() == eval.Infinite || item.Err != nil && item.Err.Code == ast.CodeOutOfRange
	}
	if _, isMarked := usage.Marked(lit.Text); isMarked {
		return len(place.Calls) == 0 || lit.Base != 8 // code has only one reader
	}
	if place.Kind == grammar.Octal || lit.Base != 10 || lit.Sign != "" {
		return false
	}
	_, isSlip := usage.Slip(place.Kind, lit.Digits)
	return isSlip && lit.Form() == ast.PlainInteger
}

// isAt reports whether a literal stands in one of the language's places.
func (p *pass) isAt(index, start, end int) bool {
	place, after := &p.places[index], p.lexer.Text[end:]
	if p.outline == nil && startsOperation(after) {
		return false
	}
	if place.Argument == 0 && !p.hasKey(index, start) {
		return false
	}
	return len(place.Calls) == 0 || p.isInCall(place, after)
}

// isInCall reports whether the latest literal is one of a place's arguments.
func (p *pass) isInCall(place *usage.Place, after string) bool {
	text, open := p.lexer.Text, p.lexer.Brackets
	if len(open) == 0 {
		return false
	}
	isCall := func(b relex.Bracket) bool { return place.HasCall(p.callee(b)) }
	inner := open[len(open)-1]
	if place.Argument == 0 { // the key may be one of an object of options
		return isCall(inner) || text[inner.Offset] == '{' && len(open) > 1 && isCall(open[len(open)-2])
	}
	if strings.IndexByte("({,|", text[max(0, p.beforeEnd-1)]) < 0 || !isCall(inner) {
		return false
	}
	if place.Argument == usage.LastArgument {
		return strings.HasPrefix(strings.TrimLeft(after, ", \t\r\n"), ")")
	}
	return inner.Commas+1 == place.Argument
}

// callee returns the text that leads up to a bracket, and so ends in the name of any call.
func (p *pass) callee(b relex.Bracket) string {
	return strings.TrimRight(p.lexer.Text[max(0, b.Offset-longestKey):b.Offset], " \t\r\n")
}

func (p *pass) hasKey(index, start int) bool {
	var key string
	if p.outline != nil {
		key = p.outline.path()
	} else {
		key = keyBefore(p.lexer.Text[max(0, start-longestKey):start])
	}
	last := &p.keyVerdicts[index]
	if !last.known || last.key != key {
		*last = keyVerdict{key: key, known: true, fits: p.places[index].HasKey(key)}
	}
	return last.fits
}

// path joins the keys of the open entries, or as many of the innermost as are short.
func (o *outline) path() string {
	var path string
	for i := len(o.entries) - 1; i > 0 && len(o.entries)-i < longestKey/8; i-- {
		if o.entries[i].isBullet {
			continue
		}
		key := strings.Trim(o.entries[i].key, `"'`)
		if len(key)+len(path) > longestKey {
			break
		}
		path = "." + key + path
	}
	return strings.TrimPrefix(path, ".")
}

// keyBefore returns the name that a text gives to what follows, as `"mode": ` and
// `#define INF ` do.
func keyBefore(text string) string {
	text = strings.TrimRight(text, " \t")
	text = strings.TrimSuffix(text, "=")
	text = strings.TrimSuffix(text, ":")
	return lastName(strings.TrimRight(text, " \t\"'"), true)
}

// lastName returns the name in which a text ends, or "".
func lastName(text string, mayHaveHyphens bool) string {
	start := len(text)
	for start > 0 && (usage.IsNameByte(text[start-1]) || mayHaveHyphens && text[start-1] == '-') {
		start--
	}
	return text[start:]
}

// startsOperation reports whether the text after a literal makes another number of
// it. To set or clear bits does not count.
func startsOperation(text string) bool {
	text = strings.TrimLeft(text, " \t")
	if strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*") || strings.HasPrefix(text, "--") {
		return false
	}
	return text != "" && strings.IndexByte("+-*/%<>=!.", text[0]) >= 0
}

// holdAmount keeps the word or the string that has just been taken, if an amount
// is expected there and it is one. It reports whether to go on.
func (p *pass) holdAmount(start int) bool {
	l := p.lexer
	if l.Offset-start > longestAmount || l.Top().Start != start && !l.Top().HasNumber {
		return true
	}
	token := l.Text[start:l.Offset]
	text := strings.Trim(token, `"'`)
	if text == "" || !isDigit(text[0]) && text[0] != '.' {
		return true
	}
	item := Item{Foreign: true, Context: usage.Context{Key: p.outline.key()}}
	item.Literal.Text = text
	p.words.start = start + strings.Index(token, text)
	item.Literal.Pos = p.positionOf(p.words.start)
	p.expect(&item, p.words.start)
	if item.Context.Place == nil || item.Context.Place.Kind != grammar.Amount {
		return true
	}
	p.words.held = item
	return p.await(start)
}
