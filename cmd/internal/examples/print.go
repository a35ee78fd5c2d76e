package examples

import (
	"fmt"
	"go/format"
	"go/token"
	"maps"
	"math"
	"math/big"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

const module = "github.com/numlit/numlit/"

// Go returns the source of a package whose New gives the file's dialect.
func (f *File) Go() ([]byte, error) {
	d := f.declared
	usesRatio := false
	for _, factor := range d.scales {
		usesRatio = usesRatio || !isShort(factor)
	}
	body := d.root.source() + d.constructor()
	if usesRatio {
		body += ratioSource
	}
	name := packageName(d.name)
	return format.Source(fmt.Appendf(nil, "// Package %s declares the numbers of %s: %s.\npackage %[1]s\n\n%[4]s\n%s",
		name, d.name, strings.Join(d.samples(), ", "), importsOf(body), body))
}

func packageName(dialect string) string {
	name := regexp.MustCompile(`[^\pL\d]`).ReplaceAllString(dialect, "")
	if !token.IsIdentifier(name) || name == "main" || name == "init" {
		return "lang" + name
	}
	return name
}

// samples returns the first literals that are short enough for a comment.
func (d *declaration) samples() (literals []string) {
	for _, l := range d.lines {
		if len(literals) == 0 || len(strings.Join(literals, ", ")+l.literal) < mostShown {
			literals = append(literals, l.String())
		}
	}
	return literals
}

func importsOf(body string) string {
	text := "import (\n"
	for _, path := range []string{"math", "math/big", "", "github.com/alecthomas/participle/v2/lexer", "", module + "ast", module + "eval", module + "grammar"} {
		if path == "" {
			text += "\n"
		} else if regexp.MustCompile(`[ *]` + filepath.Base(path) + `\.[A-Z]\w`).MatchString(body) {
			text += strconv.Quote(path) + "\n"
		}
	}
	return text + ")\n"
}

// raw returns a Go string, in backticks if it can be.
func raw(text string) string { return fmt.Sprintf("%#q", text) }

func (p *production) source() string {
	text, nested := "type "+p.name+" struct {\n", ""
	for _, f := range p.fields {
		typ := f.partType().String()
		if f.of != nil {
			typ, nested = "*"+f.of.name, nested+f.of.source()
		}
		text += f.name + " " + typ + " " + raw(f.structTag()) + "\n"
	}
	return text + "}\n\n" + nested
}

func (d *declaration) constructor() string {
	variables, states := d.lexerSource()
	text := "// New returns the dialect.\nfunc New(options ...grammar.Option) *grammar.Dialect {\n" + variables
	text += fmt.Sprintf("return grammar.New[literal](grammar.Spec{\nName: %q,\nLexer: lexer.Rules{\n%s},\n", d.name, states)
	text += mapSource("Bases", "int", d.ownBases(), d.all(aPrefix), strconv.Itoa)
	if separator := d.ownSeparator(); separator != 0 {
		text += fmt.Sprintf("Separator: %q,\n", separator)
	}
	text += "Types: eval.Rules{\nLiterals: []eval.Rule{\n"
	for _, r := range d.rules {
		text += r.source()
	}
	text += "},\n" + mapSource("Scales", "*big.Rat", d.scales, d.all(aSuffix), factorSource)
	text += mapSource("Constants", "float64", d.constants, d.all(aConstant), floatSource)
	return text + "},\n}, options...)\n}\n"
}

// lexerSource gives a variable to each rule that several states have.
func (d *declaration) lexerSource() (variables, states string) {
	uses := map[string]int{}
	for _, s := range d.states {
		for _, r := range s.rules {
			uses[r.Name]++
		}
	}
	for _, s := range d.states {
		var entries []string
		for _, r := range s.rules {
			entry := fmt.Sprintf("{Name: %q, Pattern: %s}", r.Name, raw(r.Pattern))
			if push, ok := r.Action.(lexer.ActionPush); ok {
				entry = fmt.Sprintf("%s, Action: lexer.Push(%q)}", entry[:len(entry)-1], push.State)
			}
			if uses[r.Name] > 1 {
				declared := strings.ToLower(r.Name) + " := lexer.Rule" + entry + "\n"
				variables, entry = strings.Replace(variables, declared, "", 1)+declared, strings.ToLower(r.Name)
			}
			entries = append(entries, entry)
		}
		states += fmt.Sprintf("%q: %s,\n", s.name, braced(entries))
	}
	return variables, states
}

// braced puts some elements on one line if that is short, and else each on its own.
func braced(elements []string) string {
	const longest = 72
	if line := strings.Join(elements, ", "); len(line) <= longest {
		return "{" + line + "}"
	}
	return "{\n" + strings.Join(elements, ",\n") + ",\n}"
}

// mapSource returns a field for a map that has entries, which keep the order of the examples.
func mapSource[V any](field, valueType string, m map[string]V, order []string, source func(V) string) string {
	if len(m) == 0 {
		return ""
	}
	keys := slices.Sorted(maps.Keys(m))
	slices.SortStableFunc(keys, func(a, b string) int { return slices.Index(order, a) - slices.Index(order, b) })
	for i, key := range keys {
		keys[i] = strconv.Quote(key) + ": " + source(m[key])
	}
	return field + ": map[string]" + valueType + braced(keys) + ",\n"
}

func (r *rule) source() string {
	var fields, types []string
	if r.form != 0 {
		fields = append(fields, "Form: ast."+map[ast.Form]string{ast.Integer: "Integer", ast.Scientific: "Scientific", ast.Float: "Float"}[r.form])
	}
	if suffixes := nonEmpty(r.suffixes); len(suffixes) > 0 {
		fields = append(fields, fmt.Sprintf("Suffixes: %#v", suffixes))
	}
	for _, t := range r.types {
		_, source := t.declared()
		types = append(types, source)
	}
	fields = append(fields, "Type: "+types[0])
	if len(types) > 1 {
		fields = append(fields, "Wider: []eval.Type"+braced(types[1:]))
	}
	return "{" + strings.Join(fields, ", ") + "},\n"
}

func isShort(factor *big.Rat) bool { return factor.Num().IsInt64() && factor.Denom().IsInt64() }

const ratioSource = `
// ratio returns a factor that is too long for big.NewRat.
func ratio(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}
`

func factorSource(factor *big.Rat) string {
	if !isShort(factor) {
		return fmt.Sprintf("ratio(%q)", factor.RatString())
	}
	return fmt.Sprintf("big.NewRat(%s, %s)", grouped(factor.Num().String()), grouped(factor.Denom().String()))
}

func grouped(digits string) string {
	for end := len(digits) - 3; end > 0 && len(digits) > 4; end -= 3 {
		digits = digits[:end] + "_" + digits[end:]
	}
	return digits
}

func floatSource(f float64) string {
	switch {
	case math.IsNaN(f):
		return "math.NaN()"
	case math.IsInf(f, 0):
		return fmt.Sprintf("math.Inf(%v)", math.Copysign(1, f))
	case f == 0 && math.Signbit(f):
		return "math.Copysign(0, -1)"
	}
	return fmt.Sprint(f)
}
