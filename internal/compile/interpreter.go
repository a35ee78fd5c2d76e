package compile

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/tags"
)

// Interpreter is participle's parser for a grammar, the definition of the dialect.
type Interpreter struct {
	ebnf func() string
	// parse returns a literal's parts, or else the offset of the fault.
	parse func(lexer.Lexer) (parts tags.Texts, at int, ok bool)
}

// NewInterpreterOf is [NewInterpreter] for a struct that is made at run time. Participle can
// reach such a type only as the member of a union.
func NewInterpreterOf(root reflect.Type, ebnf string, definition lexer.Definition) (Interpreter, error) {
	type member any
	type holder struct {
		Root member `parser:"@@"`
	}
	i, err := NewInterpreter[holder](definition, participle.Union[member](reflect.New(root).Elem().Interface()))
	i.ebnf = func() string { return ebnf }
	return i, err
}

// NewInterpreter builds the parser for the grammar struct G.
func NewInterpreter[G any](definition lexer.Definition, options ...participle.Option) (Interpreter, error) {
	root := reflect.TypeFor[G]()
	if root.Kind() != reflect.Struct || root.Name() == "" {
		return Interpreter{}, fmt.Errorf("the grammar is %s: make it a named struct type", root)
	}
	options = append(options, participle.Lexer(definition), participle.UseLookahead(participle.MaxLookahead))
	parser, err := participle.Build[G](options...)
	if err != nil {
		return Interpreter{}, fmt.Errorf("mend the tags of %s, whose tokens are %s: %w", root, tokenNames(definition), err)
	}
	parse := func(source lexer.Lexer) (tags.Texts, int, bool) {
		var parts tags.Texts
		tree, err := parseTree(parser, source)
		if err != nil {
			return parts, offsetOf(err), false
		}
		parts.Collect(reflect.ValueOf(tree))
		return parts, 0, true
	}
	return Interpreter{parser.String, parse}, nil
}

func parseTree[G any](parser *participle.Parser[G], source lexer.Lexer) (tree *G, err error) {
	defer func() {
		// Participle panics with an error where a branch matches nothing.
		switch cause := recover().(type) {
		case nil:
		case participle.Error:
			err = cause
		default:
			panic(cause)
		}
	}()
	tokens, err := lexer.Upgrade(source)
	if err != nil {
		return nil, err
	}
	return parser.ParseFromLexer(tokens)
}

// offsetOf returns zero for an error that has no position.
func offsetOf(err error) int {
	var fault participle.Error
	if errors.As(err, &fault) {
		return fault.Position().Offset
	}
	return 0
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
