package json5_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/json5"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, json5.New(), []sourcetest.Case{
		{`{a: +1, b: .5, c: 5., d: -0xFF, e: [Infinity, -Infinity, +NaN]}`, "+1 .5 5. -0xFF Infinity -Infinity +NaN"},
		{`{a1: 1, $2: 2, _3: 3, é4: 4, \u00615: 5, e6: 6}`, "1 2 3 4 5 6"},
		{"{Infinity: 1, NaN /* 0 */ // 0\n : NaN, NaN2: 2, aNaN: 3, Infinity$: 4}", "1 NaN 2 3 4"},
		{"[NaN // not: a key\n, Infinity /* : */]", "NaN Infinity"},
		{`['1"', "2'", '\'3', '\\', 4]`, "4"},
		{"['1\\\n2', \"3\\\r\n4\", '\u20285', 6]", "6"},
		{"\uFEFF[\u00A01,\uFEFF2, // 0\u20283]", "1 2 3"},
		{`[010, 1_0, 0b1, 1n, 7]`, "!010 !1_0 !0b1 !1n 7"},
		{`[NaN.1, Infinity.5, -NaN., +Infinity.x, 1]`, "!NaN.1 !Infinity.5 !-NaN. !+Infinity.x 1"},
		{"['a 1\n, \"b 2\n, 3 /* 4", `!' !" 3 !/*`},
	})
}
