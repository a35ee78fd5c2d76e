package serve

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/cmd/internal/diagram"
	"github.com/numlit/numlit/cmd/internal/gofile"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/pattern"
)

// shelf keeps what does not depend on the text, so that a keystroke costs little. It
// keeps only what is asked for by a valid name, so the languages bound its size.
type shelf struct {
	// plain is every language with no option chosen, and first is the one to open with.
	plain []*grammar.Dialect
	first *grammar.Dialect

	mutex       sync.Mutex // for all that follows
	catalog     *languages.Catalog
	dialects    map[string]*dialect
	comparisons map[[2]*dialect]*comparison
	comparing   int // how many of those are not done
}

// dialect is one that builds. Each function does its work once.
type dialect struct {
	*grammar.Dialect
	program *compile.Program
	diagram func() []byte
	pattern func() (text, inexact string)
	reader  func() (*gofile.Reader, error)
}

func newShelf(catalog *languages.Catalog) *shelf {
	plain := catalog.All()
	languages.Build(plain)
	return &shelf{
		plain:       plain,
		first:       slices.Concat(catalog.Users(), plain)[0],
		catalog:     catalog,
		dialects:    map[string]*dialect{},
		comparisons: map[[2]*dialect]*comparison{},
	}
}

// words splits a name such as "rhai+decimal", whose plus an address turns into a space.
func words(name string) []string {
	return strings.FieldsFunc(strings.ToLower(name), func(char rune) bool { return char == '+' || char == ' ' })
}

// dialect returns that of a language and its options, which are in lower case.
func (s *shelf) dialect(words []string) (*dialect, error) {
	if len(words) > 1 {
		options := slices.Sorted(slices.Values(words[1:]))
		words = slices.Concat(words[:1], slices.Compact(options))
	}
	name := strings.Join(words, "+")

	s.mutex.Lock()
	defer s.mutex.Unlock()
	if d, known := s.dialects[name]; known {
		return d, nil
	}
	d, err := s.catalog.Lookup(name)
	if err != nil {
		return nil, err
	}
	p, err := compile.Of(d)
	if err != nil {
		return nil, err
	}
	call := gofile.Call{Dialect: d.Name(), IsUsers: s.catalog.IsUsers(d), Package: "number"}
	if path := s.catalog.PathOf(d); path != "" {
		call.Dialect, call.IsUsers = filepath.Base(path), false
	}
	s.dialects[name] = &dialect{
		Dialect: d,
		program: p,
		diagram: sync.OnceValue(func() []byte { return diagram.SVG(p) }),
		pattern: sync.OnceValues(func() (string, string) { return pattern.Of(p) }),
		reader:  sync.OnceValues(func() (*gofile.Reader, error) { return gofile.NewReader(d, call) }),
	}
	return s.dialects[name], nil
}
