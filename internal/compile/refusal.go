package compile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/dfa"
)

// Refusal is a grammar.Refusal.
type Refusal struct{ Pattern, Why string }

func (d *Declaration) checkRefusals() error {
	for i, refusal := range d.Refusals {
		if refusal.Pattern == "" || refusal.Why == "" {
			return fmt.Errorf("refusal %d is incomplete: set its Pattern and its Why", i+1)
		}
		if _, err := dfa.Seeker(refusal.Pattern, d.Minus); err != nil {
			return fmt.Errorf("mend the Pattern %q of refusal %d: %w", refusal.Pattern, i+1, err)
		}
	}
	return nil
}

func (p *Program) firstRefusalIn(text string) int {
	return slices.IndexFunc(p.Refusals, func(r Refusal) bool { return dfa.Contains(text, r.Pattern, p.Minus) })
}

// Unrefused returns p without its refusals. That program explains no error.
func (p *Program) Unrefused() (*Program, error) { return p.unrefused() }

// isRefused reports whether text would be a literal, but for a refusal.
func (p *Program) isRefused(text string) bool {
	if p.firstRefusalIn(text) == automaton.NoRefusal {
		return false
	}
	unrefused, err := p.unrefused()
	return err == nil && unrefused.Accepts(text)
}

// explainRefusal returns the error for a text that a refusal stops, and otherwise nil.
// The fault is at an offset, unless the text goes far enough to have the match.
func (p *Program) explainRefusal(text string, at int) *ast.Error {
	index := p.Automaton.Whole.Refusal(p.Automaton.Whole.Stop(text))
	if index == automaton.NoRefusal {
		return nil
	}
	pattern := p.refusalPatterns()[index]
	span := pattern.FindStringIndex(text)
	if span == nil {
		span = []int{at, len(text)}
	}
	err := &ast.Error{Kind: ast.ErrSyntax, Code: ast.CodeRefused, Msg: p.Refusals[index].Why, Pos: lexer.Position{Line: 1, Column: 1}}
	err.Pos.Advance(text[:span[0]])
	err.End = err.Pos
	err.End.Advance(text[span[0]:span[1]])
	if spelling := p.sameNumber(text, pattern.ReplaceAllString(text, "")); spelling != "" {
		err.Hint = "write " + spelling
	}
	return err
}

func (d *Declaration) compileRefusals() (patterns []*regexp.Regexp) {
	for _, refusal := range d.Refusals {
		patterns = append(patterns, regexp.MustCompile(refusal.Pattern)) // it has been checked
	}
	return patterns
}

// sameNumber returns a literal for the value that a refused text would have: a repair
// of that text, or else the value as it prints. It returns "" if neither is one.
func (p *Program) sameNumber(refused, repair string) string {
	const longest = 120 // a longer one would be no help to read
	unrefused, err := p.unrefused()
	if err != nil || len(refused) > longest {
		return ""
	}
	meant, want, ok := unrefused.Read(refused)
	if !ok {
		return ""
	}
	isSame := func(text string) bool {
		lit, got, ok := p.Read(text)
		if !ok || p.Types.Unit(lit) != p.Types.Unit(meant) {
			return false // another unit makes another number
		}
		return got.Equal(want) && len(text) <= longest && p.works(text)
	}
	if isSame(repair) {
		return repair
	}
	if want.Type().Bits() != 0 && isSame(want.String()) {
		return want.String()
	}
	if n, err := want.Int64(); err == nil && isSame(strconv.FormatInt(n, 10)) {
		return strconv.FormatInt(n, 10)
	}
	return ""
}
