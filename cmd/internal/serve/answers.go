package serve

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/suite/compare"
)

// Verdict is what one dialect makes of a text.
type Verdict struct {
	Dialect string
	Literal ast.Literal // zero if the text does not parse
	Value   eval.Value
	Err     error
}

// Read returns a dialect's verdict on a text.
func Read(d *grammar.Dialect, text string) Verdict {
	v := Verdict{Dialect: d.Name()}
	v.Literal, v.Err = d.Parse(text)
	if v.Err == nil {
		v.Value, v.Err = d.EvalLiteral(v.Literal)
	}
	return v
}

// Headline is the exact number that was read, or a few words on why there is none.
func (v Verdict) Headline() string {
	switch {
	case v.Err == nil:
		if whole := Digits(v.Value, wholeDigits); !strings.Contains(whole, "…") {
			return whole
		}
		return Digits(v.Value, fewDigits)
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
func (v Verdict) Printed() string {
	const longest = 48
	printed, err := v.Value.MarshalText()
	if v.Err != nil || err != nil || len(printed) > longest {
		return v.Headline()
	}
	return string(printed)
}

// Manner tells what sets a verdict apart from others of the same number.
func (v Verdict) Manner() string {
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

func (v Verdict) agreesWith(other Verdict) bool {
	if v.Err != nil || other.Err != nil {
		return v.Headline() == other.Headline()
	}
	return compare.SameNumber(v.Value, other.Value)
}

// Answer is the verdicts that have exactly the same number, or the same kind of error.
type Answer struct {
	Headline string
	IsError  bool
	Count    int
	// Ways holds the verdicts by their Manner. None is empty.
	Ways [][]Verdict
}

// Group sorts verdicts into answers: numbers before errors, and then the commonest first.
func Group(verdicts []Verdict) []Answer {
	var answers []Answer
	for _, agreeing := range partition(verdicts, Verdict.agreesWith) {
		answers = append(answers, Answer{
			Headline: agreeing[0].Headline(),
			IsError:  agreeing[0].Err != nil,
			Count:    len(agreeing),
			Ways:     partition(agreeing, func(a, b Verdict) bool { return a.Manner() == b.Manner() }),
		})
	}
	tellApart(answers)
	rank := func(a Answer) int {
		if a.IsError {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(answers, func(a, b Answer) int { return cmp.Compare(rank(a), rank(b)) })
	return answers
}

// tellApart gives more digits to numbers whose headlines are the same.
func tellApart(answers []Answer) {
	counts := map[string]int{}
	for _, a := range answers {
		counts[a.Headline]++
	}
	for i, a := range answers {
		if counts[a.Headline] > 1 {
			answers[i].Headline = Digits(a.Ways[0][0].Value, 2*wholeDigits)
		}
	}
}

// partition returns the sets of alike verdicts, the largest first.
func partition(verdicts []Verdict, alike func(a, b Verdict) bool) [][]Verdict {
	var sets [][]Verdict
	for _, v := range verdicts {
		i := slices.IndexFunc(sets, func(set []Verdict) bool { return alike(set[0], v) })
		if i < 0 {
			i = len(sets)
			sets = append(sets, nil)
		}
		sets[i] = append(sets[i], v)
	}
	slices.SortStableFunc(sets, func(a, b []Verdict) int { return cmp.Compare(len(b), len(a)) })
	return sets
}
