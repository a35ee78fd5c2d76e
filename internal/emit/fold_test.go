package emit

import (
	"strings"
	"testing"
)

func words(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestFold(t *testing.T) {
	features := map[string]bool{"hasYes": true}
	lacked := map[string]bool{".Flag": true, ".Link": true, "Rare": true}
	for _, c := range []struct{ body, want string }{
		{"return hasYes && a", "return a"},
		{"return hasNo && a || b", "return b"},
		{"return a && (hasNo || b || c)", "return a && (b || c)"},
		{"return !(hasYes && a == b)", "return !(a == b)"},
		{"return !(hasNo && a) && b", "return b"},
		{"return hashed && f(hasYes && a)", "return hashed && f(a)"},
		{"// why\nif hasNo {\nf()\n}\ng()", "g()"},
		{"if hasYes {\nreturn a\n}\nreturn b", "return a"},
		{"if hasNo {\nf()\n} else if a {\ng()\n}", "if a { g() }"},
		{"switch {\ncase hasNo && a:\nf()\ncase b:\ng()\n}", "if b { g() }"},
		{"switch {\ncase hasNo:\nf()\ncase b:\ng()\ndefault:\nh()\n}", "if b { g() } else { h() }"},
		{"switch {\ncase b:\nbreak\n}", "switch { case b: break }"},
		{"switch {\ncase hasNo:\nf()\n}\ng()", "g()"},
		{"return a.Flag || a.b.Link != nil || c == Rare || d", "return d"},
		{"return !a.Flag && a.Link == nil && c != Rare && d", "return d"},
		{"return a.Rare && Flag", "return a.Rare && Flag"},
		{"return a.always() && a.shared()", "return a.shared()"},
	} {
		const start = `package p
func (A) always() bool { return true }
func (A) shared() bool { return true }
func (B) shared() bool { return false }
func _() {
`
		got := fold(start+c.body+"\n}\n", features, lacked)
		if words(got) != words(start+c.want+" }") {
			t.Errorf("%q folds to %q, want %q", c.body, got, c.want)
		}
	}
}
