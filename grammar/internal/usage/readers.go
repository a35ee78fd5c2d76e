package usage

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// Reader is a dialect by which a file may be read.
type Reader struct {
	// Title is what a message calls it.
	Title   string
	Dialect *grammar.Dialect
	// BareWords says that what it does not take for a number is a string to it.
	BareWords bool
}

// Readers returns d, and then the other usual readers of its files by their names, those
// with bare words first. An error comes with the readers that were found before it.
func Readers(d *grammar.Dialect) ([]Reader, error) {
	declared := d.Source()
	titles := declared.Readers
	language, _, _ := strings.Cut(d.Name(), "+")
	all := []Reader{{Title: language, Dialect: d, BareWords: HasBareWords(declared)}}
	var strict []Reader
	for _, name := range slices.Sorted(maps.Keys(titles)) {
		if name == language {
			all[0].Title = titles[name]
			continue
		}
		other, err := dialects.Lookup(name)
		if err != nil {
			return all, fmt.Errorf("a reader: %w", err)
		}
		reader := Reader{Title: titles[name], Dialect: other, BareWords: all[0].BareWords && mayHaveBareWords(other)}
		if reader.BareWords {
			all = append(all, reader)
		} else {
			strict = append(strict, reader)
		}
	}
	return append(all, strict...), nil
}

// mayHaveBareWords is false only if a dialect's source rules say otherwise.
func mayHaveBareWords(d *grammar.Dialect) bool {
	declared := d.Source()
	return len(declared.Lexer) == 0 || HasBareWords(declared)
}

// HasBareWords reports whether what is no literal is text in the language.
func HasBareWords(declared grammar.Source) bool {
	return slices.ContainsFunc(declared.Lexer["Root"], func(rule lexer.Rule) bool {
		_, pushes := rule.Action.(lexer.ActionPush)
		return pushes && rule.Name == "Number"
	})
}

// longestKey bounds the cost of a key that names many literals.
const longestKey = 256

// Lookalike is a compiled [grammar.Lookalike].
type Lookalike struct {
	What      string
	text, key *regexp.Regexp
}

// Lookalikes compiles those of a language.
func Lookalikes(declared grammar.Source) ([]Lookalike, error) {
	var all []Lookalike
	for _, lookalike := range declared.Lookalikes {
		text, err := regexp.Compile(lookalike.Text)
		if err != nil {
			return nil, fmt.Errorf("the text of the lookalike %q: %w", lookalike.What, err)
		}
		key, err := regexp.Compile(lookalike.Key)
		if err != nil {
			return nil, fmt.Errorf("the key of the lookalike %q: %w", lookalike.What, err)
		}
		all = append(all, Lookalike{What: lookalike.What, text: text, key: key})
	}
	return all, nil
}

// Matches reports whether a literal under a key is of this kind.
func (l Lookalike) Matches(text, key string) bool {
	if len(key) > longestKey {
		key = ""
	}
	return l.text.MatchString(text) && l.key.MatchString(key)
}
