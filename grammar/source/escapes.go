package source

import (
	"sort"
	"strings"

	"github.com/numlit/numlit/grammar"
)

// shift is the end of an escape, as an offset in the lexer's text and in the file.
type shift struct{ inText, inFile int }

// shifts lead from the lexer's text to its file, and back. The first is the start of both.
type shifts []shift

// unescape returns the text that the lexer sees of a file.
func unescape(file string, escapes *grammar.Escapes) (string, shifts) {
	var text strings.Builder
	all := shifts{{}}
	copied := 0
	for offset := 0; ; {
		distance := strings.IndexAny(file[offset:], escapes.Starts)
		if distance < 0 {
			break
		}
		start := offset + distance
		length, meaning := escapes.Read(file[start:])
		offset = start + max(length, 1)
		if meaning != file[start:start+length] {
			text.Grow(len(file) - copied)
			text.WriteString(file[copied:start])
			text.WriteString(meaning)
			copied = offset
			all = append(all, shift{text.Len(), copied})
		}
	}
	if copied == 0 {
		return file, all
	}
	text.WriteString(file[copied:])
	return text.String(), all
}

func (all shifts) toFile(offset int) int {
	last := all[sort.Search(len(all), func(i int) bool { return all[i].inText > offset })-1]
	return last.inFile + offset - last.inText
}

func (all shifts) toText(offset int) int {
	last := all[sort.Search(len(all), func(i int) bool { return all[i].inFile > offset })-1]
	return last.inText + offset - last.inFile
}

// areWithin reports whether a token has an escape before its last character.
func (all shifts) areWithin(start, length int) bool {
	return all.toFile(start+length-1)-all.toFile(start) != length-1
}
