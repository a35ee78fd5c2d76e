package compile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/automaton"
)

// Declaration is what the compiler needs of a dialect. But for the first four,
// its fields are those of a grammar.Spec.
type Declaration struct {
	// Title is the name with the chosen options.
	Title string
	// Root is the grammar struct. If it is made at run time, RootEBNF stands for it in print.
	Root     reflect.Type
	RootEBNF string
	// Inherited are the examples of a parent dialect's differences. They held for
	// the parent, and need not hold under other types.
	Inherited []string

	Name             string
	Lexer            lexer.Rules
	Types            eval.Rules
	Bases            map[string]int
	Separator, Minus rune
	HasOwnSeparator  bool // it was declared, and is not the default
	IgnoredMarks     string
	Ends             []End
	DigitNames       bool
	Differences      []Difference
	Refusals         []Refusal
	GreatestBase     int
	ExponentBase     func(base int) int
}

// check refuses what can be seen to be wrong before anything is built.
func (d *Declaration) check() error {
	switch {
	case d.Name == "" || strings.ContainsAny(d.Name, "+ "):
		return errors.New(`set Spec.Name to a name without "+" or spaces`)
	case automaton.DigitValue(d.Separator) >= 0 || strings.ContainsRune("+-", d.Separator):
		return fmt.Errorf("Spec.Separator is %q: choose a character that is no digit, letter or sign", d.Separator)
	case d.Minus != 0 && (automaton.DigitValue(d.Minus) >= 0 || strings.ContainsRune("+-.", d.Minus) || d.Minus == d.Separator):
		return fmt.Errorf("Spec.Minus is %q: choose a character that is no digit, letter, point, sign or Spec.Separator", d.Minus)
	case d.GreatestBase != 0 && !isBase(d.GreatestBase):
		return fmt.Errorf("Spec.GreatestBase is %d: choose one from 2 to 36", d.GreatestBase)
	}
	for prefix, base := range d.Bases {
		if !isBase(base) || prefix == "" || prefix != strings.ToLower(prefix) {
			return fmt.Errorf("Spec.Bases gives %q the base %d: use a lower-case prefix and a base from 2 to 36", prefix, base)
		}
	}
	return cmp.Or(d.checkRefusals(), d.Types.Check(), d.checkCase())
}

func isBase(base int) bool { return 2 <= base && base <= 36 }

// names returns the suffixes and the scales.
func (d *Declaration) names() []string {
	names := slices.Sorted(maps.Keys(d.Types.Scales))
	for _, rule := range d.Types.Literals {
		names = append(names, rule.Suffixes...)
	}
	return names
}

func (d *Declaration) checkCase() error {
	for _, name := range d.names() {
		if d.Types.Name(name) != name {
			return fmt.Errorf("the rules have AnyCase, so the suffix or scale %q matches nothing: write it in lower case", name)
		}
	}
	return nil
}
