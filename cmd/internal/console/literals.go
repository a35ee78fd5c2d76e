package console

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
)

// MaxLine is the most of a line that is kept. That is over the limit for a literal.
const MaxLine = 2 * ast.MaxLength

// ShownOfTooLong is how much of an endless input its record shows.
const ShownOfTooLong = 32

// Entry is a literal as the user gave it.
type Entry struct {
	Text  string         // without the space around it
	Start lexer.Position // of Text; for an argument, the line is its number
	cut   bool           // Text is only the start of an overlong line
}

// Shown is what the entry's record shows for it.
func (e *Entry) Shown() string {
	if e.cut {
		return Abridge(e.Text, ShownOfTooLong)
	}
	return e.Text
}

// FromArgument returns the entry for an argument, which is numbered from 1.
func FromArgument(arg Argument, number int) *Entry {
	e := &Entry{Text: string(arg), Start: lexer.Position{Filename: "<argument>", Line: number, Column: 1}}
	e.trim()
	return e
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

func (e *Entry) trim() {
	rest := strings.TrimLeftFunc(e.Text, isBlank)
	e.Start.Column += utf8.RuneCountInString(e.Text[:len(e.Text)-len(rest)])
	e.Text = strings.TrimRightFunc(rest, isBlank)
}

// EachLiteral visits the arguments, or if there are none the lines of each file
// or of standard input. It reports a file that it cannot read, and goes on.
func EachLiteral(c *Console, args, files []Argument, visit func(*Entry)) error {
	switch {
	case len(args) > 0 && len(files) > 0:
		return errors.New("give literals or --file, not both")
	case len(args) > 0:
		for i, arg := range args {
			visit(FromArgument(arg, i+1))
		}
		return nil
	case len(files) == 0:
		files = []Argument{"-"}
	}
	for _, file := range files {
		err := WithFile(c, file, func(name string, text io.Reader) error { return eachLine(c, name, text, visit) })
		if c.WriteErr() != nil {
			return err
		}
		if err != nil {
			c.Problem(err)
		}
	}
	return nil
}

// answering flushes the output before each read, so that whoever waits for an
// answer before writing more gets it.
type answering struct {
	io.Reader
	console *Console
}

func (a answering) Read(buf []byte) (int, error) {
	if err := a.console.Flush(); err != nil {
		return 0, err
	}
	return a.Reader.Read(buf)
}

func eachLine(c *Console, name string, stream io.Reader, visit func(*Entry)) error {
	lines := lineReader{text: bufio.NewReaderSize(Decoded(answering{stream, c}), bufferSize)}
	var e Entry
	for number := 1; c.WriteErr() == nil; number++ {
		line, cut, err := lines.next()
		if err != nil && !errors.Is(err, io.EOF) { // the line may lack its end
			return fmt.Errorf("%s: %w", name, err)
		}
		e = Entry{Text: line, Start: lexer.Position{Filename: name, Line: number, Column: 1}, cut: cut}
		if !cut { // else trimming might bring it under the limit
			e.trim()
		}
		if e.Text != "" {
			visit(&e)
		}
		if err != nil {
			break
		}
	}
	return nil
}

// lineReader reads lines that end with LF, CRLF or a lone CR.
type lineReader struct {
	text *bufio.Reader
	last byte
	kept []byte
}

// next returns a line at once, with no wait for the LF that may follow a CR. It reports
// whether it has cut off more than blanks.
func (r *lineReader) next() (line string, cut bool, err error) {
	r.kept = r.kept[:0]
	for {
		before := r.last
		r.last, err = r.text.ReadByte()
		switch {
		case r.last == '\n' && before == '\r':
		case r.last == '\n' || r.last == '\r' || err != nil:
			return string(r.kept), cut, err
		case len(r.kept) < MaxLine:
			r.kept = append(r.kept, r.last)
		case r.last != ' ' && r.last != '\t':
			cut = true
		}
	}
}
