package grammar_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// These declarations must keep building, and docs/extending.md says what they mean.
func TestWhatIsSilentlyIgnored(t *testing.T) {
	type marked struct {
		Digits string `parser:"M? @D"`
	}
	plain := func(rule eval.Rule, change func(*grammar.Spec), options ...grammar.Option) *grammar.Dialect {
		return grammar.New[digitsOnly](with(spec(`D=\d+`, rule), change), options...)
	}
	unchanged := func(*grammar.Spec) {}
	zeroIsOctal := func(s *grammar.Spec) { s.LeadingZeroOctal = true }
	withOption := func(s *grammar.Spec) {
		s.Options = []grammar.Option{"idle"}
		s.Exclusive = [][2]grammar.Option{{"idle", "misspelt"}}
	}
	wrapping := eval.Rule{Type: i8, Lenient: eval.Wrap(8)}
	withRational := spec(`D=\d+ S=r`, integers, suffix("r", eval.Rule{Type: rational}))
	byForm := spec(`P=0x D=\d+`, eval.Rule{Form: ast.PlainInteger, Type: i8}, eval.Rule{Form: ast.PrefixedInteger, Type: u8})

	for name, c := range map[string]struct {
		dialect    *grammar.Dialect
		text, want string
	}{
		"Types.Lenient":        {plain(wrapping, func(s *grammar.Spec) { s.Types.Lenient = true }), "200", "out of range"},
		"a tilde":              {grammar.New[marked](spec(`D=\d+ M=[~$]`, integers)), "~5", "int 5"},
		"a dollar":             {grammar.New[marked](spec(`D=\d+ M=[~$]`, integers)), "$10", "int 10"},
		"a zero on a rational": {grammar.New[suffixed](with(withRational, zeroIsOctal)), "017r", "rational 17"},
		"a zero's form":        {grammar.New[prefixed](with(byForm, zeroIsOctal)), "017", "i8 15"},
		"a separator":          {plain(integers, func(s *grammar.Spec) { s.Separator = '\'' }), "1'0", "no digit separators"},
		"options":              {plain(integers, withOption, "idle"), "1", "int 1"},
		"a narrower Wider":     {plain(eval.Rule{Type: i16, Wider: []eval.Type{i8}}, unchanged), "1", "i16 1"},
		"a needless Lenient":   {plain(eval.Rule{Type: eval.Unbounded("big"), Lenient: eval.Wrap(8)}, unchanged, grammar.Lenient), "300", "big 300"},
	} {
		got := show(c.dialect.Eval(c.text))
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: %s is %s, want %s", name, c.text, got, c.want)
		}
	}
}
