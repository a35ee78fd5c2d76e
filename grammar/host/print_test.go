package host_test

import (
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/repr"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
)

type triple struct {
	Typed   host.Number      `parser:"@@"`
	Untyped host.Untyped     `parser:"@@"`
	Float   host.Of[float64] `parser:"@@"`
}

func parseTriple(t *testing.T, text string) *triple {
	t.Helper()
	parser := participle.MustBuild[triple](host.Lexer(rust.New(), nil))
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
		{"0x1F", "%#v", `"0x1F"`},
		{"0x1F", "%+05d", "+0031"},
		{"0x1F", "%#x", "0x1f"},
		{"-1_0.25", "%.3f", "-10.250"},
		{"1_0.25", "%e", "1.025000e+01"},
	} {
		p := parseTriple(t, c.text+" "+c.text+" 1")
		got := fmt.Sprintf(c.format+"|"+c.format, p.Typed, p.Untyped)
		if got != c.want+"|"+c.want {
			t.Errorf("%s of %s is %s, want %s twice", c.format, c.text, got, c.want)
		}
	}
}

func TestAGoTypePrints(t *testing.T) {
	p := parseTriple(t, "1 1 0x1F")
	if got := fmt.Sprintf("%v %.1[1]f", p.Float); got != "0x1F 31.0" {
		t.Errorf("got %s", got)
	}
}

// Participle's own examples print their trees with repr.
func TestATreeShowsOnlySpellings(t *testing.T) {
	got := repr.String(parseTriple(t, "0x1F 2 1e3"))
	if want := `&host_test.triple{Typed: "0x1F", Untyped: "2", Float: "1e3"}`; got != want {
		t.Errorf("got %.200s, want %s", got, want)
	}
}

func TestNumbersMarshal(t *testing.T) {
	p := parseTriple(t, "0x1F -2_0.5 1_0.5")
	got, err := json.Marshal(p)
	if err != nil || string(got) != `{"Typed":31,"Untyped":-20.5,"Float":10.5}` {
		t.Errorf("got %s, %v", got, err)
	}
	for want, number := range map[string]encoding.TextMarshaler{
		"31":    p.Typed.(encoding.TextMarshaler),
		"10.5":  p.Float.(encoding.TextMarshaler),
		"-20.5": p.Untyped.(encoding.TextMarshaler),
	} {
		got, err := number.MarshalText()
		if err != nil || string(got) != want {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}

func TestAnUntypedThatOverflowsSaysSo(t *testing.T) {
	p := parseTriple(t, "1 3000000000 1")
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
