package sources

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// exclusions are the patterns of --exclude, which are written as in gitignore(5).
type exclusions []exclusion

type exclusion struct {
	paths   *regexp.Regexp // a folder's ends in a slash
	negated bool
}

func compileExclusions(globs []string) (all exclusions, _ error) {
	for _, glob := range globs {
		text, negated := strings.CutPrefix(glob, "!")
		paths, err := regexp.Compile(globToRegexp(text))
		if err != nil || strings.Trim(text, "/") == "" || strings.HasSuffix(text, `\`) {
			return nil, fmt.Errorf("--exclude: %q is no valid pattern", glob)
		}
		all = append(all, exclusion{paths, negated})
	}
	return all, nil
}

func globToRegexp(glob string) string {
	start, end := `(?s)(^|/)`, `/?$`
	glob, isFolder := strings.CutSuffix(glob, "/")
	if isFolder {
		end = `/$`
	}
	if strings.Contains(glob, "/") {
		start = `(?s)^`
	}
	glob = strings.TrimPrefix(strings.TrimPrefix(glob, "./"), "/")

	pieces := regexp.MustCompile(`(?s)(^|/)(\*\*/)+|/\*\*$|\[[!^]?\]?(\[:\w+:\]|\\.|[^]])*\]|\\?.`)
	return start + pieces.ReplaceAllStringFunc(glob, pieceToRegexp) + end
}

func pieceToRegexp(piece string) string {
	switch {
	case strings.HasSuffix(piece, "**/"):
		return piece[:strings.Index(piece, "*")] + `(.*/)?`
	case piece == "/**":
		return `/.+`
	case piece == "*":
		return `[^/]*`
	case piece == "?":
		return `[^/]`
	case strings.HasPrefix(piece, "[!") || strings.HasPrefix(piece, "[^"):
		if piece[2] == ']' || piece[2] == '-' { // it is plain only in the first place
			return `[^/\` + piece[2:]
		}
		return `[^/` + piece[2:]
	case piece[0] == '[': // one that is not closed makes the result invalid too
		return piece
	}
	return regexp.QuoteMeta(strings.TrimPrefix(piece, `\`))
}

// match reports whether a file or a folder is left out, by its path from the folder that
// was named or as it is printed. The last pattern that matches decides.
func (all exclusions) match(fromNamed, printed string) bool {
	for _, e := range slices.Backward(all) {
		whole := strings.TrimPrefix(filepath.ToSlash(filepath.Clean(printed)), "/")
		if strings.HasSuffix(fromNamed, "/") {
			whole += "/"
		}
		if e.paths.MatchString(fromNamed) || e.paths.MatchString(whole) {
			return !e.negated
		}
	}
	return false
}
