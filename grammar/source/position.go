package source

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

const byteOrderMark = "\uFEFF"

// locator gives positions as an editor does. It counts lines only as far as it is asked.
type locator struct {
	// lines is the text with LF for every line end. The lexer must see the CRs, since
	// languages differ on whether one ends a comment or a string.
	lines       string
	first, last lexer.Position
}

func newLocator(filename, text string) locator {
	first := lexer.Position{Filename: filename, Line: 1, Column: 1}
	if strings.HasPrefix(text, byteOrderMark) {
		first.Offset = len(byteOrderMark)
	}
	if strings.Contains(text, "\r") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", " \n"), "\r", "\n")
	}
	return locator{lines: text, first: first, last: first}
}

func (l *locator) position(offset int) lexer.Position {
	if offset < l.last.Offset { // an unclosed string had literals inside it
		l.last.Line -= strings.Count(l.lines[offset:l.last.Offset], "\n")
		l.last.Column = 1
		l.last.Offset = max(l.first.Offset, strings.LastIndexByte(l.lines[:offset], '\n')+1)
	}
	l.last.Advance(l.lines[l.last.Offset:offset])
	return l.last
}
