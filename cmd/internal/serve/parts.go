package serve

import (
	"cmp"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/tags"
)

// Piece is a stretch of a literal's text.
type Piece struct {
	Text string
	// Part is a name such as "fraction", and empty for punctuation.
	Part string
}

type span struct {
	part       tags.Part
	start, end int
}

// Pieces cuts a literal of the program into its parts, in the order of the text.
func Pieces(p *compile.Program, lit ast.Literal) []Piece {
	spans := spansOf(p.Automaton, lit)
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.start, b.start) })

	var pieces []Piece
	at := 0
	add := func(part tags.Part, end int) {
		if end > at {
			pieces = append(pieces, Piece{withoutMiddle(lit.Text[at:end]), strings.ToLower(part.String())})
			at = end
		}
	}
	for _, s := range spans {
		add(tags.Punctuation, s.start)
		if s.part == tags.Digits { // a leading zero may have turned out to be a prefix
			add(tags.Prefix, s.end-len(lit.Digits))
		}
		add(s.part, s.end)
	}
	add(tags.Punctuation, len(lit.Text))
	return pieces
}

func spansOf(a *automaton.Automaton, lit ast.Literal) []span {
	var split automaton.Spans
	a.Split(lit.Text, &split)
	var spans []span
	for part := tags.Sign; part <= tags.Custom; part++ {
		if start, end := split.Range(part); start < end {
			spans = append(spans, span{part, start, end})
		}
	}
	return spans
}
