package examples

import (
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

// grammar has a branch for each form of literal, the longer ones first.
func (d *declaration) grammar() production {
	var fields, branches []field
	if len(d.all(aSign)) > 0 {
		fields = append(fields, field{name: "Sign", tag: "@Sign?"})
	}
	if len(d.constants) > 0 {
		branches = append(branches, field{name: "Constant", tag: "@Constant"})
	}
	branches = slices.Concat(branches, d.prefixedBranch(), d.floatBranches(), d.integerBranch())
	if len(branches) == 1 && branches[0].of != nil {
		return production{"literal", append(fields, branches[0].of.fields...)}
	}
	for i := range branches {
		switch last := len(branches) - 1; {
		case last == 0:
		case i == 0:
			branches[i].tag = "( " + branches[i].tag
		case i == last:
			branches[i].tag = "| " + branches[i].tag + " )"
		default:
			branches[i].tag = "| " + branches[i].tag
		}
	}
	return production{"literal", append(fields, branches...)}
}

func (d *declaration) prefixedBranch() []field {
	var prefixes, runs, suffixes []string
	for _, r := range d.radixes() {
		if len(r.prefixes) > 0 {
			prefixes = append(prefixes, r.name)
		}
		if len(r.afterZero) > 0 {
			prefixes = append(prefixes, "(Zero "+r.name+"Letter)")
		}
		runs, suffixes = append(runs, r.name+"Digits"), append(suffixes, d.suffixesAfter(r.base)...)
	}
	reachable := filter(d.suffixesOf(ast.Integer), func(suffix string) bool { return slices.Contains(suffixes, suffix) })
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
	return d.branch("integer", d.suffixesOf(ast.Integer), d.zeroSuffixes(), d.wholeDigits(d.bases["0"] != 0))
}

// wholeDigits is the field for those before any point.
func (d *declaration) wholeDigits(ifPadded bool) field {
	tokens := []string{"Whole"}
	if len(d.zeroSuffixes()) > 0 {
		tokens = append(tokens, "Zero")
	}
	if d.allowsPadding() || ifPadded {
		tokens = append(tokens, "Padded")
	}
	return capture("Digits", tokens...)
}

// allowsPadding reports whether a leading zero changes nothing.
func (d *declaration) allowsPadding() bool { return d.has(leadingZero) && d.bases["0"] == 0 }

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
