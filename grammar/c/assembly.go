package c

import "github.com/numlit/numlit/grammar"

// Assembly that is marked off from the C around it.
const (
	asmKeyword = `_{0,2}asm(__)?\b`
	asmBraces  = `\{([^{}]|\{[^{}]*\})*\}`
	// The block may be the body of a function, as in Keil's "__asm void f(void) {…}".
	asmBlock   = asmKeyword + `[\w\s*]*(\([\w\s*,]*\)\s*)?` + asmBraces
	asmToEnd   = `__?asm\s+[^\s(](?s:.*?)_endasm\b`
	asmLine    = asmKeyword + `[ \t]+\w[^\r\n(]*`
	asmPragma  = `#[ \t]*(pragma[ \t]+)?(?i:asm)\b(?s:.*?)#[ \t]*(pragma[ \t]+)?(?i:endasm)\b`
	asmMacro   = `\.macro[ \t]+\w(?s:.*?)\.endm(acro)?\b`
	assembling = `_*(ASSEMBLER|ASSEMBLY|ASMLANGUAGE|LANGUAGE_ASSEMBLY|LOCORE)_*\b`
	// A group may have others inside it, one deep.
	asmGroup = `#[ \t]*(el)?if(def[ \t]+|[ \t]+(defined[ \t(]*)?)` + assembling + `[ \t)]*(&&|/[/*]|[\r\n])` +
		`(?s:(#[ \t]*if.*?#[ \t]*endif|.)*?)#[ \t]*(else|endif|elif)`
)

// Lines that can only be assembly.
const (
	label = `\s*([\w.$]+:[ \t]*)?`
	// A local label, a number with its base last, or SDCC's label: 1f, 41H, 00101$.
	asmNumber   = `\b((\d+[fb]|\d[[:xdigit:]]*[hH]|[0-7]+[oOqQ]|[01]+B)\b|\d+\$)`
	instruction = label + `[A-Za-z][\w.]*[-+]?[ \t]+(([\w$%#\[][^;={}"'/\r\n]*?)?(,[ \t]*=)?)` + asmNumber + `[^\r\n]*`
	// It takes more than its number to show that a whole file is assembly: int a[1f]; is C.
	plainInstruction = label + `[A-Za-z][\w.]*[ \t]+([\w$%#]+,[ \t]*)+` + asmNumber
	// In C, two words in a row start with one of these if a number can follow.
	statement    = label + `(case|do|else|return|sizeof|throw|co_return|co_yield)\b`
	asmDirective = label + `\.((push)?section|globa?l|(b|p2)?align|equ|set|type|byte|short|word|long|quad|rept|irp)[ \t]+[\w."(]`
)

// assembly is in the headers that C shares with an assembler, and in the blocks
// that some compilers allow.
func assembly() grammar.Other {
	const lineBreak = `[\r\n]`
	return grammar.Other{
		Name:  "assembly",
		Start: asmDirective + `|` + plainInstruction,
		Sign:  lineBreak + asmDirective,
		Part: asmBlock + `|` + asmToEnd + `|` + asmLine + `|` + asmPragma + `|` + asmMacro + `|` + asmGroup + `|` +
			lineBreak + instruction,
		Except: statement,
	}
}
