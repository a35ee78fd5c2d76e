package source

// This file follows the directives by which a file chooses its language's version.

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/grammar/dialects"
)

// findOtherVersion leaves it to the first directive to build the scanner.
func (s *Scanner) findOtherVersion() error {
	name := s.declared.Versions.Dialect
	d, err := dialects.Lookup(name)
	if err != nil || len(d.Source().Lexer) == 0 {
		return fmt.Errorf("the version %q is no built-in dialect with source rules: name one", name)
	}
	s.otherVersion = sync.OnceValue(func() *Scanner {
		other, _ := New(d) // the tests build each of ours
		return other
	})
	return nil
}

// follow takes note of the directive, or the end of a version, that has just been taken.
func (p *pass) follow(start int) {
	versions, l := &p.own.declared.Versions, p.lexer
	next := p.Scanner
	if p.before.Name != versions.Directive {
		next = p.own
	}
	words := strings.Fields(strings.TrimPrefix(l.Text[start:l.Offset], byteOrderMark))
	if slices.Equal(words, strings.Fields(versions.Text)) {
		next = p.own.otherVersion()
	}
	if next != p.Scanner {
		p.enter(next, p.shifts.toFile(l.Offset))
		p.lexer.Previous = l.Previous
	}
}
