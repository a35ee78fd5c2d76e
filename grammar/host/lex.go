package host

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/relex"
)

// definition is the host's lexer, with a dialect to read its numbers.
type definition struct {
	dialect    *grammar.Dialect
	program    *compile.Program
	rules      *relex.Rules
	symbols    map[string]lexer.TokenType
	numberType lexer.TokenType
	isDefault  bool

	operators automaton.Signs // the signs that are left to the host's rules
	ownSigns  automaton.Signs // those of them that the dialect has too
}

func define(d *grammar.Dialect, rules *lexer.StatefulDefinition, preferences []Preference) (*definition, error) {
	program, err := compile.Of(d)
	if err != nil {
		return nil, err
	}
	h := &definition{dialect: d, program: program, isDefault: rules == nil, operators: program.Operators()}
	h.ownSigns = signsOf(d, h.operators)
	if h.isDefault {
		rules, h.symbols = defaultRules(d), defaultSymbols()
	} else {
		h.symbols = rules.Symbols()
	}
	h.numberType = h.symbols[tokenName]

	declared := byName(rules)
	if declared[tokenName].Pattern != Rule(d).Pattern {
		return nil, fmt.Errorf("the lexer has no rule for the numbers of %s: add host.SimpleRule or host.Rule to it", d.Name())
	}
	rivals, err := rivalsOf(preferences, declared)
	if err != nil {
		return nil, err
	}
	isNumber := func(r lexer.Rule) bool { return r.Name == tokenName }
	h.rules = relex.Options{IsNumber: isNumber, Rivals: rivals}.Compile(rules)
	return h, nil
}

// signsOf returns the operators that some literal of d may start with.
func signsOf(d *grammar.Dialect, operators automaton.Signs) (own automaton.Signs) {
	examples := d.Examples()
	for _, sign := range operators {
		takesSign := func(lit ast.Literal) bool { return d.Accepts(string(sign) + operators.Trim(lit.Text)) }
		if slices.ContainsFunc(examples, takesSign) {
			own += automaton.Signs(sign)
		}
	}
	return own
}

// byName relies on participle, which lets no two patterns share a name.
func byName(rules *lexer.StatefulDefinition) map[string]lexer.Rule {
	named := map[string]lexer.Rule{}
	for _, state := range rules.Rules() {
		for _, rule := range state {
			named[rule.Name] = rule
		}
	}
	return named
}

func (h *definition) Symbols() map[string]lexer.TokenType { return h.symbols }

func (h *definition) Lex(filename string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return h.LexString(filename, string(text))
}

func (h *definition) LexString(filename, text string) (lexer.Lexer, error) {
	l := &tokens{definition: h, pos: lexer.Position{Filename: filename, Line: 1, Column: 1}}
	l.cursor = h.program.Cursor(text)
	l.source = h.rules.Lex(text, l.unsignedLength)
	if h.isDefault {
		if err := l.startDefault(); err != nil {
			return nil, err
		}
	}
	return l, nil
}

type tokens struct {
	*definition
	source *relex.Lexer
	cursor *compile.Cursor
	pos    lexer.Position
}

func (l *tokens) numberLength() int { return l.cursor.LengthAt(l.source.Offset) }

// unsignedLength leaves a sign to the host's rules, as only its grammar knows
// whether that is unary. It also leaves the second point of a range.
func (l *tokens) unsignedLength() int {
	before, rest := l.source.Text[:l.source.Offset], l.source.Text[l.source.Offset:]
	if l.operators.Length(rest) > 0 || rest[0] == '.' && strings.HasSuffix(before, ".") {
		return 0
	}
	return l.numberLength()
}

func (l *tokens) Next() (lexer.Token, error) {
	for l.source.Offset < len(l.source.Text) {
		start := l.source.Offset
		rule := l.nextRule()
		if l.source.Offset == start {
			return lexer.Token{}, invalidText(l.pos, l.source.Text[start:])
		}
		token := lexer.Token{Type: l.symbols[rule.Name], Value: l.source.Text[start:l.source.Offset], Pos: l.pos}
		l.pos.Advance(token.Value)
		switch {
		case rule.Dropped:
			continue
		case l.isDefault:
			return l.finishDefault(rule.Name, token)
		}
		return token, nil
	}
	return lexer.EOFToken(l.pos), nil
}

// signedNumber stands for the number's rule in a host with no token for a sign.
var signedNumber = &relex.Rule{Rule: lexer.Rule{Name: tokenName}, Number: true}

// nextRule moves past a token, if there is one, and returns its rule.
func (l *tokens) nextRule() *relex.Rule {
	rule := l.source.Next()
	if rule != nil || !l.source.Top().HasNumber {
		return rule
	}
	l.source.Offset += l.numberLength()
	return signedNumber
}

func invalidText(pos lexer.Position, rest string) error {
	return &lexer.Error{Pos: pos, Msg: fmt.Sprintf("lexer: invalid input text %.16q", rest)}
}
