package starlark_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/starlark"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, starlark.New(), []sourcetest.Case{
		{`load("//a:1.bzl", "b2") # 3` + "\nx = [4, -5][0] -6", "4 -5 0 6"},
		{`r'\'1' + b"2" + """3"""; 4if x else-5`, "4 -5"},
		{"1_000, 2j, 00, 0755, 1else, 3", "!1_000 !2j !00 !0755 !1else 3"},
	})
}
