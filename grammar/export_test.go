package grammar

import (
	"reflect"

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
func Alphabet(d *Dialect) []rune { return Program(d).Automaton.Samples }

// NewOfType is New for a struct type that is made at run time.
func NewOfType(root reflect.Type, spec Spec) *Dialect {
	return compile.WithGrammar(New[struct{}](spec), root, "(made at run time)").(*Dialect)
}
