package compile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/speller"
	"github.com/numlit/numlit/internal/tags"
)

// findExamples lists the examples of each shape, in order, and then their negatives.
func (p *Program) findExamples() {
	if p.bases[zeroPrefix] != 0 {
		p.BareZero = !slices.ContainsFunc(p.Automaton.Shapes, func(shape automaton.Shape) bool {
			return p.hasPrefix(p.Example(shape.Example), zeroPrefix)
		})
	}
	p.Examples = make([]ast.Literal, 0, 2*len(p.Automaton.Shapes))
	for i := range p.Automaton.Shapes {
		p.addExamples(&p.Automaton.Shapes[i])
	}
	p.addPaddedExamples()

	minuses := []string{"-"}
	if p.Minus != 0 {
		minuses = []string{string(p.Minus), "-"}
	}
	signed := map[string]bool{} // where a sign makes a shape of its own
	for _, lit := range p.Examples {
		if lit.Sign != "" {
			signed[lit.Text] = true
		}
	}
	for _, positive := range p.Examples {
		for _, minus := range minuses {
			if negative := p.Example(minus + positive.Text); negative.Sign == "-" {
				if !signed[negative.Text] {
					p.Examples = append(p.Examples, negative)
				}
				break
			}
		}
	}
}

// Example returns the zero Literal for a text that the grammar rejects. It keeps
// one with a digit or a prefix that has no meaning, for checkExamples.
func (p *Program) Example(text string) ast.Literal {
	lit, _, _ := p.parse(text)
	return lit
}

func (p *Program) hasPrefix(lit ast.Literal, key string) bool {
	return string(p.appendKey(nil, lit.Prefix)) == key
}

// addExamples adds one for each base that the automaton does not tell apart.
func (p *Program) addExamples(shape *automaton.Shape) {
	lit := p.Example(shape.Example)
	switch {
	case lit.Text == "":
	case shape.Holds(tags.Base):
		p.Examples = append(p.Examples, p.inEachBase(lit)...)
	default:
		p.Examples = append(p.Examples, lit)
	}
}

// addPaddedExamples adds those whose prefix is a bare zero. A speller takes the first
// that suits, so they come after the other prefixes if some literal ignores its zero.
func (p *Program) addPaddedExamples() {
	var padded []ast.Literal
	at := slices.IndexFunc(p.Examples, func(lit ast.Literal) bool { return lit.Prefix != "" })
	for _, lit := range p.Examples {
		if !p.BareZero || lit.Form() != ast.PlainInteger || lit.Digits == "" {
			continue
		}
		switch other := p.Example(speller.Respell(lit, zeroPrefix+lit.Digits, "", "")); {
		case other.Prefix == zeroPrefix:
			padded = append(padded, other)
		case other.Text != "":
			at = -1
		}
	}
	if at < 0 {
		at = len(p.Examples)
	}
	p.Examples = slices.Insert(p.Examples, at, padded...)
}

// inEachBase returns lit with each numeral that is a base, or lit alone if none is.
func (p *Program) inEachBase(lit ast.Literal) (all []ast.Literal) {
	// A width comes first, and may have the same digits.
	afterWidth := max(0, strings.Index(lit.Text, lit.Width)+len(lit.Width))
	if !strings.Contains(lit.Text[afterWidth:], lit.Prefix) {
		afterWidth = 0
	}
	for base := 2; base <= p.BaseLimit(); base++ {
		text := lit.Text[:afterWidth] + strings.Replace(lit.Text[afterWidth:], lit.Prefix, strconv.Itoa(base), 1)
		if based := p.Example(text); based.Base == base && based.Prefix != "" {
			all = append(all, based)
		}
	}
	if len(all) == 0 {
		return []ast.Literal{lit}
	}
	return all
}

// exampleOf returns a literal of a shape, as if no leading zero could change its base.
func (p *Program) exampleOf(shape *automaton.Shape) ast.Literal {
	lit := p.Example(shape.Example)
	if !shape.Holds(tags.Prefix) && !shape.Holds(tags.Base) {
		lit.Prefix = ""
		lit.Base = 10
	}
	return lit
}

// Signs returns every sign of the dialect.
func (d *Declaration) Signs() automaton.Signs { return automaton.SignsWith(d.Minus) }

// Operators returns the signs that may also be binary operators. A minus that the dialect
// has beside "-" is one. A minus that it has instead, as Standard ML has "~",
// is not: it is there to tell a sign from a subtraction.
func (p *Program) Operators() automaton.Signs {
	for _, example := range p.Examples {
		unsigned, found := strings.CutPrefix(example.Text, string(p.Minus))
		if found && p.Accepts("-"+unsigned) {
			return p.Signs()
		}
	}
	return automaton.SignsWith(0)
}
