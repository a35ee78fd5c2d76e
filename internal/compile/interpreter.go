package compile

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/tags"
)

// holder leads to the grammar struct. Participle can reach a type that is known only at
// run time as the member of a union.
type (
	holder struct {
		Root member `parser:"@@"`
	}
	member any
)

// newParser builds participle's parser, the definition of the dialect.
func (p *Program) newParser() (*participle.Parser[holder], error) {
	if p.Root.Kind() != reflect.Struct || p.Root.Name()+p.RootEBNF == "" {
		return nil, fmt.Errorf("the grammar is %s: make it a named struct type", p.Root)
	}
	root := participle.Union[member](reflect.Zero(p.Root).Interface())
	parser, err := participle.Build[holder](root, participle.Lexer(p.lexer), participle.UseLookahead(participle.MaxLookahead))
	if err != nil {
		return nil, fmt.Errorf("mend the tags of %s, whose tokens are %s: %w", p.Root, tokenNames(p.lexer), err)
	}
	return parser, nil
}

// EBNF returns the grammar in participle's notation.
func (p *Program) EBNF() string {
	if p.grammar.Nameless { // participle would panic
		return cmp.Or(p.RootEBNF, "(* To see the grammar, give each of its structs a named type. *)")
	}
	return strings.SplitN(p.parser.String(), "\n", 3)[2] // after the holder and its member
}

func (p *Program) interpret(text string) (parts tags.Texts, ok bool) {
	// The copy keeps every caller's text from escaping.
	tokens, _ := p.lexer.LexString("", strings.Clone(text)) // it never fails
	parts, ok = p.parseTokens(tokens)
	if ok && p.interpreted && p.grammar.Joined {
		parts = p.withSeparators(text, parts)
	}
	return parts, ok && p.firstRefusalIn(text) == automaton.NoRefusal
}

func (p *Program) parseTokens(source lexer.Lexer) (parts tags.Texts, ok bool) {
	defer func() {
		// Participle panics with an error where a branch matches nothing.
		switch cause := recover().(type) {
		case nil, participle.Error:
		default:
			panic(cause)
		}
	}()
	tokens, err := lexer.Upgrade(source)
	if err != nil {
		return parts, false
	}
	tree, err := p.parser.ParseFromLexer(tokens)
	if err == nil {
		parts.Collect(reflect.ValueOf(tree))
	}
	return parts, err == nil
}

// withSeparators puts back those that participle has dropped between the pieces of a run.
func (p *Program) withSeparators(text string, parts tags.Texts) tags.Texts {
	spelt, _ := p.Automaton.Match(text)
	for i := range parts {
		if strings.ReplaceAll(spelt[i], string(p.Separator), "") == parts[i] {
			parts[i] = spelt[i]
		}
	}
	return parts
}

func tokenNames(definition lexer.Definition) string {
	names := maps.Clone(definition.Symbols())
	delete(names, "EOF")
	delete(names, lexer.Return().Name)
	return strings.Join(slices.Sorted(maps.Keys(names)), ", ")
}

// tokenList is a lexer that replays tokens.
type tokenList []lexer.Token

func (l *tokenList) Next() (lexer.Token, error) {
	if len(*l) == 0 {
		return lexer.EOFToken(lexer.Position{}), nil
	}
	next := (*l)[0]
	*l = (*l)[1:]
	return next, nil
}
