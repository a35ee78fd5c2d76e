// Package dialects lists the built-in dialects and finds them by name.
package dialects

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/ada"
	"github.com/numlit/numlit/grammar/c"
	"github.com/numlit/numlit/grammar/erlang"
	"github.com/numlit/numlit/grammar/golang"
	"github.com/numlit/numlit/grammar/grimoire"
	"github.com/numlit/numlit/grammar/java"
	"github.com/numlit/numlit/grammar/javascript"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/json5"
	"github.com/numlit/numlit/grammar/kubernetes"
	"github.com/numlit/numlit/grammar/lua"
	"github.com/numlit/numlit/grammar/python"
	"github.com/numlit/numlit/grammar/rhai"
	"github.com/numlit/numlit/grammar/ruby"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/sqlite"
	"github.com/numlit/numlit/grammar/toml"
	"github.com/numlit/numlit/grammar/wolf"
	"github.com/numlit/numlit/grammar/yaml"
	"github.com/numlit/numlit/grammar/yaml11"
)

var languages = []func(...grammar.Option) *grammar.Dialect{
	wolf.New, rhai.New, grimoire.New,
	golang.New, json.New, toml.New, python.New, javascript.New, rust.New,
	c.New,
	java.New,
	lua.New,
	sqlite.New,
	ruby.New,
	erlang.New,
	ada.New,
	yaml.New,
	yaml11.New,
	json5.New,
	kubernetes.New,
}

// All returns each built-in language with no option chosen.
func All() []*grammar.Dialect {
	all := make([]*grammar.Dialect, len(languages))
	for i, language := range languages {
		all[i] = language()
	}
	return all
}

// Variants returns each built-in language with every valid choice of options.
func Variants() []*grammar.Dialect {
	var variants []*grammar.Dialect
	for _, language := range languages {
		choices := [][]grammar.Option{nil}
		for _, option := range language().Options() {
			for _, chosen := range choices {
				choices = append(choices, append([]grammar.Option{option}, chosen...))
			}
		}
		for _, chosen := range choices {
			// It takes two options to exclude each other.
			if d := language(chosen...); len(chosen) < 2 || d.Build() == nil {
				variants = append(variants, d)
			}
		}
	}
	return variants
}

// Lookup builds the dialect of a name such as "rhai+no_float+decimal". Letter
// case and the order of the options do not matter.
func Lookup(name string) (*grammar.Dialect, error) {
	words := strings.Split(strings.ToLower(name), "+")
	var options []grammar.Option
	for _, word := range words[1:] {
		options = append(options, grammar.Option(word))
	}
	var known []string
	for _, language := range languages {
		if known = append(known, language().Name()); known[len(known)-1] != words[0] {
			continue
		}
		d := language(options...)
		if err := d.Build(); err != nil {
			return nil, err
		}
		return d, nil
	}
	return nil, fmt.Errorf("unknown dialect %q; the dialects are %s", words[0], strings.Join(known, ", "))
}
