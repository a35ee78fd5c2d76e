package host_test

import (
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
)

type pair struct {
	Typed   host.Number  `parser:"@@"`
	Untyped host.Untyped `parser:"@@"`
}

func parsePair(t *testing.T, text string) *pair {
	t.Helper()
	parser := participle.MustBuild[pair](host.Options{DeferTyping: true}.Lexer(rust.New(), nil))
	parsed, err := parser.ParseString("f", text)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func TestNumbersPrint(t *testing.T) {
	for _, c := range []struct{ text, format, want string }{
		{"0x1F", "%v", "0x1F"},
		{"0x1F", "%+v", "0x1F"},
		{"0x1F", "%-6s", "0x1F  "},
		{"0x1F", "%q", `"0x1F"`},
		{"0x1F", "%+05d", "+0031"},
		{"0x1F", "%#x", "0x1f"},
		{"-1_0.25", "%.3f", "-10.250"},
		{"1_0.25", "%e", "1.025000e+01"},
	} {
		p := parsePair(t, c.text+" "+c.text)
		got := fmt.Sprintf(c.format+"|"+c.format, p.Typed, p.Untyped)
		if got != c.want+"|"+c.want {
			t.Errorf("%s of %s is %s, want %s twice", c.format, c.text, got, c.want)
		}
	}
}

func TestNumbersMarshal(t *testing.T) {
	p := parsePair(t, "0x1F -2_0.5")
	got, err := json.Marshal(p)
	if err != nil || string(got) != `{"Typed":31,"Untyped":-20.5}` {
		t.Errorf("got %s, %v", got, err)
	}
	for want, number := range map[string]encoding.TextMarshaler{
		"31":    p.Typed.(encoding.TextMarshaler),
		"-20.5": p.Untyped.(encoding.TextMarshaler),
	} {
		got, err := number.MarshalText()
		if err != nil || string(got) != want {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}

func TestAnUntypedThatOverflowsSaysSo(t *testing.T) {
	p := parsePair(t, "1 3000000000")
	if _, err := json.Marshal(p); !errors.Is(err, ast.ErrOverflow) {
		t.Errorf("JSON: got %v", err)
	}
	if _, err := p.Untyped.(encoding.TextMarshaler).MarshalText(); !errors.Is(err, ast.ErrOverflow) {
		t.Errorf("text: got %v", err)
	}
	if got := fmt.Sprintf("%d", p.Untyped); !strings.HasPrefix(got, "%!d(f:1:3: overflow") {
		t.Errorf("got %s", got)
	}
}
