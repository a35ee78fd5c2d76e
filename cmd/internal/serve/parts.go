package serve

import (
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/tags"
)

// piece is a stretch of a literal's text.
type piece struct {
	Text string
	// Part is a name such as "fraction", and empty for punctuation.
	Part string
}

// piecesOf cuts a literal of the program into its parts, in the order of the text.
func piecesOf(p *compile.Program, lit ast.Literal) (pieces []piece) {
	spans, _ := p.Automaton.Spans(lit.Text)
	parts := make([]tags.Part, len(lit.Text)) // by byte
	for part := tags.Sign; part <= tags.Custom; part++ {
		start, end := spans[part][0], spans[part][1]
		for at := start; at < end; at++ {
			parts[at] = part
			if part == tags.Digits && at < end-len(lit.Digits) { // a leading zero has turned out to be a prefix
				parts[at] = tags.Prefix
			}
		}
	}
	start := 0
	for at, part := range parts {
		if at+1 == len(parts) || parts[at+1] != part {
			pieces = append(pieces, piece{withoutMiddle(lit.Text[start : at+1]), strings.ToLower(part.String())})
			start = at + 1
		}
	}
	return pieces
}
