package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

var (
	integers = eval.Rule{Form: ast.Integer, Type: eval.Signed("int", 64)}
	floats   = eval.Rule{Form: ast.Float, Type: eval.Float("float", 64)}
)

// spec declares a dialect whose lexer is given as "Name=pattern Name=pattern".
func spec(tokens string, rules ...eval.Rule) grammar.Spec {
	s := grammar.Spec{Name: "toy", Lexer: lexer.Rules{}, Types: eval.Rules{Literals: rules}}
	for _, token := range strings.Fields(tokens) {
		name, pattern, _ := strings.Cut(token, "=")
		s.Lexer["Root"] = append(s.Lexer["Root"], lexer.Rule{Name: name, Pattern: pattern})
	}
	return s
}

func with(s grammar.Spec, change func(*grammar.Spec)) grammar.Spec {
	change(&s)
	return s
}

type (
	digitsOnly struct {
		Digits string `parser:"@D"`
	}
	suffixed struct {
		Digits string `parser:"@D"`
		Suffix string `parser:"@S?"`
	}
	prefixed struct {
		Prefix string `parser:"@P?"`
		Digits string `parser:"@D"`
	}
	pointed struct {
		Digits   string `parser:"@D"`
		Point    string `parser:"( @'.'"`
		Fraction string `parser:"  @D )?"`
	}
)

func TestWrongDeclarationsAreRefused(t *testing.T) {
	type (
		misnamed struct {
			Whole string `parser:"@D"`
		}
		converted struct {
			Digits int `parser:"@D"`
		}
		signless struct {
			Digits string `parser:"'-'? @D"`
		}
		emptyBranch struct {
			Digits string `parser:"('-'? | '+') @D"`
		}
		emptyLoop struct {
			Digits string `parser:"(@D?)*"`
		}
		shadowed struct {
			Whole *digitsOnly `parser:"  @@"`
			Float *pointed    `parser:"| @@"`
		}
		named struct {
			Constant string `parser:"@D"`
		}
		untagged struct{ Digits string }
		reused   struct {
			Whole *digitsOnly `parser:"@@"`
			Power *digitsOnly `parser:"( 'e' @@ )?"`
		}
		piecesSignless struct {
			Digits string `parser:"'-'? @D ('_' @D)*"`
		}
		greedy struct {
			Digits string `parser:"@(D D D) | @D+"`
		}
		prefixless struct {
			Digits string `parser:"'0x'? @D"`
		}
		multiple struct {
			Digits   string `parser:"@D"`
			Constant string `parser:"@'pi'?"`
		}
	)
	const d = `D=\d+ `
	kilo := eval.Rule{Suffixes: []string{"k"}, Type: integers.Type}
	for want, dialect := range map[string]*grammar.Dialect{
		`whose tokens are Digits: Digits: unknown token type "D"`:            grammar.New[digitsOnly](spec(`Digits=\d+`, integers)),
		`no type rule matches its suffix "m": add a rule`:                    grammar.New[suffixed](spec(d+`S=k|m`, integers, kilo)),
		`no type rule matches its suffix "a": add a rule`:                    grammar.New[suffixed](spec(d+`S=[a-z]+`, integers, kilo)),
		`accepts "1.1", but no type rule matches it`:                         grammar.New[pointed](spec(d+`P=\.`, integers)),
		`type rule 2, for float, matches nothing`:                            grammar.New[digitsOnly](spec(d, integers, floats)),
		`the suffix "K" of type rule 2, for int, matches nothing`:            grammar.New[suffixed](spec(d+`S=k`, integers, eval.Rule{Suffixes: []string{"k", "K"}, Type: kilo.Type})),
		`no Form, and so gives the integer type int to "1.1"`:                grammar.New[pointed](spec(d+`P=\.`, eval.Rule{Type: integers.Type})),
		`missing or invalid type`:                                            grammar.New[digitsOnly](spec(d, eval.Rule{Type: eval.Float("odd", 24)})),
		`the lexer rule P matches nothing`:                                   grammar.New[prefixed](spec(d+`P=0x`, integers)),
		`the lexer rule D matches the empty text`:                            grammar.New[digitsOnly](spec(`D=\d*`, integers)),
		`mend the lexer's rules`:                                             grammar.New[digitsOnly](spec(`D=[0-9`, integers)),
		`two lexer rules are named D`:                                        grammar.New[digitsOnly](spec(d+`D=x`, integers)),
		`no rules in the state "Root"`:                                       grammar.New[digitsOnly](with(spec(d, integers), func(s *grammar.Spec) { s.Lexer = lexer.Rules{"Main": s.Lexer["Root"]} })),
		`includes itself`:                                                    grammar.New[digitsOnly](with(spec(d, integers), func(s *grammar.Spec) { s.Lexer["Root"] = append(s.Lexer["Root"], lexer.Include("Root")) })),
		`pops or returns`:                                                    grammar.New[digitsOnly](with(spec(d, integers), func(s *grammar.Spec) { s.Lexer["Root"][0].Action = lexer.Pop() })),
		`its prefix "$" has no base: add it to Spec.Bases`:                   grammar.New[prefixed](spec(d+`P=\$`, integers)),
		`neither a digit nor the separator`:                                  grammar.New[digitsOnly](spec(`D=\d[\d']*`, integers)),
		`accepts "_", but it has no digits`:                                  grammar.New[digitsOnly](spec(`D=[\d_]+`, integers)),
		`"." in the tag of pointed.Point is part of no literal`:              grammar.New[pointed](spec(d, integers)),
		`or an earlier branch always wins`:                                   grammar.New[shadowed](spec(d+`P=\.`, integers, floats)),
		`the field misnamed.Whole captures text but is no part of a literal`: grammar.New[misnamed](spec(d, integers)),
		`make it a string`:                                                   grammar.New[converted](spec(d, integers)),
		`accepts "-1", but no field captures a "-"`:                          grammar.New[signless](spec(d+`M=-`, integers)),
		`tag of emptyBranch.Digits can match nothing`:                        grammar.New[emptyBranch](spec(d+`M=[-+]`, integers)),
		`participle would loop`:                                              grammar.New[emptyLoop](spec(d, integers)),
		`the constant "pi", which has no value`:                              grammar.New[named](spec(`D=pi`, floats)),
		`mend the tags of grammar_test.untagged`:                             grammar.New[untagged](spec(d, integers)),
		`make it a named struct type`:                                        grammar.New[string](spec(d, integers)),
		`"1e1", but two separate runs of it go into digitsOnly.Digits`:       grammar.New[reused](spec(d+`M=e`, integers)),
		`accepts "-1", but no field captures`:                                grammar.New[piecesSignless](spec(d+`M=[-_]`, integers)),
		`accepts "0x1", but no field captures`:                               grammar.New[prefixless](spec(`P=0x `+d, integers)),
		`both digits and a Constant`:                                         grammar.New[multiple](spec(d+`M=pi`, floats)),
		`drops the token minus`:                                              grammar.New[digitsOnly](spec(d+`minus=-`, integers)),
		`contains itself: repeat its tokens`:                                 grammar.New[nested](spec(d+`M=[()]`, integers)),
		`move the repetition into a lexer rule`:                              grammar.New[greedy](spec(`D=\d`, integers)),
		`the prefix "k" of Spec.Bases matches nothing`:                       grammar.New[suffixed](with(spec(d+`S=k`, integers, kilo), func(s *grammar.Spec) { s.Bases = map[string]int{"k": 16} })),
		`the Lenient of type rule 1 cannot apply`:                            grammar.New[digitsOnly](spec(d, eval.Rule{Type: integers.Type, Lenient: eval.Infinity()})),
		`set Spec.Name`:                                                      grammar.New[digitsOnly](grammar.Spec{}),
		`has no option "fast"`:                                               grammar.New[digitsOnly](spec(d, integers), "fast"),
	} {
		if err := dialect.Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

type nested struct {
	Inner  *nested `parser:"  '(' @@ ')'"`
	Digits string  `parser:"| @D"`
}

// Each of these declarations leans on something that no built-in one does.
func TestUnusualDeclarations(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	type (
		repeated struct {
			Digits   string `parser:"@(D ('_'? D)*)"`
			Point    bool   `parser:"( @'.'"`
			Fraction string `parser:"  @D+ )?"`
		}
		pieces struct {
			Digits string `parser:"@D ('_' @D)*"`
		}
		ambiguous struct {
			Digits   string `parser:"(?= '.'? D) @D?"`
			Point    bool   `parser:"@'.'?"`
			Fraction string `parser:"@D?"`
		}
		trailingBase struct {
			Digits string `parser:"@D"`
			Prefix string `parser:"@'h'?"`
		}
		quotedZero struct {
			Prefix string `parser:"@('0' 'x')?"`
			Digits string `parser:"@D"`
		}
		comma struct {
			Digits   string `parser:"@D"`
			Point    bool   `parser:"( @','"`
			Fraction string `parser:"@F"`
			Exponent string `parser:"( 'e' @F )? )?"`
		}
	)
	for name, c := range map[string]struct {
		dialect *grammar.Dialect
		reads   map[string]string
	}{
		"repetition in the tags": {grammar.New[repeated](spec(`D=\d M=[._]`, integers, floats)),
			map[string]string{"1_000.25": "float 1000.25 exact", "1__0": "two separators cannot stand together; hint: write 1_0"}},
		"order and lookahead": {grammar.New[ambiguous](spec(`D=\d+ M=\.`, integers, floats)),
			map[string]string{"12": "int 12 exact", ".5": "float 0.5 exact", ".": "missing"}},
		"a base after the digits": {grammar.New[trailingBase](with(spec(`D=\d[\da-f]* M=h`, integers), func(s *grammar.Spec) { s.Bases = map[string]int{"h": 16} })),
			map[string]string{"10h": "int 16 exact", "0ffh": "int 255 exact", "10": "int 10 exact", "1f": `1:2: syntax: "f" is not a decimal digit`}},
		"a quoted token of a wider type": {grammar.New[quotedZero](spec(`D=\d+ M=x`, integers)),
			map[string]string{"0x10": "int 16 exact", "0": "int 0 exact", "00x1": "syntax"}},
		"a separator beyond ASCII, and base 3": {grammar.New[prefixed](with(spec(`P=3# D=\d(·?\d)*`, integers), func(s *grammar.Spec) { s.Separator, s.Bases = '·', map[string]int{"3#": 3} })),
			map[string]string{"1·000": "int 1000 exact", "3#1·2": "int 5 exact", "3#13": `1:4: syntax: "3" is not a base-3 digit`, "1_000": "write 1·000"}},
		"a decimal comma": {grammar.New[comma](with(spec("", integers, floats), func(s *grammar.Spec) {
			s.Separator = '.'
			s.Lexer["Root"] = []lexer.Rule{{Name: "D", Pattern: `\d{1,3}(\.\d{3})*`}, {Name: "C", Pattern: `,`, Action: lexer.Push("Rest")}}
			s.Lexer["Rest"] = []lexer.Rule{{Name: "F", Pattern: `\d+`}, {Name: "E", Pattern: `e`}}
		})), map[string]string{"1.234,5": "float 1234.5 exact", "1,5,5": "one point at most", "1e5": "needs a point before it; hint: write 1,0e5"}},
		"a part in pieces": {grammar.New[pieces](spec(`D=\d+ M=_`, integers)),
			map[string]string{"1_000": "int 1000 exact", "1_": "must be followed by a digit; hint: write 1"}},
	} {
		t.Run(name, func(t *testing.T) {
			d := c.dialect
			if err := d.Build(); err != nil {
				t.Fatal(err)
			}
			for text, want := range c.reads {
				if got := show(d.Eval(text)); !strings.Contains(got, want) {
					t.Errorf("%s is %s, want %s", text, got, want)
				}
			}
			if cases, err := conformance.Generate(d, 60, 1); err != nil || len(cases) != 60 {
				t.Errorf("%d cases were generated: %v", len(cases), err)
			}
			checkShortStrings(t, d, effort(3, 4))
			checkLongStrings(t, d, effort(500, 2000))
		})
	}
}

// Random lexers have rules that overlap, back off and return, as few real ones do.
func TestRandomLexersCompileExactly(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	type literal struct {
		Digits   string `parser:"@(A | B '1'? | C A)"`
		Point    bool   `parser:"( @'.'"`
		Fraction string `parser:"  @(B | C | A A)? )?"`
	}
	random := rand.New(rand.NewPCG(1, 1))
	pattern := func() string {
		atom := func() string { return []string{"1", "2", "[12]", "12", "_1", "(?:1|12)", `2\b`}[random.IntN(7)] }
		return fmt.Sprintf([]string{"%s%.0s", "%s%s", "%s(?:%s)*", "%s(?:%s)?", "%s(?:%s)*?2", "%s|%s"}[random.IntN(6)], atom(), atom())
	}
	longest := effort(5, 6)
	compiled := 0
	for range effort(200, 400) {
		s := spec(`A=`+pattern()+` B=`+pattern()+` C=`+pattern()+` M=\.`, integers, floats)
		if rules := s.Lexer["Root"]; random.IntN(2) == 0 {
			s.Lexer["Inner"] = []lexer.Rule{rules[2], lexer.Return()}
			rules[1].Action = lexer.Push("Inner")
		}
		if d := grammar.New[literal](s); d.Build() == nil {
			compiled++
			for texts := []string{""}; len(texts[0]) <= longest; texts = texts[1:] {
				if text := texts[0]; d.Accepts(text) || d.Interpreted().Accepts(text) {
					checkAgreement(t, d, d.Interpreted(), text)
				}
				texts = append(texts, texts[0]+"1", texts[0]+"2", texts[0]+"_", texts[0]+".")
			}
		}
	}
	if compiled < effort(10, 20) {
		t.Errorf("only %d lexers compiled", compiled)
	}
}

func TestAStructWithNoNameIsReadButNotPrinted(t *testing.T) {
	type outer struct {
		Inner *struct {
			Digits string `parser:"@D"`
		} `parser:"@@"`
	}
	d := grammar.New[outer](spec(`D=\d+`, integers))
	if n, err := grammar.As[int](d, "12"); n != 12 || err != nil {
		t.Errorf("12 is %d, %v", n, err)
	}
	if got := d.EBNF(); !strings.Contains(got, "give each of its structs a named type") {
		t.Errorf("the grammar is %q", got)
	}
}
