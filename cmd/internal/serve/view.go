package serve

import (
	"context"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar"
)

// view is all that the template shows.
type view struct {
	// Text is what was Typed, without the space around it.
	Typed, Text string
	Summary     string
	Answers     []answer

	// Languages is sorted. Language and Versus are as the address has them, and may be
	// none of those.
	Languages        []string
	Language, Versus string
	Options          []grammar.Option
	chosenOptions    []string
	// Problem tells why there is no Dialect, and so none of what follows.
	Problem, Dialect    string
	Pattern, WhyInexact string
	Reading             *reading
	Comparison          *comparison
}

// view works out the page of an address. It fails only once nobody waits for it.
func (s *shelf) view(ctx context.Context, query url.Values) (*view, error) {
	const longest = ast.MaxLength + utf8.UTFMax // what is cut stays too long
	chosen := words(query.Get("dialect"))
	if len(chosen) == 0 {
		chosen = words(s.first.Name())[:1]
	}
	chosen = append(chosen, words(strings.Join(query["option"], "+"))...)
	v := &view{
		Typed:         console.Abridge(query.Get("text"), longest),
		Text:          console.Abridge(console.FromArgument(console.Argument(query.Get("text")), 1).Text, longest),
		Language:      chosen[0],
		chosenOptions: chosen[1:],
		Versus:        strings.Join(words(query.Get("versus")), "+"),
	}

	d, err := s.dialect(chosen)
	var verdicts []verdict
	for _, each := range s.plain {
		language := words(each.Name())[0]
		v.Languages = append(v.Languages, language)
		if language == v.Language {
			v.Options = each.Options()
		}
		if language == v.Language && err == nil {
			each = d.Dialect
		}
		if v.Text != "" {
			verdicts = append(verdicts, verdictOf(each, v.Text))
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	slices.Sort(v.Languages)
	slices.SortFunc(verdicts, func(a, b verdict) int { return strings.Compare(a.Dialect, b.Dialect) })
	v.Answers = answersOf(verdicts)
	v.Summary = summaryOf(v.Answers)
	if err != nil {
		v.Problem = err.Error()
		return v, nil
	}

	v.Dialect = d.Name()
	v.Pattern, v.WhyInexact = d.pattern()
	if v.Text != "" {
		v.Reading = readingOf(d, v.Text)
	}
	if v.Versus != "" {
		v.Comparison = s.comparisonOf(d, v.Versus)
	}
	return v, nil
}

// Lacks reports whether a name is none of the Languages.
func (v *view) Lacks(name string) bool { return !slices.Contains(v.Languages, name) }

// IsChosen reports whether the address has an option.
func (v *view) IsChosen(option grammar.Option) bool {
	return slices.Contains(v.chosenOptions, strings.ToLower(string(option)))
}
