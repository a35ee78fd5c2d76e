package python

import "github.com/numlit/numlit/grammar"

// What only Python 2 has. Its 0755 and 10L are not here, as a slip in Python 3 must not
// turn the check off.
const (
	statement = `(print|exec)([ \t]*["']|[ \t]+[\w{])|print[ \t]*>>`
	// In Python 3 those two words are names, which a keyword may follow.
	nameAndKeyword = `(print|exec)[ \t]+(and|as|async|else|for|from|if|import|in|is|not|or)\b`
	// Python 3.14 lets a comma stand between two classes, which have capitals.
	oldExcept = `except\b[ \t]*([\w.]+|\([^()]*\))[ \t]*,[ \t]*[a-z_]\w*[ \t]*:`
	oldRaise  = `raise[ \t]+[\w.]+[ \t]*,`
	oldMarks  = `<>|[uU][rR]["']|` + "`[^`\n]+`"
)

// runsPython matches a first line that names Python, a tool that starts it, or no program.
const runsPython = `#!.*((?i:python)|\b(py|pypy3?|pytest|uvx?|pipx|poetry|pdm|hatch|pixi|nix-shell|false|coding)\b)`

func others() []grammar.Other {
	return []grammar.Other{
		{
			Name:   "Python 2",
			Start:  `#!.*\b(python|pypy)2`,
			Sign:   statement + `|` + oldExcept + `|` + oldRaise + `|` + oldMarks,
			Except: nameAndKeyword,
		},
		{Name: "another interpreter's script", Start: `#![ \t]*[\w./]`, Except: runsPython},
		{Name: "a template", Sign: `\{%|\{\{-?\s*cookiecutter\.`},
	}
}
