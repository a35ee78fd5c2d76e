package json_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/json"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, json.New(), []sourcetest.Case{
		{`{"1": -1, "a": [0, -0.0, 1.5e+3,-2E-2], "b": "3"}`, "-1 0 -0.0 1.5e+3 -2E-2"},
		{`["\"1", "\\", 2, "\u0033", "// 4", 5, "/*", 6, true, null]`, "2 5 6"},
		{"\uFEFF{ // 1 \"\r\n/* 2 ** \n \" **/ \"a\": 3, /**/ }", "3"},
		{"1\n-2\n{\"a\":3}\n-4", "1 -2 3 -4"},
		{`[01, 1., .5, -.5, +1, 0x10, 1e, 1_0, 1.2.3, 7]`, "!01 !1. !.5 !-.5 !+1 !0x10 !1e !1_0 !1.2.3 7"},
		{`[NaN, Infinity, -Infinity, NaNs, a1]`, "!NaN !Infinity !-Infinity"},
		{"[\"a 1\n, 2]", `!" 2`},
		{"1 /* 2\n3", "1 !/*"},
	})
}

func TestTemplates(t *testing.T) {
	sourcetest.Faults(t, json.New(), []sourcetest.Case{
		{`{"a": {{ major }}.0.1, "b": 1.{{ minor }}, "c": 01}`, "01"},
		{"[{% if v > 1.2.3 %}0{{{ a }}}{% endif %}, {# it's \"\n 1st #} <%= a %>.5, 01]", "01"},
		{`[${A}.0.1, 0$B, @C@.5, $(D).5, %(e)d.5, 01]`, "01"},
		{`{"a": "v{{ b | default "1.2.3" }}", "c": 01}`, "01"},
		{`{"a": {"b": 01}, "c": "{{", "d": {"e": .5}}`, "01 .5"},
	})
}
