package grammar_test

import (
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/grammar"
)

// These declarations mean something else to participle than their tags suggest.

type (
	oneDigit struct {
		Digits string `parser:"@D"`
	}
	oneLetter struct {
		Digits string `parser:"@L"`
	}
)

func TestDeclarationsThatLoseTextAreRefused(t *testing.T) {
	type (
		overwritten struct {
			Digit *oneDigit `parser:"@@+"`
		}
		twoSlices struct {
			Prefix  string      `parser:"@'$'"`
			Digits  []oneDigit  `parser:"( @@"`
			Letters []oneLetter `parser:"| @@ )+"`
		}
		doubled struct {
			Digits   string `parser:"@D"`
			Exponent string `parser:"( 'e' @('-'? @D) )?"`
		}
		pointers struct {
			Digits []*string `parser:"@D+"`
		}
		spinning struct {
			Digits string `parser:"((@(D?))!)+"`
		}
		enclosed struct {
			Digits string `parser:"Open @D Close"`
		}
		twice struct {
			Digit *oneDigit `parser:"@@ @@?"`
		}
		overtaking struct {
			Digits []oneDigit `parser:"@@ (@@ @@)?"`
		}
		parsing struct {
			Run digitRun `parser:"@@"`
		}
	)
	looseGroup := with(spec("", integers), func(s *grammar.Spec) {
		s.Lexer["Root"] = []lexer.Rule{{Name: "Open", Pattern: `(#)?\[`, Action: lexer.Push("In")}}
		s.Lexer["In"] = []lexer.Rule{{Name: "D", Pattern: `\d+`}, {Name: "Close", Pattern: `\]\1`, Action: lexer.Pop()}}
	})
	for want, d := range map[string]*grammar.Dialect{
		"the field overwritten.Digit is repeated":     grammar.New[overwritten](spec(`D=\d`, integers)),
		"twoSlices.Digits and twoSlices.Letters":      grammar.New[twoSlices](spec(`D=\d L=[a-f] M=\$`, integers)),
		"the tag of doubled.Exponent has an @ within": grammar.New[doubled](spec(`D=\d+ M=[-e]`, integers, floats)),
		"has the type []*string":                      grammar.New[pointers](spec(`D=\d`, integers)),
		"participle would loop":                       grammar.New[spinning](spec(`D=\d`, integers)),
		"rule Close has a back-reference":             grammar.New[enclosed](looseGroup),
		"participle stores other text":                grammar.New[twice](spec(`D=\d`, integers)),
		"give each branch a struct":                   grammar.New[overtaking](spec(`D=\d`, integers)),
		"has a Parse method":                          grammar.New[parsing](spec(`D=\d`, integers)),
	} {
		if err := d.Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestOddDeclarationsReadAsParticipleDoes(t *testing.T) {
	type (
		anything struct {
			Digits string `parser:"@D ''"`
		}
		listed struct {
			Digits []*oneDigit `parser:"@@+"`
		}
	)
	ending := with(spec(`D=\d+ M=;`, integers), func(s *grammar.Spec) { s.IgnoredMarks = ";" })
	pushing := with(spec("", integers), func(s *grammar.Spec) {
		s.Lexer["Root"] = []lexer.Rule{{Name: "P", Pattern: `0(_)*x`, Action: lexer.Push("Hex")}}
		s.Lexer["Hex"] = []lexer.Rule{{Name: "D", Pattern: `[\da-f]+`}}
	})
	for _, c := range []struct {
		dialect    *grammar.Dialect
		text, want string
	}{
		{grammar.New[anything](ending), "1", "int 1 exact"},
		{grammar.New[anything](ending), "1;", "int 1 exact"},
		{grammar.New[prefixed](pushing), "0xff", "int 255 exact"},
		{grammar.New[prefixed](pushing), "0__xff", "int 255 exact"},
		{grammar.New[listed](spec(`D=\d`, integers)), "123", "int 123 exact"},
	} {
		for _, d := range []*grammar.Dialect{c.dialect, c.dialect.Interpreted()} {
			if got := show(d.Eval(c.text)); got != c.want {
				t.Errorf("%s is %s, want %s", c.text, got, c.want)
			}
		}
	}
}

// digitRun parses itself, and stops at the first token that is no digit.
type digitRun struct{ Digits string }

func (r *digitRun) Parse(lex *lexer.PeekingLexer) error {
	for strings.ContainsAny(lex.Peek().Value, "0123456789") {
		r.Digits += lex.Next().Value
	}
	if r.Digits == "" {
		return participle.NextMatch
	}
	return nil
}
