package sources

import (
	"cmp"
	"slices"

	"github.com/numlit/numlit/grammar/source"
)

// passages are the other languages in one file. They are looked for only once the
// file has something to report.
type passages struct {
	sought    bool
	wholeFile string // its language, if that is another
	parts     []source.Passage
	hiding    string // the language of a part that had something to report
}

// passesOver reports whether an item is in another language than its file's.
func (f *loadedFile) passesOver(item *source.Item) bool {
	if !f.others.sought {
		f.seekOthers()
	}
	if f.others.wholeFile != "" {
		return true
	}
	parts, offset := f.others.parts, item.Literal.Pos.Offset
	i, _ := slices.BinarySearchFunc(parts, offset+1, func(p source.Passage, end int) int { return cmp.Compare(p.End, end) })
	if i == len(parts) || offset < parts[i].Start {
		return false
	}
	f.others.hiding = parts[i].Language
	return true
}

func (f *loadedFile) seekOthers() {
	f.others.sought = true
	for passage := range f.scanner.Others(f.name, f.text) {
		switch {
		case !passage.WholeFile:
			f.others.parts = append(f.others.parts, passage)
		case !f.language.isStated:
			f.others.wholeFile = passage.Language
			return
		}
	}
}
