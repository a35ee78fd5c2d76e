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
	"github.com/numlit/numlit/eval"
)

const module = "github.com/numlit/numlit/"

// Go returns the source of a package whose New gives the file's dialect.
func (f *File) Go() ([]byte, error) {
	d := f.declared
	body := d.root.source() + d.constructor()
	if strings.Contains(body, `: ratio("`) {
		body += ratioSource
	}
	name := packageName(d.spec.Name)
	return format.Source(fmt.Appendf(nil, "// Package %s declares the numbers of %s: %s.\npackage %[1]s\n\n%[4]s\n%s",
		name, d.spec.Name, strings.Join(d.samples(), ", "), importsOf(body), body))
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

func (p *production) source() string {
	text, nested := "type "+p.name+" struct {\n", ""
	for _, f := range p.fields {
		typ := f.partType().String()
		if f.of != nil {
			typ, nested = "*"+f.of.name, nested+f.of.source()
		}
		text += fmt.Sprintf("%s %s %#q\n", f.name, typ, f.structTag())
	}
	return text + "}\n\n" + nested
}

func (d *declaration) constructor() string {
	variables, states := lexerSource(d.spec.Lexer)
	text := "// New returns the dialect.\nfunc New(options ...grammar.Option) *grammar.Dialect {\n" + variables
	text += fmt.Sprintf("return grammar.New[literal](grammar.Spec{\nName: %q,\nLexer: lexer.Rules{\n%s},\n", d.spec.Name, states)
	text += mapSource("Bases", "int", d.spec.Bases, slices.Sorted(maps.Keys(d.spec.Bases)), strconv.Itoa)
	if d.spec.Separator != 0 {
		text += fmt.Sprintf("Separator: %q,\n", d.spec.Separator)
	}
	text += "Types: eval.Rules{\nLiterals: []eval.Rule{\n"
	for _, r := range d.spec.Types.Literals {
		text += ruleSource(r)
	}
	text += "},\n" + mapSource("Scales", "*big.Rat", d.spec.Types.Scales, d.all(aSuffix), factorSource)
	text += mapSource("Constants", "float64", d.spec.Types.Constants, d.all(aConstant), floatSource)
	return text + "},\n}, options...)\n}\n"
}

// lexerSource puts Root first, and gives a variable to each rule that several states have.
func lexerSource(rules lexer.Rules) (variables, states string) {
	uses := map[string]int{}
	for _, r := range slices.Concat(slices.Collect(maps.Values(rules))...) {
		uses[r.Name]++
	}
	others := filter(slices.Sorted(maps.Keys(rules)), func(state string) bool { return state != "Root" })
	for _, state := range append([]string{"Root"}, others...) {
		var entries []string
		for _, r := range rules[state] {
			entry := fmt.Sprintf("{Name: %q, Pattern: %#q}", r.Name, r.Pattern)
			if push, ok := r.Action.(lexer.ActionPush); ok {
				entry = fmt.Sprintf("{Name: %q, Pattern: %#q, Action: lexer.Push(%q)}", r.Name, r.Pattern, push.State)
			}
			if uses[r.Name] > 1 {
				declared := strings.ToLower(r.Name) + " := lexer.Rule" + entry + "\n"
				variables, entry = strings.Replace(variables, declared, "", 1)+declared, strings.ToLower(r.Name)
			}
			entries = append(entries, entry)
		}
		states += fmt.Sprintf("%q: %s,\n", state, braced(entries))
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

// mapSource returns a field for a map that has entries, in the given order.
func mapSource[V any](field, valueType string, m map[string]V, order []string, source func(V) string) string {
	if len(m) == 0 {
		return ""
	}
	var entries []string
	for _, key := range order {
		if value, ok := m[key]; ok {
			entries = append(entries, strconv.Quote(key)+": "+source(value))
		}
	}
	return field + ": map[string]" + valueType + braced(entries) + ",\n"
}

var formNames = map[ast.Form]string{ast.Integer: "Integer", ast.Scientific: "Scientific", ast.Float: "Float"}

func ruleSource(r eval.Rule) string {
	text := "{"
	if r.Form != 0 {
		text += "Form: ast." + formNames[r.Form] + ", "
	}
	if len(r.Suffixes) > 0 {
		text += fmt.Sprintf("Suffixes: %#v, ", r.Suffixes)
	}
	text += "Type: " + typeSource(r.Type)
	var wider []string
	for _, t := range r.Wider {
		wider = append(wider, typeSource(t))
	}
	if len(wider) > 0 {
		text += ", Wider: []eval.Type" + braced(wider)
	}
	return text + "},\n"
}

func typeSource(t eval.Type) string {
	switch {
	case t.Kind() == eval.DecimalKind:
		return fmt.Sprintf("eval.BigDecimal(%q)", t.Name())
	case t.Kind() == eval.FloatKind:
		return fmt.Sprintf("eval.Float(%q, %d)", t.Name(), t.Bits())
	case t.Bits() == 0:
		return fmt.Sprintf("eval.Unbounded(%q)", t.Name())
	case t.IsUnsigned():
		return fmt.Sprintf("eval.Unsigned(%q, %d)", t.Name(), t.Bits())
	}
	return fmt.Sprintf("eval.Signed(%q, %d)", t.Name(), t.Bits())
}

const ratioSource = `
// ratio returns a factor that is too long for big.NewRat.
func ratio(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}
`

func factorSource(factor *big.Rat) string {
	if !factor.Num().IsInt64() || !factor.Denom().IsInt64() {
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
