package diagram

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/loads"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/python"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/pattern"
)

type (
	marked struct {
		Digits string `parser:"@Digits"`
		Suffix string `parser:"@Mark?"`
	}
	inPieces struct {
		Sign     string `parser:"@'-'?"`
		Digits   string `parser:"@Digits ('_' @Digits)*"`
		Exponent string `parser:"('e' '+' @Digits)?"`
	}
)

func declare[Root any](name, digits, mark string) *grammar.Dialect {
	return grammar.New[Root](grammar.Spec{
		Name:  name,
		Lexer: lexer.Rules{"Root": {{Name: "Digits", Pattern: digits}, {Name: "Mark", Pattern: mark}}},
		Types: eval.Rules{Literals: []eval.Rule{{Type: eval.Float("real", 64), Suffixes: []string{""}, OpenSuffix: true}}},
	})
}

func refusing(pattern string) *grammar.Dialect {
	return python.New().Derive("narrow", func(s *grammar.Spec) {
		s.Refusals = append(s.Refusals, grammar.Refusal{Pattern: pattern, Why: "it is refused"})
	})
}

// compiled returns the built-in languages, and some that users might declare.
func compiled() []*grammar.Dialect {
	return append(loads.Some(dialects.All()),
		refusing(`^-0[xX]|\.$|_.*_|7`),
		declare[marked]("counted", `[01]{2,5}|[7-9]{3,}`, `[<&>"]`),
		declare[marked]("grouped", `[0-9][0-9]?(_[0-9][0-9])*`, `(km|µs)+`),
	)
}

func programOf(t *testing.T, d *grammar.Dialect) *compile.Program {
	t.Helper()
	p, err := compile.Of(d)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// expression returns the regular expression that a tree stands for.
func expression(t *tree) string {
	var subs []string
	for _, sub := range t.subs {
		subs = append(subs, "(?:"+expression(sub)+")")
	}
	for _, name := range t.names {
		subs = append(subs, regexp.QuoteMeta(name))
	}
	switch t.kind {
	case set:
		return t.chars.String()
	case choice, list:
		return strings.Join(subs, "|")
	case option:
		return strings.Join(subs, "|") + "|"
	case loop:
		count := strings.Replace(fmt.Sprintf("{%d,%d}", t.least, t.most), "-1", "", 1)
		if t.subs[1].isEmpty() {
			return subs[0] + count
		}
		return subs[0] + "(?:" + subs[1] + subs[0] + ")*"
	}
	return strings.Join(subs, "")
}

// The probes take every move that two automata can make together, so they find any
// text that only one of them accepts.
func TestTreesHaveJustTheLiterals(t *testing.T) {
	for _, d := range compiled() {
		p := programOf(t, d)
		root, notes := treeOf(p)
		drawn, err := pattern.Matched(expression(root), "")
		if err != nil {
			t.Fatal(d.Name(), err)
		}
		literals, _ := literalsOf(p)
		probes, complete := dfa.Probes(drawn, literals)
		if !complete || len(probes) == 0 {
			t.Errorf("%s: the probes are too many, or none", d.Name())
		}
		for _, text := range probes {
			if drawn.Accepts(text) != d.Accepts(text) && (notes == nil || !isBadlyBased(p, text)) {
				t.Errorf("%s: that %q is drawn is %v", d.Name(), text, drawn.Accepts(text))
				break
			}
		}
	}
}

// isBadlyBased reports whether only its written base keeps a text from being a literal.
func isBadlyBased(p *compile.Program, text string) bool {
	return !p.Accepts(text) && p.Example(text).Text != "" && strings.ContainsAny(text, "#:")
}

func TestDocuments(t *testing.T) {
	for _, c := range []struct {
		dialect *grammar.Dialect
		name    string
		says    []string
	}{
		{name: "wolf", says: []string{"literals of wolf", "sign", "prefix", "digits", "fraction", "exponent", "constant", "eul inf nan phi tau"}},
		{name: "ada", says: []string{"base", "a written base is from 2 to 16"}},
		{name: "cpp", says: []string{"†1 is any letter beyond ASCII."}},
		{name: "css", says: []string{"1 to 6 times", "is any character but ‹LF› ‹FF› ‹CR›", "U+2190–U+2BFF"}},
		{dialect: declare[marked]("<a>&\x1b\xff", `[0-9]+`, "</text>|&lt;|\x00| |\uFFFE"), says: []string{"of <a>&‹U+001B›", "</text>", "&lt;", "‹U+0000›", "␣"}},
		{dialect: declare[inPieces]("pieces", `[0-9]+`, `[-+_e]`), says: []string{"digits", "exponent"}},
		{dialect: declare[marked]("intricate", `[01]*1[01]{3}`, `[!<=>]`), says: []string{"digits", "! < = >", "†1 stands for texts that cannot be drawn"}},
		{dialect: refusing(`^.{8}`), says: []string{"exponent", "a text in which ^.{8} is found is refused: it is refused."}},
	} {
		if c.dialect == nil {
			c.dialect, _ = dialects.Lookup(c.name)
		}
		p := programOf(t, c.dialect)
		svg := SVG(p)
		picture := parse(t, svg)
		words := picture.Title + "\n" + picture.Desc
		for _, text := range picture.Texts {
			words += "\n" + text.Text
		}
		for _, want := range c.says {
			if !strings.Contains(words, want) {
				t.Errorf("%q lacks %q in\n%s", p.Title, want, words)
			}
		}
		if !bytes.Equal(svg, SVG(p)) {
			t.Errorf("%q is drawn in two ways", p.Title)
		}
	}
}

type picture struct {
	Title string `xml:"title"`
	Desc  string `xml:"desc"`
	Rects []rect `xml:"rect"`
	Texts []struct {
		X    int    `xml:"x,attr"`
		Y    int    `xml:"y,attr"`
		Text string `xml:",chardata"`
	} `xml:"text"`
	Path struct {
		D string `xml:"d,attr"`
	} `xml:"path"`
	Others []struct{ XMLName xml.Name } `xml:",any"`
}

func parse(t *testing.T, svg []byte) (p picture) {
	t.Helper()
	if err := xml.Unmarshal(svg, &p); err != nil {
		t.Fatal(err)
	}
	if len(p.Others) != 1 || p.Others[0].XMLName.Local != "style" {
		t.Errorf("the other elements are %v, want only a style", p.Others)
	}
	return p
}
