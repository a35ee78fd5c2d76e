package sources

// A test of arithmetic writes the exact number on purpose, and leaves the rounding
// to the compiler: check(toFloat(INT32_MAX), 2147483647.0f).

import (
	"cmp"
	"path/filepath"
	"regexp"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/lint"
)

// testPath matches the names that test runners look for, and their folders.
var testPath = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(^|/)(tests?|testing|__tests__)/|(^|/)test_[^/]*$|([._](unit)?tests?|[._]spec|\wTests?)\.\w+$`)
})

// isTestFile goes by a file's path from the top of its repository, or else from the
// current folder. So it makes no difference how the run came to the file.
func isTestFile(path string) bool {
	fromTop, err := filepath.Rel(cmp.Or(repositoryOf(path), realPath(".")), path)
	return err == nil && testPath().MatchString(filepath.ToSlash(fromTop))
}

// isRoundedFloat reports whether a finding is only that a float has too many digits.
// An integer that is rounded surprises the author of a test too.
func isRoundedFloat(found *lint.Finding) bool {
	lit := &found.Item.Literal
	return found.Warning == lint.LostDigits && (lit.Form() == ast.Float || lit.Suffix != "")
}
