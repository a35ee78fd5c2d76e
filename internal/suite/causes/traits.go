package causes

// A trait is something that a case has and that a fault could depend on, such
// as a minus, a leading zero or a value that needs rounding.

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/suite/loose"
	"github.com/numlit/numlit/internal/suite/record"
)

type trait struct {
	text string  // goes on from "it"
	cost float64 // of traits that explain as much, the cheapest is named
}

// The costs of traits.
const (
	telling  = 0.1 // faults often hang on it
	broad    = 0.3
	narrow   = 0.6
	specific = 0.9
	lacking  = 3.0 // what a literal lacks is named only if it explains clearly more
)

// isFarFetched reports whether a fault would seldom hang on t.
func (t trait) isFarFetched() bool { return t.cost > narrow }

type traits []trait

func (t *traits) addIf(has bool, cost float64, text string) {
	if has {
		t.add(cost, text)
	}
}

func (t *traits) add(cost float64, text string) { *t = append(*t, trait{text, cost}) }

func (t traits) include(others traits) bool {
	return !slices.ContainsFunc(others, func(other trait) bool { return !slices.Contains(t, other) })
}

// addsTo reports whether t has something that others have not. A lack is nothing.
func (t traits) addsTo(others traits) bool {
	return slices.ContainsFunc(t, func(own trait) bool { return own.cost != lacking && !slices.Contains(others, own) })
}

// addPart notes that a literal has a part, or that it lacks it.
func (t *traits) addPart(has bool, article, part string) {
	t.addIf(has, broad, "has "+article+" "+part)
	t.addIf(!has, lacking, "has no "+part)
}

// Observer finds the traits of one dialect's cases.
type Observer struct {
	dialect    *grammar.Dialect
	rules      eval.Rules
	loose      *loose.Filter
	separators *strings.Replacer // takes them out
}

// NewObserver returns the observer of a dialect.
func NewObserver(d *grammar.Dialect) *Observer {
	separator := '_'
	for _, example := range d.Examples() {
		separator = cmp.Or(example.Separator, separator)
	}
	return &Observer{
		dialect:    d,
		rules:      d.Rules(),
		loose:      loose.New(d),
		separators: strings.NewReplacer(string(separator), "", "_", ""),
	}
}

func (o *Observer) traitsOf(c record.Record) traits {
	var t traits
	o.addSpelling(&t, c.Input)
	lit, err := o.dialect.Parse(c.Input)
	if err != nil {
		o.addFault(&t, c.Input, err)
		return t
	}
	o.addParts(&t, lit)
	o.addType(&t, lit, c)
	o.addValue(&t, lit)
	o.addSize(&t, lit)
	return t
}

// spellings are matched against a text without its separators.
var spellings = []struct {
	pattern *regexp.Regexp
	trait   trait
}{
	{regexp.MustCompile(`^\+`), trait{"has a plus sign", broad}},
	{regexp.MustCompile(`\.$`), trait{"ends in a point", telling}},
	{regexp.MustCompile(`^[-+]?\.`), trait{"starts with a point", telling}},
	{regexp.MustCompile(`^[-+]?0\d`), trait{"has a leading zero", telling}},
	{regexp.MustCompile(`^[-+]?0\d*[89]`), trait{"has an 8 or a 9 after a leading zero", narrow}},
	{regexp.MustCompile(`\s`), trait{"has a space", broad}},
	{regexp.MustCompile(`[^\x00-\x7F]`), trait{"has a character outside ASCII", broad}},
}

// addSpelling adds what can be seen in any text, valid or not.
func (o *Observer) addSpelling(t *traits, text string) {
	bare := o.separators.Replace(text)
	for _, s := range spellings {
		t.addIf(s.pattern.MatchString(bare), s.trait.cost, s.trait.text)
	}
	signed := strings.IndexAny(text, o.loose.Signs) == 0
	t.addIf(signed && text[0] != '+', broad, "has a minus sign")
	t.addIf(signed, narrow, "has a sign")
	t.addIf(!signed, lacking, "has no sign")
	t.addPart(bare != text, "a", "separator")
	t.addIf(strings.ContainsFunc(text, unicode.IsUpper), narrow, "has a capital letter")
	for _, length := range []int{100, 1000} {
		t.addIf(len(text) > length, narrow, fmt.Sprintf("is over %d bytes long", length))
	}
	if bare != text {
		o.addSeparatorPlaces(t, text)
	}
}

func (o *Observer) addSeparatorPlaces(t *traits, text string) {
	isSeparator := func(char rune) bool { return o.separators.Replace(string(char)) == "" }
	var previous rune
	afterSeparator := false
	for _, char := range text {
		separates := isSeparator(char)
		t.addIf(separates && afterSeparator, narrow, "has two separators together")
		t.addIf(separates && unicode.IsLetter(previous), narrow, "has a separator after a letter")
		t.addIf(afterSeparator && unicode.IsLetter(char), narrow, "has a separator before a letter")
		t.addIf(separates && previous == '.' || afterSeparator && char == '.', narrow, "has a separator beside a point")
		previous = char
		afterSeparator = separates
	}
	t.addIf(afterSeparator, narrow, "ends in a separator")
}

// topics gather the diagnostics that have a word in common.
var topics = []struct{ word, text string }{
	{"separat", "has a misplaced separator"},
	{"point", "has a fault at its point"},
	{"exponent", "has a fault in its exponent"},
	{"prefix", "has a fault at its prefix"},
	{"suffix", "has a wrong suffix"},
	{" sign", "has a wrong sign"},
	{"missing", "lacks a part"},
	{"is not a", "has a wrong digit"},
	{" case", "has a letter in the wrong case"},
}

var quoted = regexp.MustCompile(`"(\\.|[^"\\])*"|'(\\.|[^'\\])+'|'''| \(U\+\w+\)`)

// addFault adds what is wrong with a text that is no literal.
func (o *Observer) addFault(t *traits, text string, err error) {
	var fault *ast.Error
	if !errors.As(err, &fault) || !errors.Is(err, ast.ErrSyntax) {
		return
	}
	t.addIf(o.loose.CouldBeCode(text), broad, "could be an expression or a name")
	t.addIf(o.isSum(text), telling, "is a sum or a difference")
	t.addIf(o.hasStraySeparator(text), broad, "has a stray separator")
	message := quoted.ReplaceAllString(fault.Msg, "…")
	message, _, _ = strings.Cut(message, ";")
	t.add(telling, "has the fault “"+message+"”")
	for _, topic := range topics {
		t.addIf(strings.Contains(message, topic.word), narrow, topic.text)
	}
}

// isSum reports whether a text is two literals with a sign between them.
func (o *Observer) isSum(text string) bool {
	const mostSigns = 4
	for _, sign := range innerSign.FindAllStringIndex(text, mostSigns) {
		at := sign[1] - 1
		if o.dialect.Accepts(text[:at]) && o.dialect.Accepts(text[at+1:]) {
			return true
		}
	}
	return false
}

var innerSign = regexp.MustCompile(`.[-+]`)

// hasStraySeparator reports whether a text would be a literal without separators.
func (o *Observer) hasStraySeparator(text string) bool {
	bare := o.separators.Replace(text)
	return bare != text && o.dialect.Accepts(bare)
}

func (o *Observer) addParts(t *traits, lit ast.Literal) {
	t.addPart(lit.Prefix != "", "a", "prefix")
	t.addPart(lit.Point, "a", "point")
	t.addPart(lit.Exponent != "", "an", "exponent")
	t.addPart(lit.Suffix+lit.Scale != "", "a", "suffix")
	t.addIf(lit.Scale != "", narrow, "has the scale "+lit.Scale)
	t.add(narrow, fmt.Sprintf("is in base %d", cmp.Or(lit.Base, 10)))
	t.addIf(lit.Prefix != "", specific, "has the prefix "+lit.Prefix)
	t.addIf(lit.Suffix != "", narrow, "has the suffix "+lit.Suffix)
	t.addIf(lit.Constant != "", broad, "is a named constant")
	t.addIf(lit.Constant != "", narrow, "is the constant "+lit.Constant)
	t.addIf(lit.Width != "", broad, "has a width")
	t.addIf(lit.Custom != "", broad, "is in the language's own notation")
	t.addIf(lit.Point && lit.Fraction == "", broad, "has no digit after its point")
	t.addIf(lit.Point && lit.Digits == "", broad, "has no digit before its point")

	fraction := o.separators.Replace(lit.Fraction)
	t.addIf(fraction != lit.Fraction, narrow, "has a separator in its fraction")
	t.addIf(strings.HasSuffix(fraction, "0"), narrow, "has a fraction that ends in 0")
	digits := len(o.separators.Replace(lit.Digits)) + len(fraction)
	for _, count := range []int{1, 9, 15, 19, 40} {
		t.addIf(digits > count, narrow, fmt.Sprintf("has %d digits or more", count+1))
	}

	exponent := o.separators.Replace(lit.Exponent)
	size := strings.TrimLeft(exponent, o.loose.Signs)
	t.addIf(exponent != lit.Exponent, narrow, "has a separator in its exponent")
	t.addIf(strings.HasPrefix(exponent, "+"), narrow, "has a plus in its exponent")
	t.addIf(size != exponent && exponent[0] != '+', narrow, "has a negative exponent")
	t.addIf(size == exponent && size != "", narrow, "has an exponent without a sign")
	for _, count := range []int{3, 5, 10, 19} {
		t.addIf(len(size) >= count, narrow, fmt.Sprintf("has an exponent of %d digits or more", count))
	}
}

var kindNames = map[eval.Kind]string{
	eval.IntegerKind:   "is an integer",
	eval.FloatKind:     "is a float",
	eval.ImaginaryKind: "is imaginary",
	eval.DecimalKind:   "is a decimal",
	eval.RationalKind:  "is a rational",
}

// addType goes by the type rule where a literal is out of range, and so has no type.
func (o *Observer) addType(t *traits, lit ast.Literal, c record.Record) {
	if rule, ok := o.rules.RuleFor(lit); ok {
		t.add(broad, kindNames[rule.Type.Kind()])
		t.add(narrow, "has the type "+cmp.Or(c.Type, rule.Type.Name()))
	}
}

func (o *Observer) addValue(t *traits, lit ast.Literal) {
	v, err := o.dialect.EvalLiteral(lit)
	if err != nil {
		return
	}
	switch v.Loss() {
	case eval.Exact:
	case eval.Rounded:
		t.add(broad, "needs rounding")
	case eval.Underflow:
		t.add(broad, "is too small for its type")
	default:
		t.add(telling, "is beyond its type's range")
	}
	value := v.String()
	isZero := strings.Trim(value, "-0.") == ""
	t.addIf(isZero, broad, "is zero")
	t.addIf(isZero && value[0] == '-', telling, "is a negative zero")
	if v.Type().Bits() != 0 { // the ends of any other may be slow to print
		least, greatest, _ := v.Type().Range()
		t.addIf(value == least.String(), broad, "is its type's least value")
		t.addIf(value == greatest.String(), broad, "is its type's greatest value")
	}
	if v.Type().Kind() != eval.IntegerKind {
		t.addIf(tiny.MatchString(value), narrow, "is below 1e-299")
		t.addIf(v.Type().Bits() > 32 && outgrowsFloat32(value), narrow, "does not fit a 32-bit float")
		return
	}
	whole, ok := new(big.Int).SetString(value, 10)
	for _, bits := range []int{31, 32, 53, 63, 64} {
		t.addIf(ok && whole.BitLen() > bits, narrow, fmt.Sprintf("needs over %d bits", bits))
	}
}

// addSize notes an integer that only an unsigned type of a usual width holds.
// It goes by the digits, as such a literal may well be out of range.
func (o *Observer) addSize(t *traits, lit ast.Literal) {
	const mostDigits = 1000
	if lit.Point || lit.Exponent != "" || len(lit.Digits) > mostDigits {
		return
	}
	whole, ok := new(big.Int).SetString(o.separators.Replace(lit.Digits), cmp.Or(lit.Base, 10))
	for _, bits := range []int{32, 64} {
		t.addIf(ok && whole.BitLen() == bits, specific, fmt.Sprintf("needs exactly %d bits", bits))
	}
}

// outgrowsFloat32 reports whether a 32-bit float would change a printed value.
func outgrowsFloat32(value string) bool {
	x, err := strconv.ParseFloat(value, 64)
	return err == nil && !math.IsNaN(x) && float64(float32(x)) != x
}

var tiny = regexp.MustCompile(`e-([3-9]\d\d|\d{4,})$`)
