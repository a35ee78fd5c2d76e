package sources

import (
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/source"
)

// fileScanner gives positions as an editor does, for which a lone CR ends a
// line. The text keeps its CRs, since languages differ on whether one ends a
// comment or a string.
type fileScanner struct{ *source.Scanner }

func (s fileScanner) Scan(name, text string) iter.Seq[source.Item] {
	return reposition(s.Scanner.Scan(name, text), name, text)
}

func (s fileScanner) ScanForLint(name, text string) iter.Seq[source.Item] {
	return reposition(s.Scanner.ScanForLint(name, text), name, text)
}

func reposition(items iter.Seq[source.Item], name, text string) iter.Seq[source.Item] {
	if !hasLoneCR(text) {
		return items
	}
	return func(yield func(source.Item) bool) {
		cursor := lineCursor{text: text, pos: lexer.Position{Filename: name, Line: 1, Column: 1}}
		for item := range items {
			item.Literal.Pos = cursor.moveTo(item.Literal.Pos.Offset)
			if item.Err != nil {
				fault := *item.Err
				fault.Pos = cursor.moveTo(fault.Pos.Offset)
				fault.End = cursor.moveTo(fault.End.Offset)
				item.Err = &fault
			}
			if !yield(item) {
				return
			}
		}
	}
}

func hasLoneCR(text string) bool {
	count := strings.Count(text, "\r")
	return count > 0 && count > strings.Count(text, "\r\n")
}

// lineCursor finds each position from the one before, which is mostly near.
type lineCursor struct {
	text string
	pos  lexer.Position
}

func (c *lineCursor) moveTo(offset int) lexer.Position {
	offset = min(offset, len(c.text))
	from := min(offset, c.pos.Offset)
	to := max(offset, c.pos.Offset)
	direction := 1
	if offset < c.pos.Offset { // an unclosed string had literals inside it
		direction = -1
	}
	lines := c.linesEnded(from, to)
	if lines == 0 {
		c.pos.Column += direction * utf8.RuneCountInString(c.text[from:to])
	} else {
		c.pos.Line += direction * lines
		c.pos.Column = c.columnAt(offset)
	}
	c.pos.Offset = offset
	return c.pos
}

func (c *lineCursor) linesEnded(from, to int) (count int) {
	for i := from; i < to; i++ {
		if c.endsLine(i) {
			count++
		}
	}
	return count
}

func (c *lineCursor) columnAt(offset int) int {
	start := offset
	for start > 0 && !c.endsLine(start-1) {
		start--
	}
	return 1 + utf8.RuneCountInString(c.text[start:offset])
}

// endsLine reports whether a byte is the last of its line.
func (c *lineCursor) endsLine(i int) bool {
	return c.text[i] == '\n' || c.text[i] == '\r' && !strings.HasPrefix(c.text[i+1:], "\n")
}
