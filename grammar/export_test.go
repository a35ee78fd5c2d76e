package grammar

import (
	"reflect"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// Alphabet returns a character of each class that d's automaton tells apart.
func Alphabet(d *Dialect) []rune {
	m, err := d.build()
	if err != nil {
		panic(err)
	}
	return m.automaton.Alphabet()
}

// NewOfType is New for a struct type that is made at run time. Participle can
// reach such a type only as the member of a union.
func NewOfType(root reflect.Type, spec Spec) *Dialect {
	type member any
	type holder struct {
		Root member `parser:"@@"`
	}
	interpreterOf := func(definition lexer.Definition) (interpreter, error) {
		return newInterpreter[holder](definition, participle.Union[member](reflect.New(root).Elem().Interface()))
	}
	d := New[holder](spec)
	d.build = sync.OnceValues(func() (*machine, error) {
		m, err := newMachine(d.name, &d.spec, root, interpreterOf)
		if err == nil {
			d.shortcut.Store(m.shortcut())
		}
		return m, err
	})
	return d
}
