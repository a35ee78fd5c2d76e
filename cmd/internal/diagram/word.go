package diagram

import (
	"regexp/syntax"
	"slices"
	"unicode"

	"github.com/numlit/numlit/internal/pattern"
	"github.com/numlit/numlit/internal/tags"
)

// The bounds on the tree of a word, and on the searches for one that fail. Each of those
// may take a second.
const maxWordSize, maxFailures = 200, 2

// treeOf returns the tree of a word, in a frame if its part has a name.
func (w *words) treeOf(index rune) *tree {
	word := &w.all[index]
	if word.tree != nil {
		return word.tree
	}
	if w.failures < maxFailures {
		word.tree = word.search()
	}
	if word.tree == nil || word.tree.size > maxWordSize {
		word.tree = undrawn()
		w.failures++
	}
	if word.part != tags.Punctuation {
		word.tree = newTree(frame, word.tree)
		word.tree.part = word.part
	}
	return word.tree
}

// search returns nil if it finds no regular expression for the word.
func (w *word) search() *tree {
	text := pattern.Expression(w.texts)
	re, err := syntax.Parse(text, syntax.Perl)
	switch {
	case text == "" || err != nil:
		return nil
	case isName(w.part):
		return converted(re).listed()
	}
	return converted(re)
}

// isName reports whether a part's texts are best shown as a list, if they are few.
func isName(part tags.Part) bool {
	return !slices.Contains([]tags.Part{tags.Digits, tags.Fraction, tags.Exponent, tags.Custom}, part)
}

// converted returns the tree of a regular expression.
func converted(re *syntax.Regexp) *tree {
	if chars := rangesOf(re); chars != nil {
		return setOf(chars)
	}
	var subs []*tree
	for _, sub := range re.Sub {
		subs = append(subs, converted(sub))
	}
	switch re.Op {
	case syntax.OpLiteral:
		for _, char := range re.Rune {
			subs = append(subs, setOf(casesOf(char, re.Flags)))
		}
	case syntax.OpAlternate:
		return choiceOf(subs...)
	case syntax.OpQuest, syntax.OpStar, syntax.OpPlus, syntax.OpRepeat:
		least, most := roundsOf(re)
		return loopOf(subs[0], sequenceOf(), least, most)
	}
	return withSeparators(sequenceOf(subs...).items())
}

func setOf(chars []rune) *tree {
	t := newTree(set)
	t.chars = chars
	return t
}

// rangesOf returns nil unless an expression is one character.
func rangesOf(re *syntax.Regexp) []rune {
	switch {
	case re.Op == syntax.OpCharClass:
		return re.Rune
	case re.Op == syntax.OpAnyChar:
		return []rune{0, unicode.MaxRune}
	case re.Op == syntax.OpAnyCharNotNL:
		return []rune{0, '\n' - 1, '\n' + 1, unicode.MaxRune}
	case re.Op == syntax.OpLiteral && len(re.Rune) == 1:
		return casesOf(re.Rune[0], re.Flags)
	}
	return nil
}

// casesOf is needed because package syntax reads [eE] as an e of either case.
func casesOf(char rune, flags syntax.Flags) []rune {
	if other := unicode.SimpleFold(char); flags&syntax.FoldCase != 0 && other != char {
		return []rune{char, char, other, other}
	}
	return []rune{char, char}
}

func roundsOf(re *syntax.Regexp) (least, most int) {
	switch re.Op {
	case syntax.OpQuest:
		return 0, 1
	case syntax.OpStar:
		return 0, -1
	case syntax.OpPlus:
		return 1, -1
	}
	return re.Min, re.Max
}

func loopOf(body, between *tree, least, most int) *tree {
	if least == 0 && most == 1 {
		return optional(body)
	}
	t := newTree(loop, body, between)
	t.least, t.most = least, most
	return t
}

// withSeparators returns a sequence in which x(sx)* is one loop, with s on its way back.
func withSeparators(items []*tree) *tree {
	for i := 1; i < len(items); i++ {
		rounds := items[i]
		if rounds.kind != loop || rounds.least != 0 || rounds.most >= 0 {
			continue
		}
		if body := rounds.subs[0].items(); len(body) == 2 && body[0].isOneBox() && body[1].kind == set && slices.Equal(body[1].chars, items[i-1].chars) {
			items = slices.Replace(slices.Clone(items), i-1, i+1, loopOf(body[1], body[0], 1, -1))
		}
	}
	return sequenceOf(items...)
}

// isOneBox reports whether t has a single box, so that it reads the same from the right.
func (t *tree) isOneBox() bool {
	if t.kind == loop && t.subs[1].isEmpty() || len(t.subs) == 1 {
		return t.subs[0].isOneBox()
	}
	return len(t.subs) == 0
}

// listed returns t with a list in place of each piece that has only a few texts.
func (t *tree) listed() *tree {
	if texts := t.texts(); t.kind != set && texts != nil && !slices.Contains(texts, "") {
		names := newTree(list)
		names.names = texts
		names.size += len(texts) / 8
		return names
	}
	if t.kind != sequence && t.kind != choice && t.kind != option {
		return t
	}
	var subs []*tree
	for _, sub := range t.subs {
		subs = append(subs, sub.listed())
	}
	return newTree(t.kind, subs...)
}

// maxNames bounds a list.
const maxNames = 48

// texts returns all of t's texts, or nil if they are many.
func (t *tree) texts() (texts []string) {
	switch t.kind {
	case loop, unknown:
		return nil
	case sequence, option:
		texts = []string{""}
	}
	for ends := range slices.Chunk(t.chars, 2) {
		for char := ends[0]; char <= ends[1] && len(texts) <= maxNames; char++ {
			texts = append(texts, string(char))
		}
	}
	for _, sub := range t.subs {
		more := sub.texts()
		switch {
		case more == nil || len(texts) > maxNames:
			return nil
		case t.kind == sequence:
			texts = product(texts, more)
		default:
			texts = append(texts, more...)
		}
	}
	if len(texts) > maxNames {
		return nil
	}
	return texts
}

func product(heads, tails []string) (texts []string) {
	for _, head := range heads {
		for _, tail := range tails {
			texts = append(texts, head+tail)
		}
	}
	return texts
}
