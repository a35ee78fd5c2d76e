package compile

import (
	"sync"
)

// Trial puts a few texts to a declaration without compiling it, by participle alone.
// Its lexer costs a thirtieth of compiling, and its parser a seventh. It does not
// check the declaration, so it is only for one that is known to compile.
type Trial struct {
	// program has a lexer, and once defineParser has run an interpreter, but no automaton.
	program      *Program
	defineParser func() error
}

// NewTrial builds the lexer of a declaration.
func NewTrial(d *Declaration) (*Trial, error) {
	p := newProgram(d)
	// Where a field captures that zero, the literal has its prefix already.
	p.BareZero = p.bases[zeroPrefix] != 0
	defineParser := sync.OnceValue(func() (err error) {
		p.interpreter, err = p.Interpret(p.lexer)
		return err
	})
	return &Trial{p, defineParser}, p.defineLexer()
}

// Lexes reports whether text can be cut into tokens, as every literal can.
func (t *Trial) Lexes(text string) bool {
	tokens, _ := t.program.lexer.LexString("", text) // it never fails
	// lexer.ConsumeAll would cost more than building the lexer, as it makes room for 1,024 tokens.
	for {
		token, err := tokens.Next()
		if err != nil || token.EOF() {
			return err == nil
		}
	}
}

// Reads reports whether text is a literal that has a value, and no open suffix.
func (t *Trial) Reads(text string) bool {
	if text == "" || t.defineParser() != nil {
		return false
	}
	parts, _, ok := t.program.interpret(text)
	if !ok {
		return false
	}
	lit := t.program.assemble(text, &parts)
	if _, ok := checkDigits(&lit); !ok {
		return false
	}
	_, err := t.program.Types.Eval(lit)
	return err == nil && t.program.Types.Unit(lit) == ""
}
