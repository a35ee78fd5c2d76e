// Package diagram prints a program as a railroad diagram. It draws the automaton and not
// the grammar, so the lexer's states, the order of branches and the refusals all count.
//
//	rows.go    the literals as rows of words, each the texts that one part may have there
//	word.go    words, and the search for a small tree of a word or of rows
//	tree.go    trees
//	boxes.go   what a box says
//	layout.go  tracks and boxes
package diagram

import (
	"fmt"
	"html"
	"strings"

	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/pattern"
)

// The picture has a background of its own, as an image cannot know the colour of its
// page. The light colours are attributes, for pages that forbid style sheets.
const document = `<svg xmlns="http://www.w3.org/2000/svg" class="railroad" role="img" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" color="#1f2328" fill="currentColor" font-family="Menlo,Consolas,'Liberation Mono',monospace" font-size="14" text-anchor="middle">
<title>%[3]s</title>
<desc>%[4]s</desc>
<style>@media (prefers-color-scheme:dark){.railroad{color:#e6edf3}.railroad>.paper{fill:#151b23}}</style>
<rect class="paper" width="%[1]d" height="%[2]d" rx="8" fill="#fff"/>
%[5]s<path fill="none" stroke="currentColor" stroke-width="1.4" d="%[6]s"/>
</svg>
`

const legend = "Follow a track from left to right, and take one entry from each box."

// SVG returns the diagram of p's literals as an SVG document, which can also stand within
// HTML. What the tracks cannot show is said under them.
func SVG(p *compile.Program) []byte {
	root, notes := treeOf(p)
	c := &canvas{notes: append([]string{legend}, notes...)}
	whole := c.terminated(c.figureOf(root, false))

	const margin, leastWidth, widestNote = 16, 520, 800
	width := max(whole.width+2*margin, leastWidth)
	whole.draw(margin, margin+whole.above)
	y := margin + whole.above + whole.below + gap
	for _, note := range c.notes {
		for _, line := range wrap(strings.Fields(note), (min(width, widestNote)-2*margin)/smallWidth) {
			y += lineHeight
			c.caption(margin, y, "start", line)
		}
	}
	title := "Railroad diagram of the numeric literals of " + p.Title
	return fmt.Appendf(nil, document, width, y+margin, escape(title), escape(strings.Join(c.notes, " ")), &c.shapes, &c.tracks)
}

// treeOf returns the tree of p's literals, and the ways in which it falls short.
func treeOf(p *compile.Program) (root *tree, notes []string) {
	literals, notes := literalsOf(p)
	words := &words{indexes: map[string]rune{}}
	root = undrawn()
	if rows := rowsOf(p, literals, words); len(rows) > 0 {
		root = words.arrange(rows)
	}
	if root.size < tooLarge || len(p.Refusals) == 0 {
		return root, notes
	}
	// A refusal that spans the parts, as one of length does, multiplies the tracks.
	root, notes = treeOf(p.Unrefused())
	for _, refusal := range p.Refusals {
		notes = append(notes, fmt.Sprintf("Not shown: a text in which %s is found is refused: %s.", refusal.Pattern, refusal.Why))
	}
	return root, notes
}

// literalsOf returns the texts to draw, and how they differ from p's literals.
func literalsOf(p *compile.Program) (literals *dfa.Texts, notes []string) {
	texts, anyBase := pattern.Writable(p, "")
	if texts == nil {
		return p.Automaton.Texts(), []string{"Not shown: every digit must be less than its base."}
	}
	if anyBase {
		notes = append(notes, fmt.Sprintf("Not shown: a written base is from 2 to %d, and every digit must be less than it.", p.BaseLimit()))
	}
	return texts, notes
}

// escape returns a text as it can stand in XML.
func escape(text string) string { return html.EscapeString(visible(text)) }
