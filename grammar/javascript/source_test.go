package javascript_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/javascript"
)

// The answers are those of acorn's parser.
func TestSample(t *testing.T) {
	sourcetest.Sample(t, javascript.New(), "testdata/sample.js")
}

func TestSignsAndFaults(t *testing.T) {
	sourcetest.Texts(t, javascript.New(), map[string]string{
		"a-1, f()-2, `a`-3, a++-4, a---5, a.in-6": "1 2 3 4 5 6",
		"return -1; if (a) -2; `${-3}`; a => -4":  "-1 -2 -3 -4",
		"\uFEFFa\u00a0-1 // 9\u20282 // 9\r3":     "1 2 3",
		"for await (a of b) /9/.test(1)":          "1",
		"017n, 0_1, 07.5, 1px, 1":                 "017n! 0_1! 07.5! 1px! 1",
		"'9\n1; a = /9\n2":                        "unclosed string 1 unclosed regular expression 2",
		"1 `9\n9":                                 "1 unclosed template",
		"1 /*/ 9\n9":                              "1 unclosed comment",
	})
}

func TestAStatementMayFollowADeclarationWithNoSemicolon(t *testing.T) {
	sourcetest.Items(t, javascript.New(), []sourcetest.Case{
		{"let x\n/9/.test(1); var a, b\n/'/.test(2); let c\n-3", "1 2 -3"},
		{"import 'a'\n/9/.test(1); import b from \"b\"\n/9/.test(2); l: for (;;) break l\n/9/.test(3)", "1 2 3"},
		{"let x = a\n/1/b; outlet\n/2/c; for (let y of /9/.exec(3)) letter /4/ d", "1 2 3 4"},
	})
}

// ECMAScript, "HTML-like Comments".
func TestTheCommentsOfOldScripts(t *testing.T) {
	sourcetest.Items(t, javascript.New(), []sourcetest.Case{
		{"<!-- it's 9\na = 1 <!-- 9\n--> it's 9\n /* 9 */ --> 9\nwhile (a-->2);", "1 2"},
	})
}

func TestJSXGivesNoErrors(t *testing.T) {
	sourcetest.Texts(t, javascript.New(), map[string]string{
		`a = <p b="9\" c={1} {...d} /* 9 */>It's 9px :) {2}/{3}</p>; 4`: "1 2 3 4",
		"return (<><br/><a.b>// 9\n{c ? <i>9th</i> : 1}</a.b></>) / 2":  "1 2",
		"if (a <b && c> 1) d = e <f; 2":                                 "1 2",
	})
}

// ECMAScript, "Numeric Literals": LegacyOctalIntegerLiteral and NonOctalDecimalIntegerLiteral.
func TestLegacyLiteralsHaveTheirValues(t *testing.T) {
	for text, want := range map[string]string{
		"017": "15.0", "-010": "-8.0", "00": "0.0", "08": "8.0", "0179": "179.0", "09.": "9.0", "08.5e-1": "0.85",
	} {
		item := sourcetest.Scan(t, javascript.New(), text)[0]
		if !item.Tolerated || item.Literal.Text != text || item.Value.String() != want {
			t.Errorf("%s gives %+v, want %s", text, item, want)
		}
	}
}

// The answers are those of Babel's parser, with Flow and JSX.
func TestFlow(t *testing.T) {
	sourcetest.Items(t, javascript.New(), []sourcetest.Case{
		{"f = <T>(x: T) => 1; g = <T>(x) => 2; h = async <T>(x: T): T => 3", "1 2 3"},
		{"f = <T: {a: 1}>(x) => 2; g = <T, U>() => 3; h = <T = 4>({ a }) => 5", "1 2 3 4 5"},
		{"type F = <T>(T, Array<T>) => 1; type G = { m: <T>(?T) => 2, <T>(x: T): 3 }", "1 2 3"},
		{"a = <b>(9px)</b>; c = <svg:g>(9px) {() => 1}</svg:g>; d = <i>(9px)<u/></i>; e = () => 2", "1 2"},
		{"type A = { <T>(T): T, <U>(U, 1): Array<U> }; a = { b: <b>(9): <i>9</i></b>, c: 2 }", "1 2"},
		{"f = <T>(x: T) => 1x", "!1x"},
	})
}
