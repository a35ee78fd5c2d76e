package sources

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

// language is a dialect that source files are written in. Its tools are built
// when the first file needs them.
type language struct {
	dialect  *grammar.Dialect
	isStated bool // by -d, and so not guessed from a file's name
	scanner  func() (*source.Scanner, error)
	checker  func() *lint.Checker
}

func newLanguage(d *grammar.Dialect) *language {
	return &language{
		dialect: d,
		scanner: sync.OnceValues(func() (*source.Scanner, error) { return source.New(d) }),
		checker: sync.OnceValue(func() *lint.Checker { return lint.New(d) }),
	}
}

// extensionTable has the language of each extension, in lower case.
type extensionTable map[string]*language

// tableOf gives a shared extension to the last of a user's languages, or else to
// the first of ours.
func tableOf(catalog *languages.Catalog) extensionTable {
	table := extensionTable{}
	for _, d := range catalog.All() {
		table.add(newLanguage(d), catalog.IsUsers(d))
	}
	return table
}

func (t extensionTable) add(l *language, takesOver bool) {
	for _, extension := range l.dialect.Source().Extensions {
		if extension = strings.ToLower(extension); t[extension] == nil || takesOver {
			t[extension] = l
		}
	}
}

func (t extensionTable) languageOf(path string) *language {
	return t[strings.ToLower(filepath.Ext(path))]
}

func (t extensionTable) String() string { return strings.Join(slices.Sorted(maps.Keys(t)), " ") }
