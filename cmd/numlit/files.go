package main

import (
	"cmp"
	"errors"
	"fmt"

	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/lint"
	"github.com/numlit/numlit/grammar/source"
)

// sourceFlags is what scan and check share.
type sourceFlags struct {
	Dialect dialect    `short:"d" placeholder:"DIALECT" help:"The dialect and options for every file named. From a folder, it takes only the files with its extension."`
	Paths   []argument `arg:"" name:"path" help:"Files, folders, or - for standard input."`
}

// language is a dialect that source files are written in.
type language struct {
	dialect    *grammar.Dialect
	extensions []string
	scanner    *source.Scanner
	checker    *lint.Checker
}

func (l *language) prepare() (err error) {
	if l.scanner == nil {
		l.scanner, err = source.New(l.dialect)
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
	languages []*language
	forced    *language
	files     []sourceFile
}

func (flags *sourceFlags) find() ([]sourceFile, error) {
	var f finder
	if d := flags.Dialect.Dialect; d != nil {
		f.forced = &language{dialect: d, extensions: d.Source().Extensions}
		if err := f.forced.prepare(); err != nil {
			return nil, err
		}
		f.languages = []*language{f.forced}
	} else {
		for _, d := range dialects.All() {
			f.languages = append(f.languages, &language{dialect: d, extensions: d.Source().Extensions})
		}
	}
	for _, path := range flags.Paths {
		f.addNamed(string(path))
	}
	return f.files, nil
}

func (f *finder) languageOf(path string) *language {
	for _, l := range f.languages {
		if slices.Contains(l.extensions, strings.ToLower(filepath.Ext(path))) {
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
		f.addFolder(path)
	case l == nil && path == "-":
		f.add(path, nil, errors.New("name the dialect of standard input with -d"))
	case l == nil:
		var known []string
		for _, l := range f.languages {
			known = append(known, l.extensions...)
		}
		f.add(path, nil, fmt.Errorf("%s: the extension is none of %s, so name its dialect with -d", path, strings.Join(known, ", ")))
	default:
		f.add(path, l, nil)
	}
}

// addFolder passes over what is hidden, links to folders, which could lead in a
// circle, and pipes and devices, which could block.
func (f *finder) addFolder(folder string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		f.add(folder, nil, err)
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		// filepath.Join would drop a "..", which is wrong after a link.
		const slash = string(filepath.Separator)
		path := strings.TrimPrefix(strings.TrimSuffix(folder, slash)+slash+entry.Name(), "."+slash)
		if entry.IsDir() {
			f.addFolder(path)
		} else if l := f.languageOf(path); l != nil {
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				f.add(path, l, err)
			}
		}
	}
}
