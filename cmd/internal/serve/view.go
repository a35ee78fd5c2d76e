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
	Text    string
	Answers []answer

	// Languages is sorted. Language and Versus are as the address has them, and may be
	// none of those.
	Languages        []string
	Language, Versus string
	Options          []option
	// Problem tells why there is no Dialect.
	Problem    string
	Dialect    *syntax
	Reading    *reading
	Comparison *comparison
}

type option struct {
	Name     string
	IsChosen bool
}

// syntax is what a dialect shows whatever the text.
type syntax struct {
	Name, Pattern, WhyInexact string
}

// view works out the page of an address. It fails only once nobody waits for it.
func (s *shelf) view(ctx context.Context, query url.Values) (*view, error) {
	v := &view{
		Text:   console.Abridge(query.Get("text"), ast.MaxLength+utf8.UTFMax), // what is cut stays too long
		Versus: strings.Join(words(query.Get("versus")), "+"),
	}
	chosen := words(query.Get("dialect"))
	if len(chosen) == 0 {
		chosen = words(s.first.Name())[:1]
	}
	chosen = append(chosen, words(strings.Join(query["option"], "+"))...)
	v.Language = chosen[0]

	d, err := s.dialect(chosen)
	if err != nil {
		v.Problem = err.Error()
	}
	var verdicts []verdict
	for _, each := range s.plain {
		language := words(each.Name())[0]
		v.Languages = append(v.Languages, language)
		if language == v.Language {
			v.Options = optionsOf(each, chosen[1:])
		}
		if language == v.Language && d != nil {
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
	if d == nil {
		return v, nil
	}

	v.Dialect = syntaxOf(d)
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

func optionsOf(d *grammar.Dialect, chosen []string) []option {
	var options []option
	for _, name := range d.Options() {
		options = append(options, option{string(name), slices.Contains(chosen, strings.ToLower(string(name)))})
	}
	return options
}

func syntaxOf(d *dialect) *syntax {
	s := &syntax{Name: d.Name()}
	s.Pattern, s.WhyInexact = d.pattern()
	return s
}

func (s *shelf) comparisonOf(first *dialect, versus string) *comparison {
	second, err := s.dialect(words(versus))
	if err != nil {
		return &comparison{Problem: err.Error()}
	}
	return s.comparer.ask(first.Dialect, second.Dialect)
}
