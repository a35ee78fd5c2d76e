package sources

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
)

// passedOver is what a folder holds besides source files.
type passedOver struct {
	hiddenFolders, hiddenFiles, folderLinks, specialFiles, otherFiles pathTally
	ignored, excluded                                                 pathTally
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
	mention(p.ignored, "path", " that git ignores")
	mention(p.excluded, "excluded path", "")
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
