package main

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

// diagnostic is a fault or a warning, for people and their editors.
type diagnostic struct {
	pos                    lexer.Position
	label, msg, hint, note string
	// text is what pos.Offset counts in: a line, or a whole file.
	text string
}

func diagnosticOf(err *ast.Error, text string) diagnostic {
	return diagnostic{pos: err.Pos, label: err.Kind.Error(), msg: err.Msg, hint: err.Hint, text: text}
}

func (d diagnostic) render(colour bool) string {
	paint := func(code, text string) string {
		if !colour {
			return text
		}
		return "\x1b[" + code + "m" + text + "\x1b[0m"
	}
	tint := "1;31"
	if d.label == "warning" {
		tint = "1;33"
	}
	before, after := excerpt(d.text, d.pos.Offset)
	text := fmt.Sprintf("%s: %s: %s\n  %s%s\n  %s%s\n",
		paint("1", printable(d.pos.String())), paint(tint, d.label), printable(d.msg),
		before, after, strings.Repeat(" ", columns(before)), paint(tint, "^"))
	if d.hint != "" {
		text += "  " + paint("36", "hint") + ": " + printable(d.hint) + "\n"
	}
	if d.note != "" {
		text += "  " + paint("36", "note") + ": " + d.note + "\n"
	}
	return text
}

// excerpt returns the line on either side of an offset, but never much of it.
func excerpt(text string, at int) (before, after string) {
	const reach = 72
	at = min(at, len(text))
	from := max(0, at-reach)
	for from < at && !utf8.RuneStart(text[from]) {
		from++
	}
	before = text[from:at]
	lineEnd := strings.LastIndexAny(before, lineEnds)
	if lineEnd >= 0 {
		before = before[lineEnd+1:]
	} else if from > 0 && !strings.Contains(lineEnds, text[from-1:from]) {
		before = "…" + before
	}
	after = abridge(text[at:], reach)
	lineEnd = strings.IndexAny(after, lineEnds)
	if lineEnd >= 0 {
		after = after[:lineEnd]
	}
	show := func(part string) string { return printable(strings.ReplaceAll(part, "\t", " ")) }
	return strings.TrimLeft(show(before), " "), show(after)
}
