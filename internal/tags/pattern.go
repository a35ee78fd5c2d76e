package tags

import (
	"regexp"
	"strings"
)

// modifiers holds the marks of the operators that follow their operand.
var modifiers = map[Op]string{Optional: "?", Star: "*", Plus: "+", NonEmpty: "!"}

// Pattern returns e as a regular expression, given each token's pattern. It
// leaves out the sign and the conditions.
func (e *Expr) Pattern(tokens map[string]string) string {
	if e.Op == Terminal {
		return e.terminalPattern(tokens)
	}
	if e.isLookahead() {
		return ""
	}
	subs := make([]string, len(e.Subs))
	for i, sub := range e.Subs {
		subs[i] = sub.Pattern(tokens)
	}
	joined := strings.Join(subs, "")
	switch {
	case joined == "":
		return ""
	case e.Op == Choice:
		return "(?:" + strings.Join(subs, "|") + ")"
	case e.Op == Optional || e.isLoop():
		return "(?:" + joined + ")" + modifiers[e.Op]
	}
	return joined
}

func (e *Expr) terminalPattern(tokens map[string]string) string {
	switch {
	case e.Part == Sign:
		return ""
	case e.Text != "":
		return regexp.QuoteMeta(e.Text)
	case e.Token != "":
		return "(?:" + tokens[e.Token] + ")"
	}
	return `\w`
}
