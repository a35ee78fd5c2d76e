package serve

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// verdict is what a language's implementation makes of a text.
type verdict struct {
	Dialect string
	Literal ast.Literal // zero if the text does not parse
	// Value is the manual's if the implementation rejects the literal, and zero if there is an Err.
	Value eval.Value
	Err   error
	// NeedsLenient says that the dialect has the Value only with the option lenient.
	NeedsLenient bool
	// Rejection is a known case of the implementation's rejecting what its manual allows.
	Rejection *grammar.Difference
	// Headline is the number that was read, or a few words on why there is none.
	Headline string
}

func verdictOf(d *grammar.Dialect, text string) verdict {
	v := verdict{Dialect: d.Name()}
	v.Literal, v.Err = d.Parse(text)
	if v.Err == nil {
		v.Value, v.Err = d.EvalLiteral(v.Literal)
	}
	if errors.Is(v.Err, ast.ErrOverflow) && !d.Source().OverflowDenied {
		lenient := d.Rules()
		lenient.Lenient = true
		if value, err := lenient.Eval(v.Literal); err == nil {
			v.Value, v.Err, v.NeedsLenient = value, nil, true
		}
	}
	for _, known := range d.Differences() {
		if !v.IsError() && known.Rejects(v.Literal, v.Value) {
			v.Rejection = &known
		}
	}
	v.Headline = v.headline()
	return v
}

// IsError reports whether the implementation refuses the text wherever it stands.
func (v verdict) IsError() bool { return v.Err != nil || v.Rejection != nil && !v.Rejection.Contextual }

func (v verdict) headline() string {
	switch {
	case !v.IsError():
		return briefDigitsOf(v.Value)
	case v.Err == nil:
		return "valid, but rejected"
	case errors.Is(v.Err, ast.ErrSyntax):
		return "syntax error"
	case errors.Is(v.Err, ast.ErrOverflow):
		return "out of range"
	case errors.Is(v.Err, ast.ErrLimit):
		return "past numlit's limits"
	}
	return "does not build"
}

// Printed is the Value in its usual digits, as 0.1 for the float nearest to that, unless
// those are many.
func (v verdict) Printed() string {
	const longest = 48
	printed, err := v.Value.MarshalText()
	if err != nil || len(printed) > longest {
		return briefDigitsOf(v.Value)
	}
	return string(printed)
}

// Manner tells what sets a verdict apart from others of the same number.
func (v verdict) Manner() string {
	if v.IsError() {
		return ""
	}
	manner := map[eval.Kind]string{
		eval.IntegerKind:   "integer",
		eval.FloatKind:     "float",
		eval.ImaginaryKind: "imaginary",
		eval.DecimalKind:   "decimal",
		eval.RationalKind:  "rational",
	}[v.Value.Type().Kind()]
	switch loss := v.Value.Loss(); {
	case loss == eval.Infinite:
		manner += ", infinite by overflow"
	case loss != eval.Exact:
		manner += ", " + loss.String()
	}
	if v.Literal.Suffix != "" {
		manner += ", suffix " + withoutMiddle(v.Literal.Suffix)
	}
	if v.Rejection != nil {
		manner += ", rejected in some places"
	}
	return manner
}

// agreesWith compares exactly, whatever the types. A headline tells all but the digits
// that it cuts off.
func (v verdict) agreesWith(other verdict) bool {
	if v.Headline != other.Headline || !strings.Contains(v.Headline, "…") {
		return v.Headline == other.Headline
	}
	x, _ := v.Value.Coefficient().Rat() // what has digits is finite
	y, _ := other.Value.Coefficient().Rat()
	return x.Cmp(y) == 0
}

// answer is the verdicts that have exactly the same number, or the same kind of error.
type answer struct {
	verdict // the first of them
	// Start counts the verdicts of the answers before it, and Count its own.
	Start, Count int
	// Ways holds the verdicts by their Manner. None is empty.
	Ways [][]verdict
}

// answersOf groups verdicts: numbers before errors, and then the commonest first.
func answersOf(verdicts []verdict) (answers []answer) {
	sets, start := partition(verdicts, verdict.agreesWith), 0
	for _, areErrors := range []bool{false, true} {
		for _, set := range sets {
			if set[0].IsError() == areErrors {
				ways := partition(set, func(a, b verdict) bool { return a.Manner() == b.Manner() })
				answers = append(answers, answer{set[0], start, len(set), ways})
				start += len(set)
			}
		}
	}
	return answers
}

// summaryOf says in a few words how far the languages agree.
func summaryOf(answers []answer) string {
	isRejected := func(way []verdict) bool { return way[0].Rejection != nil }
	switch {
	case len(answers) == 0:
		return "Every language"
	case len(answers) > 1:
		return fmt.Sprintf("%d different answers", len(answers))
	case answers[0].IsError():
		return "No language reads this"
	case slices.ContainsFunc(answers[0].Ways, isRejected):
		return "One number, but not accepted everywhere"
	}
	return "All languages agree"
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
