package sources

// This file chooses the files to read.

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

// sourceFlags is what scan and check share.
type sourceFlags struct {
	Dialect languages.Flag     `short:"d" placeholder:"DIALECT" help:"The dialect and options for every file named. From a folder, it takes only the files with its extension."`
	All     bool               `help:"From a folder, take hidden files and folders too."`
	Exclude []string           `placeholder:"GLOB" sep:"none" help:"From a folder, leave out what matches this pattern, written as in .gitignore. May be repeated."`
	Paths   []console.Argument `arg:"" optional:"" name:"path" help:"Files, folders, or - for standard input. With --all, the default is the current folder."`
}

// Validate is called by kong.
func (flags *sourceFlags) Validate() error {
	if len(flags.Paths) > 0 {
		return nil
	}
	if !flags.All {
		return errors.New(`expected "<path> ...", or --all for the current folder`)
	}
	flags.Paths = []console.Argument{"."}
	return nil
}

const whichFiles = `A file is read in the language of its extension. A folder yields the files of every language, less what is hidden and what git ignores.`

// sourceFile is a file to read, or the reason that it cannot be.
type sourceFile struct {
	path string
	identity
	isLink  bool
	isFound bool // in a folder, so it is passed over if it proves to be no source
	err     error
}

// identity is what a file's names share. A link with another extension has its
// text read as another language, and so is another file.
type identity struct {
	realPath string
	language *language
}

// choice is the files of a run, in the order of the arguments and then of names.
type choice struct {
	files  []*sourceFile
	unread unreadSources

	console  *console.Console
	flags    *sourceFlags
	forced   *language // by -d
	table    extensionTable
	excluded exclusions
}

func (flags *sourceFlags) choose(c *console.Console, catalog *languages.Catalog) (*choice, error) {
	excluded, err := compileExclusions(flags.Exclude)
	if err != nil {
		return nil, err
	}
	ch := &choice{console: c, flags: flags, excluded: excluded, unread: unreadSources{}}
	if d := flags.Dialect.Dialect; d == nil {
		ch.table = tableOf(catalog)
	} else {
		ch.forced = newLanguage(d)
		ch.forced.isStated = true
		ch.table = extensionTable{}
		ch.table.add(ch.forced, true)
		if _, err := ch.forced.scanner(); err != nil {
			return nil, err
		}
	}
	for _, path := range flags.Paths {
		ch.addNamed(string(path))
	}
	ch.dropRepeats()
	return ch, nil
}

func (ch *choice) addNamed(path string) {
	file := &sourceFile{path: path, identity: identity{path, cmp.Or(ch.forced, ch.table.languageOf(path))}}
	info, err := os.Stat(path)
	switch {
	case path == "-":
		if file.language == nil {
			file.err = errors.New("name the dialect of standard input with -d")
		}
	case err != nil:
		file.err = err
	case info.IsDir():
		ch.addNamedFolder(path)
		return
	case file.language == nil:
		file.err = fmt.Errorf("%s: the extension is none of %s, so name its dialect with -d", path, ch.table)
	case isPipedIn(info): // two readers would each get some of its pieces
		file.realPath = "-"
	default:
		file.realPath = realPath(path)
		info, err := os.Lstat(path)
		file.isLink = err == nil && info.Mode().Type() == fs.ModeSymlink
	}
	ch.files = append(ch.files, file)
}

func isPipedIn(info fs.FileInfo) bool {
	stdin, err := os.Stdin.Stat()
	return err == nil && !info.Mode().IsRegular() && os.SameFile(info, stdin)
}

// realPath returns a path that is absolute and has no link in it, as far as it can.
func realPath(path string) string {
	if !filepath.IsAbs(path) {
		here, _ := os.Getwd()
		path = below(here, path)
	}
	resolved, _ := filepath.EvalSymlinks(path)
	return cmp.Or(resolved, path)
}

// below is filepath.Join, but keeps a "..", which must not be dropped after a link.
func below(folder, name string) string {
	const slash = string(filepath.Separator)
	return strings.TrimPrefix(strings.TrimSuffix(folder, slash)+slash+name, "."+slash)
}

// dropRepeats keeps one name of each file. That is its own if the run has come to it,
// because GitHub shows a finding only there.
func (ch *choice) dropRepeats() {
	kept := make(map[identity]*sourceFile, len(ch.files))
	for _, file := range ch.files {
		if earlier := kept[file.identity]; earlier == nil || earlier.isLink && !file.isLink {
			kept[file.identity] = file
		}
	}
	ch.files = slices.DeleteFunc(ch.files, func(file *sourceFile) bool { return kept[file.identity] != file })
}

// folder is one that was named, or one below that.
type folder struct {
	path, realPath string
	fromNamed      string          // its path from the named one: "" or "src/gen/"
	ignored        map[string]bool // by git; paths of the same form
}

func (ch *choice) addNamedFolder(path string) {
	before := len(ch.files)
	named := folder{path: path, realPath: realPath(path)}
	ch.addFolder(named, repositoryOf(named.realPath) != "")
	if len(ch.files) == before {
		notify(ch.console, fmt.Sprintf("no source files were found in %s; numlit reads %s, unless git ignores them, "+
			"--exclude leaves them out, or they are hidden and --all is not given", path, ch.table))
	}
}

func (ch *choice) addFolder(dir folder, asksGit bool) {
	entries, err := os.ReadDir(dir.path)
	if err != nil {
		ch.files = append(ch.files, &sourceFile{path: dir.path, identity: identity{realPath: dir.realPath}, err: err})
	}
	hasGit := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == gitFolder })
	if asksGit || hasGit && isRepository(dir.path) {
		if dir.ignored, err = ignoredIn(dir.path, dir.fromNamed); err != nil {
			notify(ch.console, fmt.Sprintf("%s: git cannot tell what it ignores here, so all is read: %v", dir.path, err))
		}
	}
	for _, entry := range entries {
		name := entry.Name()
		path, fromNamed := below(dir.path, name), dir.fromNamed+name
		if entry.IsDir() {
			fromNamed += "/"
		}
		switch {
		case name == gitFolder || name[0] == '.' && !ch.flags.All:
		case dir.ignored[fromNamed] || ch.excluded.match(fromNamed, path):
		case entry.IsDir():
			ch.addFolder(folder{path, below(dir.realPath, name), fromNamed, dir.ignored}, false)
		default:
			ch.addFound(path, below(dir.realPath, name), entry.Type())
		}
	}
}

// addFound passes over links to folders, which could lead in a circle, and pipes
// and devices, which could block.
func (ch *choice) addFound(path, resolved string, mode fs.FileMode) {
	l := ch.table.languageOf(path)
	if l == nil {
		if ch.forced == nil && mode.IsRegular() {
			ch.unread.add(path)
		}
		return
	}
	isLink := mode == fs.ModeSymlink
	if isLink {
		resolved, mode = realPath(path), 0 // a broken one gets a notice when it is opened
		if target, err := os.Stat(path); err == nil {
			mode = target.Mode()
		}
	}
	if mode.IsRegular() {
		ch.files = append(ch.files, &sourceFile{path: path, identity: identity{resolved, l}, isLink: isLink, isFound: true})
	}
}
