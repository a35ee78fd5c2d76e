package grammar

import (
	"errors"
	"reflect"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar/internal/tags"
)

// interpreter is participle's parser for a grammar, the definition of the dialect.
type interpreter struct {
	ebnf func() string
	// parse returns a literal's parts, or else the offset of the fault.
	parse func(lexer.Lexer) (parts tags.Texts, at int, ok bool)
}

func interpreterOf[G any](definition lexer.Definition) (interpreter, error) {
	parser, err := participle.Build[G](participle.Lexer(definition), participle.UseLookahead(participle.MaxLookahead))
	if err != nil {
		return interpreter{}, err
	}
	parse := func(source lexer.Lexer) (parts tags.Texts, at int, ok bool) {
		defer func() {
			// Participle panics with an error where a branch matches nothing.
			if cause := recover(); cause != nil {
				if _, own := cause.(participle.Error); !own {
					panic(cause)
				}
			}
		}()
		var tree *G
		tokens, err := lexer.Upgrade(source)
		if err == nil {
			tree, err = parser.ParseFromLexer(tokens)
		}
		if fault := participle.Error(nil); errors.As(err, &fault) {
			at = fault.Position().Offset
		} else if err == nil {
			parts.Collect(reflect.ValueOf(tree))
		}
		return parts, at, err == nil
	}
	return interpreter{parser.String, parse}, nil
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
