package serve

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// verdict is what one dialect makes of a text.
type verdict struct {
	Dialect string
	Literal ast.Literal // zero if the text does not parse
	Value   eval.Value
	Err     error
}

// verdictOf returns a dialect's verdict on a text.
func verdictOf(d *grammar.Dialect, text string) verdict {
	v := verdict{Dialect: d.Name()}
	v.Literal, v.Err = d.Parse(text)
	if v.Err == nil {
		v.Value, v.Err = d.EvalLiteral(v.Literal)
	}
	return v
}

// Headline is the exact number that was read, or a few words on why there is none.
func (v verdict) Headline() string {
	switch {
	case v.Err == nil:
		if whole := digitsOf(v.Value, wholeDigits); !strings.Contains(whole, "…") {
			return whole
		}
		return digitsOf(v.Value, fewDigits)
	case errors.Is(v.Err, ast.ErrSyntax):
		return "syntax error"
	case errors.Is(v.Err, ast.ErrOverflow):
		return "out of range"
	case errors.Is(v.Err, ast.ErrLimit):
		return "past numlit's limits"
	}
	return "does not build"
}

// Printed is the value in its usual digits, as 0.1 for the float nearest to that, unless
// those are many. Then, and for an error, it is the Headline.
func (v verdict) Printed() string {
	const longest = 48
	printed, err := v.Value.MarshalText()
	if v.Err != nil || err != nil || len(printed) > longest {
		return v.Headline()
	}
	return string(printed)
}

// Manner tells what sets a verdict apart from others of the same number.
func (v verdict) Manner() string {
	if v.Err != nil {
		return ""
	}
	manner := map[eval.Kind]string{
		eval.IntegerKind:   "integer",
		eval.FloatKind:     "float",
		eval.ImaginaryKind: "imaginary",
		eval.DecimalKind:   "decimal",
		eval.RationalKind:  "rational",
	}[v.Value.Type().Kind()]
	if v.Value.Loss() != eval.Exact {
		manner += ", " + v.Value.Loss().String()
	}
	if v.Literal.Suffix != "" {
		manner += ", suffix " + withoutMiddle(v.Literal.Suffix)
	}
	return manner
}

func (v verdict) agreesWith(other verdict) bool {
	if v.Err != nil || other.Err != nil {
		return v.Headline() == other.Headline()
	}
	return sameNumber(v.Value, other.Value)
}

// sameNumber compares exactly, whatever the types. Zero has two signs, and NaN is
// the same as NaN.
func sameNumber(v, w eval.Value) bool {
	x, errX := v.Coefficient().Rat()
	y, errY := w.Coefficient().Rat()
	switch {
	case (v.Type().Kind() == eval.ImaginaryKind) != (w.Type().Kind() == eval.ImaginaryKind):
		return false
	case errX != nil || errY != nil:
		return errX != nil && errY != nil && v.String() == w.String()
	case x.Sign() == 0 && y.Sign() == 0:
		return strings.HasPrefix(v.String(), "-") == strings.HasPrefix(w.String(), "-")
	}
	return x.Cmp(y) == 0
}

// answer is the verdicts that have exactly the same number, or the same kind of error.
type answer struct {
	Headline string
	IsError  bool
	Count    int
	// Ways holds the verdicts by their Manner. None is empty.
	Ways   [][]verdict
	Colour string
	// Start and Share place it on a bar of all the languages, from 0 to 1.
	Start, Share float64
}

// answersOf groups verdicts: numbers before errors, and then the commonest first.
func answersOf(verdicts []verdict) (answers []answer) {
	start := 0.0
	add := func(areErrors bool, colours ...string) {
		chosen := slices.DeleteFunc(slices.Clone(verdicts), func(v verdict) bool { return (v.Err != nil) != areErrors })
		for i, agreeing := range partition(chosen, verdict.agreesWith) {
			share := float64(len(agreeing)) / float64(len(verdicts))
			answers = append(answers, answer{
				Headline: agreeing[0].Headline(),
				IsError:  areErrors,
				Count:    len(agreeing),
				Ways:     partition(agreeing, func(a, b verdict) bool { return a.Manner() == b.Manner() }),
				Colour:   colours[i%len(colours)],
				Start:    start,
				Share:    share,
			})
			start += share
		}
	}
	add(false, "blue", "violet", "green", "teal")
	add(true, "red", "amber", "grey")
	return answers
}

// partition returns the sets of alike verdicts, the largest first.
func partition(verdicts []verdict, alike func(a, b verdict) bool) [][]verdict {
	var sets [][]verdict
	for _, v := range verdicts {
		i := slices.IndexFunc(sets, func(set []verdict) bool { return alike(set[0], v) })
		if i < 0 {
			i = len(sets)
			sets = append(sets, nil)
		}
		sets[i] = append(sets[i], v)
	}
	slices.SortStableFunc(sets, func(a, b []verdict) int { return cmp.Compare(len(b), len(a)) })
	return sets
}
