package sources

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar/lint"
)

const directiveWord = "numlit:ignore"

var (
	// directivePattern takes in the rest of a longer word, which is no directive.
	directivePattern = regexp.MustCompile(`\b` + directiveWord + `(?:-?\w)*`)
	// nextWord captures what leads up to a word, and the word.
	nextWord = regexp.MustCompile(`^([ \t,:=(\[]+)(\w+(?:-\w+)*)`)
)

// directives has what the numlit:ignore comments of a file ask for.
type directives map[silenced]bool

type silenced struct {
	line    int
	warning string // empty for everything
}

func (d directives) silence(found *lint.Finding) bool {
	line := found.Item.Literal.Pos.Line
	if found.Warning == "" && leavesTextUnread(found.Item.Err) {
		return false
	}
	return d[silenced{line, ""}] || d[silenced{line, found.Warning}]
}

// leavesTextUnread picks the faults whose silence would pass off a file as checked.
func leavesTextUnread(fault *ast.Error) bool {
	return errors.Is(fault, ast.ErrLimit) || strings.HasPrefix(fault.Msg, "unclosed ")
}

// directivesOf also gives the file a notice for each unknown name.
func directivesOf(file *loadedFile) directives {
	if !strings.Contains(file.text, directiveWord) {
		return nil
	}
	d := directives{}
	for at, comment := range file.scanner.Comments(file.name, file.text) {
		passed := 0
		for _, match := range directivePattern.FindAllStringIndex(comment, -1) {
			start, end := match[0], match[1]
			if end-start != len(directiveWord) {
				continue
			}
			at.Advance(comment[passed:start])
			passed = start
			names := namesAtStart(comment[end:])
			if len(names) == 0 {
				d[silenced{at.Line, ""}] = true
			}
			for _, name := range names {
				d[silenced{at.Line, name}] = true
				if !isWarning(name) && len(file.notices) < mostAsText {
					file.notices = append(file.notices, unknownName(at, name))
				}
			}
		}
	}
	return d
}

func unknownName(at lexer.Position, name string) string {
	const longestName = 40
	advice := "the warnings are " + warningNames() + ", and a reason goes after --"
	if meant := warningLike(name); meant != "" {
		advice = "write " + meant
	}
	return fmt.Sprintf("%s: unknown warning %q after %s silences nothing; %s", at, console.Abridge(name, longestName), directiveWord, advice)
}

// namesAtStart reads the names that follow a directive, up to the author's
// reason. A word that looks like a name counts as one, so that a misspelt name
// silences nothing rather than everything.
func namesAtStart(text string) []string {
	var names []string
	for {
		match := nextWord.FindStringSubmatch(text)
		if match == nil {
			return names
		}
		lead := match[1]
		word := strings.ToLower(match[2])
		isMarked := lead == "=" || lead == "[" || lead == "("
		if !isMarked && warningLike(word) == "" && !strings.ContainsAny(word, "-_") {
			return names
		}
		names = append(names, word)
		text = text[len(match[0]):]
	}
}
