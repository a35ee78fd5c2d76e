package sources

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
)

// addNamedFolder adds a folder's files, or says why it has none.
func (f *finder) addNamedFolder(folder string) {
	countBefore := len(f.files)
	var passed passedOver
	f.addFolder(folder, &passed)
	if len(f.files) == countBefore {
		notice := "no source files were found in " + folder + passed.describe(f.extensions())
		f.console.Tell("numlit: " + console.Printable(notice) + "\n")
	}
}

// addFolder passes over what is hidden, links to folders, which could lead in a
// circle, and pipes and devices, which could block.
func (f *finder) addFolder(folder string, passed *passedOver) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		f.add(folder, nil, err)
	}
	for _, entry := range entries {
		// filepath.Join would drop a "..", which is wrong after a link.
		const slash = string(filepath.Separator)
		path := strings.TrimPrefix(strings.TrimSuffix(folder, slash)+slash+entry.Name(), "."+slash)
		hidden := strings.HasPrefix(entry.Name(), ".")
		switch {
		case hidden && entry.IsDir():
			passed.hiddenFolders.add(path)
		case hidden:
			passed.hiddenFiles.add(path)
		case entry.IsDir():
			f.addFolder(path, passed)
		default:
			f.addEntry(path, entry, passed)
		}
	}
}

func (f *finder) addEntry(path string, entry os.DirEntry, passed *passedOver) {
	l := f.languageOf(path)
	mode := entry.Type()
	var err error
	if mode&os.ModeSymlink != 0 {
		mode, err = targetMode(path)
	}
	switch {
	case mode.IsDir():
		passed.folderLinks.add(path)
	case l == nil:
		passed.otherFiles.add(path)
	case mode.IsRegular():
		f.add(path, l, err)
	default:
		passed.specialFiles.add(path)
	}
}

// targetMode follows a link. A broken one counts as a regular file, which
// cannot be read.
func targetMode(link string) (os.FileMode, error) {
	info, err := os.Stat(link)
	if err != nil {
		return 0, err
	}
	return info.Mode(), nil
}

// passedOver is what a folder holds besides source files.
type passedOver struct {
	hiddenFolders, hiddenFiles, folderLinks, specialFiles, otherFiles pathTally
}

// pathTally counts paths, and keeps the first few as examples.
type pathTally struct {
	count    int64
	examples []string
}

func (t *pathTally) add(path string) {
	const mostExamples = 3
	t.count++
	if t.count <= mostExamples {
		t.examples = append(t.examples, path)
	} else if t.count == mostExamples+1 {
		t.examples = append(t.examples, "…")
	}
}

// describe returns the end of a sentence, or nothing for an empty folder.
func (p *passedOver) describe(extensions []string) string {
	var parts []string
	mention := func(paths pathTally, noun, reason string) {
		if paths.count > 0 {
			examples := strings.Join(paths.examples, ", ")
			parts = append(parts, fmt.Sprintf("%s%s (%s)", console.Plural(paths.count, noun), reason, examples))
		}
	}
	mention(p.hiddenFolders, "hidden folder", "")
	mention(p.hiddenFiles, "hidden file", "")
	mention(p.folderLinks, "linked folder", "")
	mention(p.specialFiles, "special file", "")
	mention(p.otherFiles, "file", notEndingIn(extensions))
	if len(parts) == 0 {
		return ""
	}
	return "; passed over " + strings.Join(parts, ", ")
}

func notEndingIn(extensions []string) string {
	last := len(extensions) - 1
	if last < 1 {
		return " not ending in " + strings.Join(extensions, "")
	}
	return " not ending in " + strings.Join(extensions[:last], ", ") + " or " + extensions[last]
}
