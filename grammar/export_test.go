package grammar

import (
	"reflect"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/internal/compile"
)

// Program returns that of a dialect that builds.
func Program(d *Dialect) *compile.Program {
	p, err := d.program()
	if err != nil {
		panic(err)
	}
	return p
}

// Alphabet returns a character of each class that d's automaton tells apart.
func Alphabet(d *Dialect) []rune { return Program(d).Automaton.Alphabet() }

// NewOfType is New for a struct type that is made at run time. Participle can
// reach such a type only as the member of a union.
func NewOfType(root reflect.Type, spec Spec) *Dialect {
	type member any
	type holder struct {
		Root member `parser:"@@"`
	}
	interpret := func(definition lexer.Definition) (compile.Interpreter, error) {
		return compile.NewInterpreter[holder](definition, participle.Union[member](reflect.New(root).Elem().Interface()))
	}
	return declare(spec, grammarStruct{root, interpret}, nil)
}
