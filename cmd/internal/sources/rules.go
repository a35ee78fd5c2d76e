package sources

import (
	"slices"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/grammar/lint"
)

// rule is a kind of finding.
type rule struct{ name, meaning string }

// warningRules is the one list of the warnings, for the help, --disable,
// numlit:ignore and SARIF.
var warningRules = []rule{
	{lint.SilentOverflow, "The number is out of range, and silently becomes another."},
	{lint.LostDigits, "The type cannot keep the number's digits."},
	{lint.BecomesZero, "The number is too small for its type, and becomes zero."},
	{lint.Rejected, "The language's implementation rejects the literal."},
	{lint.LeadingZero, "A leading zero makes the number look like another."},
	{lint.Legacy, "The literal is malformed, though the implementation still takes it."},
	{lint.ReadersDiffer, "The usual readers of the file take the text differently."},
	{lint.NeedsQuotes, "A text such as a version or a hash is read as a number."},
}

var faultRules = []rule{
	{ast.ErrSyntax.Error(), "The literal is malformed, or a string or comment is not closed."},
	{ast.ErrOverflow.Error(), "The number is out of range, and the language rejects it."},
	{ast.ErrLimit.Error(), "The text is beyond what numlit reads."},
}

func isWarning(name string) bool {
	return slices.ContainsFunc(warningRules, func(r rule) bool { return r.name == name })
}

func warningNames() string {
	var names []string
	for _, r := range warningRules {
		names = append(names, r.name)
	}
	return strings.Join(names, ", ")
}
