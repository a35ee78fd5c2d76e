package host_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
	"github.com/numlit/numlit/grammar/toml"
)

// script has a field of type F in each place that participle may back out of.
type script[F any] struct {
	Statements []statement[F] `parser:"@@*"`
}

type statement[F any] struct {
	Optional F         `parser:"(  'optional' @@?"`
	Repeated []F       `parser:" | 'repeated' @@*"`
	Some     []F       `parser:" | 'some' @@+"`
	Block    *block[F] `parser:" | @@"`
	Term     *term[F]  `parser:" | Ident '=' @@ ) ';'"`
}

type block[F any] struct {
	Statements []statement[F] `parser:"'{' @@* '}'"`
}

type term[F any] struct {
	Number  F         `parser:"  @@"`
	Negated *term[F]  `parser:"| '-' @@"`
	List    []term[F] `parser:"| '[' (@@ (',' @@)*)? ']'"`
}

var (
	places     = []string{"optional #;", "repeated #;", "repeated 1 #;", "some #;", "x = #;", "x = [#];", "x = [[1, #]];", "{ x = [#]; };"}
	lookaheads = []int{0, 1, 2, 3, 50, participle.MaxLookahead, -1}
)

// badNumber has its fault at a byte of its text.
type badNumber struct {
	dialect, text string
	kind          error
	at            int
}

func (b badNumber) isCauseOf(err error, offset int) bool {
	var fault *ast.Error
	if !errors.As(err, &fault) || !errors.Is(err, b.kind) || fault.Pos.Offset != offset+b.at {
		return false
	}
	return errors.Is(err, ast.ErrSyntax) || strings.Contains(fault.Msg, b.text)
}

func checkEachPlace[F any](t *testing.T, bad badNumber) {
	t.Helper()
	option := host.Lexer(lookUp(t, bad.dialect), nil)
	for _, lookahead := range lookaheads {
		parser := participle.MustBuild[script[F]](option, participle.UseLookahead(lookahead))
		for _, place := range places {
			for _, after := range []int{0, 1, 200} {
				start := "x = 1;\n" + place
				rest := strings.Repeat(" x = 1;", after)
				_, err := parser.ParseString("", strings.Replace(start, "#", bad.text, 1)+rest)
				if !bad.isCauseOf(err, strings.Index(start, "#")) {
					t.Errorf("%s in %q before %d more, with a lookahead of %d, gives %v", bad.text, place, after, lookahead, err)
				}
			}
		}
	}
}

func TestABadNumberFailsInItsField(t *testing.T) {
	for _, bad := range []badNumber{
		{"rust", "0b12", ast.ErrSyntax, 3},
		{"rust", "-0b12", ast.ErrSyntax, 4},
		{"rhai", "123._456", ast.ErrSyntax, 4},
		{"toml", "-0x10", ast.ErrSyntax, 0},
	} {
		checkEachPlace[host.Number](t, bad)
		checkEachPlace[host.Of[int64]](t, bad)
		checkEachPlace[host.Untyped](t, bad)
	}
	for _, text := range []string{"256u8", "-1u8", "-129i8", "3000000000", "1e999"} {
		checkEachPlace[host.Number](t, badNumber{"rust", text, ast.ErrOverflow, 0})
	}
	checkEachPlace[host.Of[uint16]](t, badNumber{"toml", "70000", ast.ErrOverflow, 0})
	checkEachPlace[host.Of[uint16]](t, badNumber{"toml", "-1", ast.ErrOverflow, 0})
	checkEachPlace[host.Of[float32]](t, badNumber{"toml", "-1e39", ast.ErrOverflow, 0})
}

// As an unsigned int, C's -1u is 4294967295.
func TestARefusedNumberIsNotTakenWithoutItsSign(t *testing.T) {
	for _, lookahead := range lookaheads {
		parser := participle.MustBuild[term[host.Of[int32]]](host.Lexer(lookUp(t, "c"), nil), participle.UseLookahead(lookahead))
		if got, err := parser.ParseString("", "-1u"); !errors.Is(err, ast.ErrOverflow) {
			t.Errorf("a lookahead of %d gives %+v, %v", lookahead, got, err)
		}
	}
}

func TestABinaryMinusIsNoPartOfTheError(t *testing.T) {
	for _, parser := range parsers(t, "rhai") {
		_, err := parser.ParseString("f", "2 -9223372036854775808")
		if err == nil || !strings.HasPrefix(err.Error(), "f:1:4: overflow: 9223372036854775808 is out of range") {
			t.Errorf("got %v", err)
		}
	}
}

func TestAFloatPassesAnIntegerField(t *testing.T) {
	type either struct {
		Int   host.Of[int64]   `parser:"  @@"`
		Float host.Of[float64] `parser:"| @@"`
	}
	type values struct {
		All []either `parser:"@@*"`
	}
	for _, lookahead := range lookaheads[1:] {
		parser := participle.MustBuild[values](host.Lexer(toml.New(), nil), participle.UseLookahead(lookahead))
		got, err := parser.ParseString("", "1 2.5 -2.5 1e30 -inf -3")
		if want := "[{1 <nil>} {<nil> 2.5} {<nil> -2.5} {<nil> 1e30} {<nil> -inf} {-3 <nil>}]"; err != nil || fmt.Sprint(got.All) != want {
			t.Errorf("a lookahead of %d gives %v, %v", lookahead, got, err)
		}
		// The float would be another number.
		for _, text := range []string{"9223372036854775809", "-9223372036854775809 1 2 3"} {
			if got, err := parser.ParseString("", text); !errors.Is(err, ast.ErrOverflow) {
				t.Errorf("%s with a lookahead of %d gives %v, %v", text, lookahead, got, err)
			}
		}
	}
}

func upgraded[G any](t *testing.T, parser *participle.Parser[G], text string) *lexer.PeekingLexer {
	t.Helper()
	tokens, err := parser.Lexer().Lex("", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	lex, err := lexer.Upgrade(tokens)
	if err != nil {
		t.Fatal(err)
	}
	return lex
}

func TestTheStatementsAfterABadNumberAreRead(t *testing.T) {
	const text = "x = 0b12; x = 1; x = [-1u8]; optional 256u8; x = -2; x = -129i8; x = 3;"
	want := []string{"1:8: syntax", "1", "1:23: overflow", "1:39: overflow", "-2", "1:58: overflow", "3"}
	for _, lookahead := range []int{0, 1, 2, 3} {
		parser := participle.MustBuild[statement[host.Number]](host.Lexer(rust.New(), nil), participle.UseLookahead(lookahead))
		var got []string
		for lex := upgraded(t, parser, text); !lex.Peek().EOF(); {
			before := lex.MakeCheckpoint()
			parsed, err := parser.ParseFromLexer(lex, participle.AllowTrailing(true))
			if fault := (*ast.Error)(nil); errors.As(err, &fault) {
				got = append(got, fmt.Sprint(fault.Pos, ": ", fault.Kind))
				lex.LoadCheckpoint(before)
				skipStatement(lex)
			} else if err != nil {
				t.Fatal(err)
			} else {
				got = append(got, parsed.Term.Number.Value().String())
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("a lookahead of %d gives %q", lookahead, got)
		}
	}
}

func TestASecondParseGivesTheSameError(t *testing.T) {
	for _, d := range []*grammar.Dialect{rust.New(), toml.New()} {
		parser := participle.MustBuild[assignment[host.Of[uint8]]](host.Lexer(d, nil))
		lex := upgraded(t, parser, "x = -0x10")
		again := *lex
		_, first := parser.ParseFromLexer(lex)
		_, second := parser.ParseFromLexer(&again)
		if !errors.As(second, new(*ast.Error)) || second.Error() != first.Error() {
			t.Errorf("%s: got %v, and then %v", d.Name(), first, second)
		}
	}
}
