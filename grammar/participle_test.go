package grammar_test

import (
	"errors"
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
	)
	looseGroup := with(spec("", integers), func(s *grammar.Spec) {
		s.Lexer["Root"] = []lexer.Rule{{Name: "Open", Pattern: `(#)?\[`, Action: lexer.Push("In")}}
		s.Lexer["In"] = []lexer.Rule{{Name: "D", Pattern: `\d+`}, {Name: "Close", Pattern: `\]\1`, Action: lexer.Pop()}}
	})
	for want, d := range map[string]*grammar.Dialect{
		"the field Digit is repeated":         grammar.New[overwritten](spec(`D=\d`, integers)),
		"the fields Digits and Letters":       grammar.New[twoSlices](spec(`D=\d L=[a-f] M=\$`, integers)),
		"the tag of Exponent has an @ within": grammar.New[doubled](spec(`D=\d+ M=[-e]`, integers, floats)),
		"has the type []*string":              grammar.New[pointers](spec(`D=\d`, integers)),
		"participle would loop":               grammar.New[spinning](spec(`D=\d`, integers)),
		"rule Open can stay unmatched":        grammar.New[enclosed](looseGroup),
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
		twice struct {
			Digit *oneDigit `parser:"@@ @@?"`
		}
		overtaking struct {
			Digits []oneDigit `parser:"@@ (@@ @@)?"`
		}
		listed struct {
			Digits []*oneDigit `parser:"@@+"`
		}
	)
	pushing := with(spec("", integers), func(s *grammar.Spec) {
		s.Lexer["Root"] = []lexer.Rule{{Name: "P", Pattern: `0(_)*x`, Action: lexer.Push("Hex")}}
		s.Lexer["Hex"] = []lexer.Rule{{Name: "D", Pattern: `[\da-f]+`}}
	})
	for _, c := range []struct {
		dialect    *grammar.Dialect
		text, want string
		compiled   bool
	}{
		{grammar.New[anything](spec(`D=\d+ M=;`, integers)), "1", "int 1 exact", true},
		{grammar.New[anything](spec(`D=\d+ M=;`, integers)), "1;", "int 1 exact", true},
		{grammar.New[prefixed](pushing), "0xff", "int 255 exact", true},
		{grammar.New[prefixed](pushing), "0__xff", "int 255 exact", true},
		{grammar.New[twice](spec(`D=\d`, integers)), "12", "int 2 exact", false},
		{grammar.New[overtaking](spec(`D=\d`, integers)), "123", "int 213 exact", false},
		{grammar.New[listed](spec(`D=\d`, integers)), "123", "int 123 exact", true},
	} {
		for _, d := range []*grammar.Dialect{c.dialect, c.dialect.Interpreted()} {
			if got := show(d.Eval(c.text)); got != c.want {
				t.Errorf("%s is %s, want %s", c.text, got, c.want)
			}
		}
		if why := c.dialect.WhySlow(); c.compiled && why != "" {
			t.Errorf("the dialect of %s is not compiled: %s", c.text, why)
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

// strictRun takes all that is left, and fails without a position.
type strictRun struct{ digitRun }

func (r *strictRun) Parse(lex *lexer.PeekingLexer) error {
	if err := r.digitRun.Parse(lex); err != nil || lex.Peek().EOF() {
		return err
	}
	return errors.New("no digit")
}

type digitList struct {
	Digits string     `parser:"@D"`
	Rest   *digitList `parser:"@@?"`
}

func TestUncompiledDialectsInLargerTexts(t *testing.T) {
	type (
		parsing struct {
			Sign string   `parser:"@('+' | '-')?"`
			Run  digitRun `parser:"@@"`
		}
		strict struct {
			Sign string    `parser:"@('+' | '-')?"`
			Run  strictRun `parser:"@@"`
		}
		recursive struct {
			Whole    digitList `parser:"@@"`
			Point    bool      `parser:"( @'.'"`
			Fraction string    `parser:"  @D* )?"`
		}
	)
	long := strings.Repeat("1", 500)
	sum := strings.Repeat("+2", 500)
	for _, d := range []*grammar.Dialect{
		grammar.New[parsing](spec(`D=\d M=[-+]`, integers)),
		grammar.New[strict](spec(`D=\d M=[-+]`, integers)),
	} {
		checkPrefixes(t, d, "1|+2", "-12|-3", "1|"+sum, long+"|"+sum[:8], "12x!;", "|x", "|+x")
	}
	named := with(spec(`D=\d M=\.`, integers, floats), func(s *grammar.Spec) { s.DigitNames = true })
	checkPrefixes(t, grammar.New[recursive](named), "1234| x", long+"| x", long+".5|)", "1234|..5", "1234.5|;", "|1234x")
	checkPrefixes(t, grammar.New[nested](spec(`D=\d+ M=[()]`, integers)), "((((7))))|)", "7|)")
}

func BenchmarkUncompiled(b *testing.B) {
	type (
		joined struct {
			Digits string `parser:"@D ('_'? @D)*"`
		}
		listed struct {
			Digits []string `parser:"@D ('_'? @D)*"`
		}
	)
	text := strings.Repeat("1", 65000)
	for name, d := range map[string]*grammar.Dialect{
		"string": grammar.New[joined](spec(`D=\d M=_`, integers)),
		"slice":  grammar.New[listed](spec(`D=\d M=_`, integers)),
	} {
		for size, text := range map[string]string{"1x": text[:6500], "10x": text} {
			b.Run(name+"/"+size, func(b *testing.B) {
				for range b.N {
					if !d.Accepts(text) {
						b.Fatal("the digits are no literal")
					}
				}
			})
		}
	}
}
