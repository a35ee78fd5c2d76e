package explain_test

import (
	"errors"
	"regexp"
	"slices"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// subjects has what a message must speak of, by its code. Any letter may be in the wrong case.
var subjects = map[ast.Code]*regexp.Regexp{
	ast.CodeMissingDigits: regexp.MustCompile(`digits? (is|are) missing|empty|must touch| case `),
	ast.CodeBadDigit:      regexp.MustCompile(`is not an? \S+ digit| case `),
	ast.CodeBadSeparator:  regexp.MustCompile(`separat`),
	ast.CodeLeadingZero:   regexp.MustCompile(`leading zero`),
	ast.CodeBadSign:       regexp.MustCompile(`sign`),
	ast.CodeBadPrefix:     regexp.MustCompile(`prefix`),
	ast.CodeBadPoint:      regexp.MustCompile(`point`),
	ast.CodeBadExponent:   regexp.MustCompile(`exponent| case `),
	ast.CodeBadSuffix:     regexp.MustCompile(`suffix| case `),
	ast.CodeBadCharacter:  regexp.MustCompile(`^(a comma|a literal cannot start|a suffix must touch|the byte|the opening|")`),
	ast.CodeUnfinished:    regexp.MustCompile(`closing|not finished|is a name`),
	ast.CodeBadBase:       regexp.MustCompile(`base`),
}

// malformed returns a dialect's cases of syntax errors, and slips in its first examples.
func malformed(t testing.TB, d *grammar.Dialect) (texts []string) {
	t.Helper()
	cases, err := conformance.Cases(d)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		texts = append(texts, c.Input)
	}
	examples := d.Examples()
	for _, e := range examples[:min(len(examples), 20)] {
		for at := range len(e.Text) + 1 {
			texts = append(texts, e.Text[:at])
			for _, slip := range "_, .09-eXoL−\xff" {
				texts = append(texts, e.Text[:at]+string(slip)+e.Text[at:])
			}
		}
	}
	return slices.DeleteFunc(texts, func(text string) bool { return len(text) > ast.MaxLength || d.Accepts(text) })
}

func TestAMessageSpeaksOfItsCode(t *testing.T) {
	seen := map[ast.Code]bool{}
	for _, d := range dialects.All() {
		for _, text := range malformed(t, d) {
			var fault *ast.Error
			if _, err := d.Parse(text); !errors.As(err, &fault) {
				t.Fatalf("%s: %.40q gives %v", d.Name(), text, err)
			}
			if fault.Code == ast.CodeRefused {
				continue
			}
			seen[fault.Code] = true
			if subject := subjects[fault.Code]; subject == nil || !subject.MatchString(fault.Msg) {
				t.Errorf("%s: %.40q has the code %q, but %s", d.Name(), text, fault.Code, fault.Msg)
			}
			if fault.End.Offset < fault.Pos.Offset || fault.End.Offset > len(text) {
				t.Errorf("%s: the fault of %.40q runs from %v to %v", d.Name(), text, fault.Pos, fault.End)
			}
		}
	}
	if len(seen) != len(subjects) {
		t.Errorf("only these codes came up: %v", seen)
	}
}

func BenchmarkExplain(b *testing.B) {
	for _, name := range []string{"json", "rust", "ada", "css", "cpp"} {
		d, err := dialects.Lookup(name)
		if err != nil {
			b.Fatal(err)
		}
		texts := malformed(b, d)
		b.Run(name, func(b *testing.B) {
			for i := range b.N {
				_, _ = d.Parse(texts[i%len(texts)])
			}
		})
	}
}
