package automaton

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/tags"
)

// settle makes a graph agree with participle, which obeys conditions, takes the
// first branch that matches, and does not always store what it captures. Where
// any of that may matter, it asks participle about every path and keeps those
// that participle takes. A loop has too many paths for that.
//
// hidden has the paths that fail for no condition, or is nil.
func settle(g *graph, d *Declaration) (taken, hidden *graph, err error) {
	misstores := d.Grammar.Storage == tags.Unordered ||
		d.Grammar.Storage == tags.Early && (g.rivalry > apart || d.Grammar.HasConditions())
	if !misstores && !d.Grammar.HasConditions() && g.rivalry < preempting {
		return g, nil, nil
	}

	paths, complete := listPaths(g, traitsOf(g.kinds, d.Grammar))
	switch {
	case (g.loops || !complete) && misstores:
		return nil, nil, errors.New("the grammar repeats tokens, or is very large, and a branch captures text before a nested struct: give each branch a struct of its own")
	case g.loops || !complete:
		return nil, nil, errors.New("the grammar repeats tokens, or is very large, and also depends on a lookahead or on the order of its branches: move the repetition into a lexer rule, as in `[0-9](_?[0-9])*`")
	}
	accepted, rejected, explained := askAbout(paths, d)
	if !explained {
		return nil, nil, errors.New("participle stores other text than a branch has matched, as it does when it abandons a branch after a nested struct: give each branch a struct of its own")
	}
	guarded := d.Grammar.Guarded()
	rejected = slices.DeleteFunc(rejected, func(p path) bool {
		return slices.ContainsFunc(p, func(b *bundle) bool { return guarded[(*b)[0].terminal] })
	})
	if len(rejected) > 0 {
		hidden = graphOf(rejected, g.kinds)
	}
	return graphOf(accepted, g.kinds), hidden, nil
}

// askAbout returns the paths whose tokens participle accepts with the same captures,
// and those whose tokens it rejects. explained is false if it accepts some tokens as no
// path does.
func askAbout(paths []path, d *Declaration) (taken, rejected []path, explained bool) {
	hasPath := map[string]bool{} // by the sentences that participle accepts
	for _, p := range paths {
		q := questionFor(p, d.Lexer.Symbols())
		got, ok := d.Ask(q.tokens)
		if !ok {
			rejected = append(rejected, p)
			continue
		}
		same := q.isAnsweredBy(got)
		hasPath[q.sentence] = hasPath[q.sentence] || same
		if same {
			taken = append(taken, p)
		}
	}
	return taken, rejected, !slices.Contains(slices.Collect(maps.Values(hasPath)), false)
}

// question is made-up tokens for a path.
type question struct {
	tokens   []lexer.Token
	captures tags.Texts // that the path would give them
	sentence string     // a key for the sequence of their kinds
}

func questionFor(p path, symbols map[string]lexer.TokenType) question {
	q := question{tokens: make([]lexer.Token, len(p))}
	var sentence strings.Builder
	for i, b := range p {
		e := b.representative()
		text := e.kind.text
		if text == "" {
			text = "\x00" + strconv.Itoa(i) // no tag quotes this
		}
		q.tokens[i] = lexer.Token{Type: symbols[e.kind.token], Value: text, Pos: lexer.Position{Offset: i}}
		q.captures[e.terminal.Part] += text
		sentence.WriteString(e.kind.token + " " + text + " ")
	}
	q.captures[tags.Punctuation] = ""
	q.sentence = sentence.String()
	return q
}

func (q *question) isAnsweredBy(got tags.Texts) bool {
	if got[tags.Point] != "" && q.captures[tags.Point] != "" {
		got[tags.Point] = q.captures[tags.Point] // a bool keeps no text
	}
	return got == q.captures
}
