package examples

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
)

// production is a grammar struct.
type production struct {
	name   string
	fields []field
}

type field struct {
	name, tag string
	of        *production // nil if the field captures a part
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

// grammar has a branch for each form of literal, the longer ones first.
func (d *declaration) grammar() production {
	var fields, branches []field
	if len(d.all(aSign)) > 0 {
		fields = append(fields, field{name: "Sign", tag: "@Sign?"})
	}
	if len(d.all(aConstant)) > 0 {
		branches = append(branches, field{name: "Constant", tag: "@Constant"})
	}
	branches = slices.Concat(branches, d.prefixedBranch(), d.floatBranches(), d.integerBranch())
	switch last := len(branches) - 1; {
	case last > 0:
		for i := 1; i <= last; i++ {
			branches[i].tag = "| " + branches[i].tag
		}
		branches[0].tag = "( " + branches[0].tag
		branches[last].tag += " )"
	case last == 0 && branches[0].of != nil:
		branches = branches[0].of.fields
	}
	return production{"literal", append(fields, branches...)}
}

func (d *declaration) prefixedBranch() []field {
	var prefixes, runs, suffixes []string
	for _, n := range d.notations() {
		prefix := n.name
		if n.followsZero {
			prefix = "(Zero " + n.name + ")"
		}
		prefixes, runs = append(prefixes, prefix), append(runs, n.name+"Digits")
		suffixes = append(suffixes, d.suffixesAfter(n.base)...)
	}
	reachable := filter(d.all(aSuffix), func(suffix string) bool { return slices.Contains(suffixes, suffix) })
	return d.branch("prefixed", reachable, nil, capture("Prefix", prefixes...), capture("Digits", runs...))
}

func (d *declaration) floatBranches() (branches []field) {
	whole := d.wholeDigits(d.has(paddedFloat))
	point, fraction := capture("Point", "'.'"), capture("Fraction", "Digits")
	var exponent, anyExponent []field
	if markers := d.all(aMarker); len(markers) > 0 {
		tag := either(quoted(markers)...) + " @(('-' | '+')? Digits)"
		exponent, anyExponent = []field{{name: "Exponent", tag: tag}}, []field{{name: "Exponent", tag: "( " + tag + " )?"}}
	}
	add := func(isShown bool, name string, form ast.Form, fields []field, more []field) {
		if isShown {
			branches = append(branches, d.branch(name, d.suffixesOf(form), nil, append(fields, more...)...)...)
		}
	}
	afterWhole := fraction
	if d.has(lastPoint) {
		afterWhole.tag += "?"
	}
	add(d.has(innerPoint), "float", ast.Float, []field{whole, point, afterWhole}, anyExponent)
	add(d.has(firstPoint), "fractional", ast.Float, []field{point, fraction}, anyExponent)
	add(exponent != nil, "scientific", ast.Float|ast.Scientific, []field{whole}, exponent)
	return branches
}

func (d *declaration) integerBranch() []field {
	if !d.has(decimalDigits) {
		return nil
	}
	return d.branch("integer", d.suffixesOf(ast.Integer), d.zeroSuffixes(), d.wholeDigits(d.has(leadingZero)))
}

// wholeDigits is the field for those before any point.
func (d *declaration) wholeDigits(ifPadded bool) field {
	tokens := []string{"Whole"}
	if len(d.zeroSuffixes()) > 0 {
		tokens = append(tokens, "Zero")
	}
	if ifPadded || d.baseOf("0") == 10 {
		tokens = append(tokens, "Padded")
	}
	return capture("Digits", tokens...)
}

// branch ends some fields with the suffixes that they take. It is nil if they take none, not even "".
func (d *declaration) branch(name string, suffixes, afterZero []string, fields ...field) []field {
	if len(suffixes) == 0 {
		return nil
	}
	if named := nonEmpty(suffixes); len(named) > 0 {
		suffix := capture("Suffix", "Suffix")
		if len(named) < len(nonEmpty(d.all(aSuffix))) {
			suffix = capture("Suffix", quoted(named)...)
		} else if len(afterZero) > 0 {
			suffix = capture("Suffix", "Suffix", "ZeroSuffix")
		}
		if len(named) < len(suffixes) {
			suffix.tag += "?"
		}
		fields = append(fields, suffix)
	}
	return []field{{name: strings.ToUpper(name[:1]) + name[1:], tag: "@@", of: &production{name, fields}}}
}

func capture(part string, terms ...string) field {
	return field{name: part, tag: "@" + either(terms...)}
}

// either is a tag for one of some terms.
func either(terms ...string) string {
	if len(terms) == 1 {
		return terms[0]
	}
	return "(" + strings.Join(terms, " | ") + ")"
}

func quoted(texts []string) (terms []string) {
	for _, text := range texts {
		if strings.ContainsAny(text, `'"\`) {
			terms = append(terms, strconv.Quote(text))
		} else {
			terms = append(terms, "'"+text+"'")
		}
	}
	return terms
}
