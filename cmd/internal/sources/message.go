package sources

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

// words say what is wrong with a literal, wherever it stands.
type words struct {
	level      string // "error" or "warning"
	rule       string // the kind of error, or the warning's name
	text, hint string
	from, to   int        // what is at fault, in bytes of the literal
	value      eval.Value // of a warning
	fault      *ast.Error // nil for a warning
}

func wordsOfError(lit *ast.Literal, fault *ast.Error) *words {
	w := &words{level: "error", rule: fault.Kind.Error(), text: fault.Msg, hint: fault.Hint, fault: fault}
	w.from = min(max(fault.Pos.Offset-lit.Pos.Offset, 0), len(lit.Text))
	w.to = min(max(fault.End.Offset-lit.Pos.Offset, w.from), len(lit.Text))
	return w
}

func wordsOf(d *grammar.Dialect, found *lint.Finding) *words {
	lit := &found.Item.Literal
	w, fault := found.Explain()
	if fault == nil {
		return &words{level: "warning", rule: w.Name, text: w.Msg, hint: w.Hint, to: len(lit.Text), value: w.Value}
	}
	return wordsOfError(lit, languages.WithOverflowHint(d, *lit, fault))
}

// phrasebook words each kind of finding in a file once. That takes up to four fifths off
// the time of a file that repeats one short literal.
type phrasebook map[kindOfFinding]*words

// mostPhrases bounds the memory of a phrasebook. A file with more kinds of finding has
// longer literals, and so fewer of them.
const mostPhrases = 1 << 14

// kindOfFinding is all that tells two findings of a file apart, except their place.
type kindOfFinding struct {
	text, sign, warning, cause string
	typ                        eval.Type
	context                    source.Context
}

func (p phrasebook) message(file *loadedFile, found *lint.Finding) message {
	item := &found.Item
	kind := kindOfFinding{item.Literal.Text, item.Literal.Sign, found.Warning, "", item.Value.Type(), item.Context}
	if item.Err != nil {
		kind.cause = item.Err.Msg
	}
	w := p[kind]
	if w == nil {
		w = wordsOf(file.language.dialect, found)
		if len(p) < mostPhrases {
			p[kind] = w
		}
	}
	return w.at(&item.Literal, file.text)
}

// message is an error or a warning, for any format to print.
type message struct {
	*words
	literal    string
	start, end lexer.Position // the end is just after the last character
}

// at points no further into a literal than its first escape, such as a backslash that
// joins two lines.
func (w *words) at(lit *ast.Literal, text string) message {
	plain, written := 0, text[lit.Pos.Offset:]
	for plain < min(w.to, len(written)) && written[plain] == lit.Text[plain] {
		plain++
	}
	m := message{w, lit.Text, lit.Pos, lit.Pos}
	m.start.Advance(written[:min(w.from, plain)])
	m.end.Advance(written[:plain])
	return m
}

// withHint has the hint on a line of its own, and no other control character.
func (m message) withHint() string {
	if m.hint == "" {
		return console.Printable(m.text)
	}
	return console.Printable(m.text) + "\nhint: " + console.Printable(m.hint)
}

func (m message) printText(c *console.Console, text string) {
	d := console.Diagnostic{Pos: m.start, Label: m.rule, Msg: m.text, Hint: m.hint, Text: text}
	if m.fault == nil {
		d.Label = m.level
		d.Msg += " [" + m.rule + "]"
	}
	c.Report(d)
}

func (m message) printRecord(c *console.Console) {
	var r conformance.Record
	if m.fault == nil {
		r = conformance.NewRecord(m.literal, m.value, nil)
		r.Warning, r.Message, r.Hint = m.rule, m.text, m.hint
	} else {
		r = conformance.NewRecord(m.literal, eval.Value{}, m.fault)
	}
	if m.rule == ast.ErrLimit.Error() {
		r.Input = console.Abridge(r.Input, console.ShownOfTooLong)
	}
	printRecordAt(c, &r, m.start)
}

func printRecordAt(c *console.Console, r *conformance.Record, at lexer.Position) {
	r.File, r.Line, r.Column = at.Filename, at.Line, at.Column
	c.Record(r)
}
