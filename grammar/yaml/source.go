package yaml

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// The pieces of a plain scalar. Each stops before a colon, which may end a key.
const (
	blockText = `[^\s#](?:[^\s:]|[ \t]+[^\s:#])*`
	flowText  = `[^\s#,\[\]{}](?:[^\s:,\[\]{}]|[ \t]+[^\s:#,\[\]{}])*`
)

const (
	quoted        = `"(?:[^"\\]|\\(?s:.))*"|'(?:[^']|'')*'`
	anchorName    = `[^\s,\[\]{}]+`
	tag           = `!(?:<[^\s>]*>|[^\s,\[\]{}]*)`
	blockHeader   = `[|>][-+0-9]*`
	byteOrderMark = `\x{FEFF}?` // each document may start with one
)

// Templates, as Helm and Jinja write them, are no YAML, but are in many such files.
const (
	template        = `\{\{(?:[^{}]|\{[^{}]*\})*\}\}`
	templateActions = `(?:\{\{[^{}\r\n]*\}\}[ \t]*)+`
	templateComment = `\{\{-? */\*(?:[^*]|\*+[^*/])*\*+/ *-?\}\}`
)

// What must follow some tokens.
const (
	blankNext   = `\s|$`
	flowEndNext = `[\s,\[\]{}]|$`
	lineEndNext = `[\r\n]|$`
	keyBelow    = `[ \t]*(?:#[^\r\n]*)?[\r\n]\s*(?:[&!]\S*[ \t]+)?\S+[ \t]*:(?:\s|$)`
	// After a float's tag, 0x10 is no number.
	floatNext = `\s+[-+]?(?:[1-9.]|0(?:[^box]|$))`
)

func source() grammar.Source {
	return grammar.Source{
		Extensions:   []string{".yaml", ".yml"},
		Expectations: expectations(),
		Lexer:        sourceLexer(),
		Conditions: []grammar.Condition{
			{Rule: "Number", NotAfter: []string{"Tag"}},
			{Rule: "DocumentMark", AtLineStart: true, Before: blankNext},
			{Rule: "Directive", AtLineStart: true},
			{Rule: "Dash", Before: blankNext},
			{Rule: "Question", Before: blankNext},
			{Rule: "Colon", Before: blankNext},
			{Rule: "FlowColon", Before: flowEndNext},
			{Rule: "AdjacentColon", After: []string{"Quoted", "Close"}}, // {"a":1}
			{Rule: "IntegerTag", Before: blankNext},
			{Rule: "FloatTag", Before: floatNext},
			{Rule: "MappingTag", Before: keyBelow},
			{Rule: "headerComment", After: []string{"CommentedHeader"}},
			{Rule: "templateLine", Before: lineEndNext},
		},
		Layout: grammar.Layout{
			Keys:     []string{"Colon", "FlowColon", "AdjacentColon", "Question"},
			Bullets:  []string{"Dash", "Comma"},
			Indented: []string{"plain scalar", "block scalar"},
		},
		// By YAML 1.1, a document without directives has those of the one before it.
		Versions:   grammar.Versions{Directive: "Directive", Text: "%YAML 1.1", Dialect: "yaml11"},
		TypedAfter: map[string]eval.Type{"FloatTag": eval.Float("float", 64)},
		Readers:    map[string]string{"yaml": "YAML 1.2", "yaml11": "YAML 1.1", "javascript": "JavaScript"},
		Lookalikes: lookalikes(),
	}
}

func sourceLexer() lexer.Rules {
	plain := lexer.Push("plain scalar")
	plainInFlow := lexer.Push("flow scalar")
	blank := lexer.Rule{Name: "blank", Pattern: `\s+`}
	templateLine := lexer.Rule{Name: "templateLine", Pattern: templateComment + `|` + templateActions}
	documentMark := lexer.Rule{Name: "DocumentMark", Pattern: byteOrderMark + `---|\.\.\.`}
	colon := lexer.Rule{Name: "Colon", Pattern: `:`}
	flowColon := lexer.Rule{Name: "FlowColon", Pattern: `:`}
	open := lexer.Rule{Name: "Open", Pattern: `[\[{]`, Action: lexer.Push("flow collection")}
	endOfFile := lexer.Rule{Name: "EndOfFile", Pattern: `\z`, Action: lexer.Pop()}
	return lexer.Rules{
		"Root": {
			{Name: "headerComment", Pattern: `[^\r\n]+|\s`, Action: lexer.Push("block scalar")},
			lexer.Include("node"),
			{Name: "Number", Action: plain},
			colon,
			{Name: "Dash", Pattern: `-`},
			documentMark,
			{Name: "Directive", Pattern: byteOrderMark + `%[^#\r\n]*`},
			templateLine,
			{Name: "Template", Pattern: template, Action: plain},
			open,
			{Name: "CommentedHeader", Pattern: blockHeader + `[ \t]+#`},
			{Name: "BlockHeader", Pattern: blockHeader, Action: lexer.Push("block scalar")},
			{Name: "Text", Pattern: blockText, Action: plain},
		},
		"plain scalar": {
			blank,
			popping(colon),
			popping(documentMark),
			{Name: "Text", Pattern: blockText},
			lexer.Return(),
		},
		"block scalar": {
			blank,
			popping(documentMark),
			templateLine,
			{Name: "Line", Pattern: `[^\r\n]+`},
		},
		"flow collection": {
			lexer.Include("node"),
			{Name: "Number", Action: plainInFlow},
			flowColon,
			{Name: "AdjacentColon", Pattern: `:`},
			{Name: "Comma", Pattern: `,`},
			{Name: "Template", Pattern: template, Action: plainInFlow},
			open,
			{Name: "Close", Pattern: `[\]}]`, Action: lexer.Pop()},
			{Name: "FlowText", Pattern: flowText, Action: plainInFlow},
			endOfFile,
		},
		"flow scalar": {
			blank,
			popping(flowColon),
			{Name: "FlowText", Pattern: flowText},
			{Name: "Template", Pattern: template},
			endOfFile,
			lexer.Return(),
		},
		// What may start a node both in a block and in a flow collection.
		"node": {
			blank,
			{Name: "comment", Pattern: byteOrderMark + `#[^\r\n]*`},
			{Name: "Quoted", Pattern: quoted},
			{Name: "Anchor", Pattern: `&` + anchorName},
			{Name: "Alias", Pattern: `\*[^\s,\[\]{}]*[^\s,\[\]{}:]`},
			{Name: "Question", Pattern: `\?`},
			{Name: "IntegerTag", Pattern: `!!int|!<tag:yaml\.org,2002:int>`},
			{Name: "FloatTag", Pattern: `(?:!!float|!<tag:yaml\.org,2002:float>)(?:\s+&` + anchorName + `)?`},
			{Name: "MappingTag", Pattern: tag},
			{Name: "Tag", Pattern: tag + `(?:\s+&` + anchorName + `)?`},
		},
	}
}

func popping(rule lexer.Rule) lexer.Rule {
	rule.Action = lexer.Pop()
	return rule
}
