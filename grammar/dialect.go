// Package grammar turns the declaration of a language's numeric literals into
// a [Dialect] that parses and evaluates them.
//
// A declaration is a participle lexer, a struct with grammar tags, and a table
// of type rules: see [New]. For a language that is nearly another, see
// [Dialect.Derive]. Each built-in language has a package under this one.
package grammar

import (
	"fmt"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/pattern"
)

// Dialect reads the literals of one language, with some options chosen. It is
// immutable and safe for concurrent use. Its first use builds it, in a few
// milliseconds: make it once and keep it.
type Dialect struct {
	lazy compile.Lazy
	*declared
	ends endings
}

// declared is what the variants of a dialect share.
type declared struct {
	name    string
	spec    *Spec
	grammar grammarStruct
	chosen  []Option
	pattern func() string
}

func init() {
	compile.Of = func(d compile.Dialect) (*compile.Program, error) { return d.(*Dialect).program() }
	compile.WithGrammar = func(d compile.Dialect, root reflect.Type, ebnf string) compile.Dialect {
		declared := d.(*Dialect)
		return declare(declared.cloneSpec(), grammarStruct{root, ebnf}, declared.chosen)
	}
}

// grammarStruct is the G of New.
type grammarStruct struct {
	root reflect.Type
	ebnf string // of one that is made at run time
}

// New declares a dialect whose grammar is the struct type G, with the given
// options chosen. It builds nothing; [Dialect.Build] checks the declaration.
//
// G's fields, and those of the structs within it, capture the parts of a
// literal under the names that [ast.Literal] has for them: Sign, Prefix, Digits,
// Point, Fraction, Exponent, Suffix, Scale, Constant, Base, Width and Custom. They
// are strings, and Point may be a bool.
// Punctuation, such as an exponent's marker, stays uncaptured.
// Participle backtracks as far as it needs to.
func New[G any](spec Spec, options ...Option) *Dialect {
	return declare(spec, grammarStruct{root: reflect.TypeFor[G]()}, options)
}

// declare does not hold the inherited differences to their examples again.
func declare(spec Spec, g grammarStruct, options []Option, inherited ...Difference) *Dialect {
	spec.Options = append(slices.Clip(spec.Options), Lenient)
	optionErr := spec.checkOptions(options)
	spec.Types.Lenient = slices.Contains(options, Lenient)
	shared := &declared{name: spec.Name, spec: &spec, grammar: g, chosen: slices.Clone(options)}
	for _, option := range spec.Options {
		if slices.Contains(options, option) {
			shared.name += "+" + string(option)
		}
	}
	own := endings{own: spec.Ends}
	d := shared.builtBy(own, func() (*compile.Program, error) {
		if optionErr != nil {
			return nil, optionErr
		}
		if err := checkEnds(spec.Ends); err != nil {
			return nil, fmt.Errorf("dialect %s: Spec.Ends: %w", shared.name, err)
		}
		declaration := spec.declaration(shared.name, g)
		declaration.Ends = own.rules()
		for _, difference := range inherited {
			declaration.Inherited = append(declaration.Inherited, difference.Example)
		}
		p, err := compile.Compile(declaration)
		if err != nil {
			return nil, fmt.Errorf("dialect %s: %w", shared.name, err)
		}
		return p, nil
	})
	shared.pattern = sync.OnceValue(func() (text string) {
		if p, err := d.program(); err == nil {
			text, _ = pattern.Of(p)
		}
		return text
	})
	return d
}

// builtBy returns a dialect whose first use calls build.
func (shared *declared) builtBy(ends endings, build func() (*compile.Program, error)) *Dialect {
	d := &Dialect{declared: shared, ends: ends}
	d.lazy.Set(build)
	return d
}

func (d *Dialect) program() (*compile.Program, error) { return d.lazy.Program() }

// Build builds d now rather than on first use. It reports what is wrong with
// the declaration or the options, and what to change. Every method that reads
// a literal then returns that same error.
func (d *Dialect) Build() error {
	_, err := d.program()
	return err
}

// Name returns the language's name and the chosen options: "rhai+no_float".
func (d *Dialect) Name() string { return d.name }

// Options returns all the options that the language has, chosen or not.
func (d *Dialect) Options() []Option { return slices.Clone(d.spec.Options) }

// Rules returns a copy of the type rules, which is an evaluator by itself.
func (d *Dialect) Rules() eval.Rules {
	r := d.spec.Types
	r.Literals, r.Host = slices.Clone(r.Literals), slices.Clone(r.Host)
	r.Constants, r.Aliases = maps.Clone(r.Constants), maps.Clone(r.Aliases)
	for i := range r.Literals {
		rule := &r.Literals[i]
		rule.Suffixes, rule.Wider = slices.Clone(rule.Suffixes), slices.Clone(rule.Wider)
		if rule.Limit != nil {
			rule.Limit = new(big.Int).Set(rule.Limit)
		}
	}
	r.Scales = maps.Clone(r.Scales)
	for suffix, factor := range r.Scales {
		if factor != nil {
			r.Scales[suffix] = new(big.Rat).Set(factor)
		}
	}
	return r
}

// Type returns the language's type of the given name or alias.
func (d *Dialect) Type(name string) (eval.Type, error) {
	if t, ok := d.spec.Types.Aliases[name]; ok {
		return t, nil
	}
	var names []string
	for _, t := range d.spec.Types.Types() {
		if t.Name() == name {
			return t, nil
		}
		names = append(names, t.Name())
	}
	names = append(names, slices.Sorted(maps.Keys(d.spec.Types.Aliases))...)
	return eval.Type{}, fmt.Errorf("%s has no type %q; its types are %s", d.name, name, strings.Join(names, ", "))
}

// Examples returns a short literal of each shape that the grammar has: each
// combination of parts, base, suffix and constant. Like EBNF and Pattern, it
// returns nothing if d does not build.
func (d *Dialect) Examples() []ast.Literal {
	if p, err := d.program(); err == nil {
		return slices.Clone(p.Examples)
	}
	return nil
}

// EBNF returns the grammar in participle's notation, which needs a name for each struct
// type. If one has none, it returns a comment that says so.
func (d *Dialect) EBNF() string {
	if p, err := d.program(); err == nil {
		return p.EBNF()
	}
	return ""
}

// Pattern returns a regular expression for exactly the texts that Parse accepts and
// that start with no sign. It has no anchors and no capturing groups. Go, Python and
// JavaScript read it alike, and its match at an offset is the longest literal there.
// The first call searches for a short one, which may take a tenth of a second.
//
// It takes other texts too if d has a written base, as in 16#FF, or a set such as \pL,
// or if d is very large. "numlit grammar --regex" then says so.
func (d *Dialect) Pattern() string { return d.pattern() }

// Lexer returns a copy of the rules that split a literal into tokens.
func (d *Dialect) Lexer() lexer.Rules { return compile.CloneRules(d.spec.Lexer) }

// Interpreted returns the same dialect, run by participle alone. It is
// hundreds of times slower, and is what the compiled path is tested against.
func (d *Dialect) Interpreted() *Dialect {
	return d.builtBy(d.ends, func() (*compile.Program, error) {
		p, err := d.program()
		if err != nil {
			return nil, err
		}
		return p.Interpreted(), nil
	})
}
