// Package dialects lists the built-in dialects and finds them by name.
package dialects

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/ada"
	"github.com/numlit/numlit/grammar/c"
	"github.com/numlit/numlit/grammar/cpp"
	"github.com/numlit/numlit/grammar/csharp"
	"github.com/numlit/numlit/grammar/css"
	"github.com/numlit/numlit/grammar/erlang"
	"github.com/numlit/numlit/grammar/golang"
	"github.com/numlit/numlit/grammar/grimoire"
	"github.com/numlit/numlit/grammar/java"
	"github.com/numlit/numlit/grammar/javascript"
	"github.com/numlit/numlit/grammar/json"
	"github.com/numlit/numlit/grammar/json5"
	"github.com/numlit/numlit/grammar/julia"
	"github.com/numlit/numlit/grammar/kotlin"
	"github.com/numlit/numlit/grammar/kubernetes"
	"github.com/numlit/numlit/grammar/lua"
	"github.com/numlit/numlit/grammar/lua51"
	"github.com/numlit/numlit/grammar/luajit"
	"github.com/numlit/numlit/grammar/php"
	"github.com/numlit/numlit/grammar/postgresql"
	"github.com/numlit/numlit/grammar/python"
	"github.com/numlit/numlit/grammar/rhai"
	"github.com/numlit/numlit/grammar/ruby"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/sqlite"
	"github.com/numlit/numlit/grammar/starlark"
	"github.com/numlit/numlit/grammar/toml"
	"github.com/numlit/numlit/grammar/typescript"
	"github.com/numlit/numlit/grammar/wolf"
	"github.com/numlit/numlit/grammar/yaml"
	"github.com/numlit/numlit/grammar/yaml11"
)

// languages has each one's name beside it, so that a lookup declares no other.
var languages = []struct {
	name    string
	declare func(...grammar.Option) *grammar.Dialect
}{
	{"wolf", wolf.New},
	{"rhai", rhai.New},
	{"grimoire", grimoire.New},
	{"go", golang.New},
	{"json", json.New},
	{"toml", toml.New},
	{"python", python.New},
	{"javascript", javascript.New},
	{"rust", rust.New},
	{"c", c.New},
	{"java", java.New},
	{"lua", lua.New},
	{"sqlite", sqlite.New},
	{"ruby", ruby.New},
	{"erlang", erlang.New},
	{"ada", ada.New},
	{"yaml", yaml.New},
	{"yaml11", yaml11.New},
	{"json5", json5.New},
	{"kubernetes", kubernetes.New},
	{"starlark", starlark.New},
	{"lua51", lua51.New},
	{"cpp", cpp.New},
	{"typescript", typescript.New},
	{"php", php.New},
	{"postgresql", postgresql.New},
	{"css", css.New},
	{"csharp", csharp.New},
	{"kotlin", kotlin.New},
	{"julia", julia.New},
	{"luajit", luajit.New},
}

// All returns each built-in language with no option chosen.
func All() []*grammar.Dialect {
	all := make([]*grammar.Dialect, len(languages))
	for i, language := range languages {
		all[i] = language.declare()
	}
	return all
}

// Variants returns each built-in language with every valid choice of options.
func Variants() []*grammar.Dialect {
	var variants []*grammar.Dialect
	for _, language := range languages {
		choices := [][]grammar.Option{nil}
		for _, option := range language.declare().Options() {
			for _, chosen := range choices {
				choices = append(choices, append([]grammar.Option{option}, chosen...))
			}
		}
		for _, chosen := range choices {
			// It takes two options to exclude each other.
			if d := language.declare(chosen...); len(chosen) < 2 || d.Build() == nil {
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
		if language.name != words[0] {
			known = append(known, language.name)
			continue
		}
		d := language.declare(options...)
		if err := d.Build(); err != nil {
			return nil, err
		}
		return d, nil
	}
	return nil, fmt.Errorf("unknown dialect %q; the dialects are %s", words[0], strings.Join(known, ", "))
}
