package sources

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/input"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

// sourceFlags is what scan and check share.
type sourceFlags struct {
	Dialect languages.Flag   `short:"d" placeholder:"DIALECT" help:"The dialect and options for every file named. From a folder, it takes only the files with its extension."`
	Paths   []input.Argument `arg:"" name:"path" help:"Files, folders, or - for standard input."`
}

// language is a dialect that source files are written in.
type language struct {
	dialect    *grammar.Dialect
	extensions []string
	scanner    fileScanner
	checker    *lint.Checker
}

func (l *language) prepare() (err error) {
	if l.scanner.Scanner == nil {
		l.scanner.Scanner, err = source.New(l.dialect)
		l.checker = lint.New(l.dialect)
	}
	return err
}

// sourceFile is a file to read, or the reason that it cannot be.
type sourceFile struct {
	path string
	*language
	err error
}

// finder lists source files, in the order of the arguments and then of names.
type finder struct {
	console   *console.Console
	languages []*language
	forced    *language
	files     []sourceFile
	streams   namedStreams
}

func (flags *sourceFlags) find(c *console.Console, catalog *languages.Catalog) ([]sourceFile, error) {
	f := finder{console: c, streams: namedStreams{stdin: c.In}}
	if d := flags.Dialect.Dialect; d != nil {
		f.forced = &language{dialect: d, extensions: d.Source().Extensions}
		if err := f.forced.prepare(); err != nil {
			return nil, err
		}
		f.languages = []*language{f.forced}
	} else {
		for _, d := range catalog.All() {
			f.languages = append(f.languages, &language{dialect: d, extensions: d.Source().Extensions})
		}
	}
	for _, path := range flags.Paths {
		if !f.streams.repeats(string(path)) {
			f.addNamed(string(path))
		}
	}
	return f.files, nil
}

// languageOf prefers a user's language, which comes after ours.
func (f *finder) languageOf(path string) *language {
	extension := filepath.Ext(path)
	matches := func(declared string) bool { return strings.EqualFold(declared, extension) }
	for _, l := range slices.Backward(f.languages) {
		if slices.ContainsFunc(l.extensions, matches) {
			return l
		}
	}
	return nil
}

func (f *finder) add(path string, l *language, err error) {
	if err == nil {
		err = l.prepare()
	}
	f.files = append(f.files, sourceFile{path, l, err})
}

func (f *finder) addNamed(path string) {
	info, err := os.Stat(path)
	switch l := cmp.Or(f.forced, f.languageOf(path)); {
	case path != "-" && err != nil:
		f.add(path, nil, err)
	case path != "-" && info.IsDir():
		f.addNamedFolder(path)
	case l == nil && path == "-":
		f.add(path, nil, errors.New("name the dialect of standard input with -d"))
	case l == nil:
		known := strings.Join(f.extensions(), ", ")
		f.add(path, nil, fmt.Errorf("%s: the extension is none of %s, so name its dialect with -d", path, known))
	default:
		f.add(path, l, nil)
	}
}

func (f *finder) extensions() []string {
	var all []string
	for _, l := range f.languages {
		for _, extension := range l.extensions {
			if !slices.Contains(all, extension) {
				all = append(all, extension)
			}
		}
	}
	return all
}
