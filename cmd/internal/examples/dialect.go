package examples

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
)

// New returns what the printed declaration's New does.
func (f *File) New(options ...grammar.Option) *grammar.Dialect {
	d := f.declared
	spec := grammar.Spec{
		Name:      d.name,
		Lexer:     lexer.Rules{},
		Bases:     d.ownBases(),
		Separator: d.ownSeparator(),
		Types:     eval.Rules{Scales: d.scales, Constants: d.constants},
	}
	for _, s := range d.states {
		spec.Lexer[s.name] = s.rules
	}
	for _, r := range d.rules {
		var types []eval.Type
		for _, t := range r.types {
			declared, _ := t.declared()
			types = append(types, declared)
		}
		spec.Types.Literals = append(spec.Types.Literals, eval.Rule{Form: r.form, Suffixes: nonEmpty(r.suffixes), Type: types[0], Wider: types[1:]})
	}
	return compile.WithGrammar(grammar.New[struct{}](spec, options...), d.root.structType(), d.root.ebnf()).(*grammar.Dialect)
}

// ownBases returns nil if every prefix is a usual one.
func (d *declaration) ownBases() map[string]int {
	for prefix := range d.bases {
		if usualBase(prefix) == 0 {
			return d.bases
		}
	}
	return nil
}

// ownSeparator returns zero for none, and for the usual one.
func (d *declaration) ownSeparator() rune {
	if d.separator == "" || d.separator == "_" {
		return 0
	}
	return []rune(d.separator)[0]
}

func (f *field) structTag() string { return "parser:" + strconv.Quote(f.tag) }

func (f *field) partType() reflect.Type {
	if f.name == "Point" {
		return reflect.TypeFor[bool]()
	}
	return reflect.TypeFor[string]()
}

func (p *production) structType() reflect.Type {
	var fields []reflect.StructField
	for _, f := range p.fields {
		typ := f.partType()
		if f.of != nil {
			typ = reflect.PointerTo(f.of.structType())
		}
		fields = append(fields, reflect.StructField{Name: f.name, Type: typ, Tag: reflect.StructTag(f.structTag())})
	}
	return reflect.StructOf(fields)
}

// ebnf returns the tags of each struct. Participle prints only structs that have names.
func (p *production) ebnf() string {
	var tags []string
	var nested string
	for _, f := range p.fields {
		if f.of != nil {
			f.tag, nested = strings.Replace(f.tag, "@@", f.of.name, 1), nested+"\n"+f.of.ebnf()
		}
		tags = append(tags, strings.Replace(f.tag, "@", "", 1))
	}
	return p.name + " = " + strings.Join(tags, " ") + " ." + nested
}
