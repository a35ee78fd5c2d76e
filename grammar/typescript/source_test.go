package typescript_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/typescript"
)

// The answers are those of the parser of TypeScript 5.9.
func TestSource(t *testing.T) {
	d := typescript.New()
	for files, cases := range map[string][]sourcetest.Case{
		"a.ts a.mts a.cts": {
			{"a = <number>b + 1; c = <T[]>[2]; d = <any>-3; e = '</number>'", "1 2 -3"},
			{"a = <any>/9/; b = <C<D>>/9/", ""},
			{"f = <T>(x) => 1; g = <A<2>>{ b: 3 }", "1 2 3"},
		},
		"a.tsx": {
			{"a = <p b='9' c={1}>It's 9px {2}<br /></p>; 3", "1 2 3"},
			{"a = <T>(9)</T>; b = <T>(c: 9)</T>; d = (e): F => 1", "1"},
			{"a = <T extends>9</T>; b = <T extends='9' />; c = <>9</>; 1", "1"},
			{"a = <List<Map<1, () => 2>> b={3}>9</List>; 4", "1 2 3 4"},
		},
		"a.ts a.tsx": {
			{"f = <T,>(x: T) => 1; g = <T extends 2>(x) => 3; h = <const T,>() => 4", "1 2 3 4"},
			{"f = < T = 1,>() => 2; g = <\n// 9\nT,\n>() => 3", "1 2 3"},
			{"type F = <T>(x: T, y: (z: 1) => 2) => 3; type G = new <T>() => 4", "1 2 3 4"},
			{"interface I { <T>(...x: T[]): 1; delete<T>(/* 9 */ x?: T): 2; m?<T>({ a }: T): 3 }", "1 2 3"},
			{"type A = { <T>(x): T }; interface B { <T>(x): 1; <U>(y): U[] }; 2", "1 2"},
			{"a! / 1 / 2; b()! -3; c[4]!! < 5; d != -6; !/9/.test(e)", "1 2 3 4 5 -6"},
			{"type A = -1 | 2n | `9${3}`; enum E { B = 1 << 4 }; @f(5) class C<T> {}", "-1 2n 3 1 4 5"},
			{"f<A<B>>(1); a?.<T>(2); b = c < 3 && d > 4", "1 2 3 4"},
			{"r = pick<number> / 8; a as B<C> / 2 + 9007199254740993 / 3", "8 2 9007199254740993 3"},
			{"a as A<B<C<1>>> / 2 / 3; b satisfies D.E<F[], -4 | 'x'> /* 9 */ / 5 / 6", "1 2 3 -4 5 6"},
			{"f<{ a?: 1; b: (c: D) => E<F> }, keyof typeof g> / 2 / 3", "1 2 3"},
			{"f<\n | A // 9\n | B extends C ? 1 : 2\n>\n / 3 / 4; (g)<T>/5/h", "1 2 3 4 5"},
			{"f<<T>(x: T) => 1> / 2 / 3; a as void / 4 / 5", "1 2 3 4 5"},
			{"a < b > /1/g; f(a < b, c > /2/g)", "1 2"},
			{"a > /9/.test(x); f = () => /9/; a < b && c > /9/.x; a < b || c > /9/.x; a < b-1 > /9/.x", "1"},
			{"f(a < g(b), c > /9/.x); a < b ? c : d > /9/.x; a < b >> /9/.x; a < b\nc > /9/.x", ""},
			{"let a: B<C>\n/9/.test(d); e\n!/9/.test(f); 'g'! / 1 / 2", "1 2"},
			{"017, 08, 1", "!017 !08 1"},
		},
	} {
		for _, filename := range strings.Fields(files) {
			sourcetest.ItemsIn(t, d, filename, cases)
		}
	}
}

func TestQtTranslation(t *testing.T) {
	sourcetest.Faults(t, typescript.New(), []sourcetest.Case{
		{"<?xml version=\"1.0\"?>\n<TS>1st</TS>", "a Qt translation"},
		{"<T>a + 1st", "1st"},
	})
}
