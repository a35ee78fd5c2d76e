package input

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/internal/suite/record"
)

// MaxLine is the most of a line that is kept. Any more would be over the
// literal's limit anyway.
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
		return console.Abridge(e.Text, ShownOfTooLong)
	}
	return e.Text
}

// FromArgument returns the entry for an argument, which is numbered from 1.
func FromArgument(arg Argument, number int) *Entry {
	e := &Entry{Start: lexer.Position{Filename: "<argument>", Line: number}}
	e.set(string(arg), 0)
	return e
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

// set trims a line that follows the given number of blanks.
func (e *Entry) set(line string, blanks int) {
	e.Text = line
	if line == "" || line[0]-'!' > '~'-'!' {
		e.Text = strings.TrimLeftFunc(line, isBlank)
		blanks += utf8.RuneCountInString(line[:len(line)-len(e.Text)])
	}
	if e.Text != "" && e.Text[len(e.Text)-1]-'!' > '~'-'!' {
		e.Text = strings.TrimRightFunc(e.Text, isBlank)
	}
	e.Start.Column = 1 + blanks
}

// EachLiteral visits the arguments, or if there are none the lines of each file
// or of standard input. It reports a file that it cannot read, and goes on.
func EachLiteral(c *console.Console, args, files []Argument, visit func(*Entry)) error {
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

// WithFile opens a file, or for "-" standard input.
func WithFile(c *console.Console, name Argument, use func(name string, text io.Reader) error) error {
	if name == "-" {
		return use("<stdin>", c.In)
	}
	file, err := os.Open(string(name))
	if err != nil {
		return err
	}
	defer file.Close()
	return use(string(name), file)
}

// answering flushes the output before each read, so that whoever waits for an
// answer before writing more gets it.
type answering struct {
	io.Reader
	console *console.Console
}

func (a answering) Read(buf []byte) (int, error) {
	if err := a.console.Flush(); err != nil {
		return 0, err
	}
	return a.Reader.Read(buf)
}

func eachLine(c *console.Console, name string, stream io.Reader, visit func(*Entry)) error {
	lines := newPieces(Decoded(answering{stream, c}))
	e := Entry{Start: lexer.Position{Filename: name}}
	for c.WriteErr() == nil && lines.Scan() {
		e.Start.Line++
		e.read(lines)
		if lines.Err() != nil {
			break // the line may lack its end
		}
		if e.Text != "" {
			visit(&e)
		}
	}
	return lines.Err()
}

// pieces scans lines, a long one in several pieces, so that none is held whole.
type pieces struct {
	*bufio.Scanner
	more  bool            // the line goes on after this piece
	block strings.Builder // holds the latest texts
}

func newPieces(text io.Reader) *pieces {
	const leastPiece = 4 << 10
	p := &pieces{Scanner: bufio.NewScanner(text)}
	p.Buffer(make([]byte, MaxLine), MaxLine)
	split := record.SplitLines(false)
	p.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		advance, line, err := split(data, atEOF)
		p.more = line == nil && len(data) >= leastPiece
		if p.more {
			return len(data), data[advance:], nil
		}
		return advance, line, err
	})
	return p
}

// text returns the piece. Many share one block, which spares most lines an allocation.
func (p *pieces) text() string {
	const blockSize = 4 << 10
	piece := p.Bytes()
	if len(piece) > p.block.Cap()-p.block.Len() {
		p.block.Reset()
		p.block.Grow(max(blockSize, len(piece)))
	}
	start := p.block.Len()
	p.block.Write(piece)
	return p.block.String()[start:]
}

// read takes the line whose first piece has been scanned.
func (e *Entry) read(lines *pieces) {
	e.cut = false
	if !lines.more {
		e.set(lines.text(), 0)
		return
	}
	var kept []byte
	blanks := 0
	for {
		piece := lines.Bytes()
		if len(kept) == 0 {
			rest := bytes.TrimLeft(piece, " \t")
			blanks += len(piece) - len(rest)
			piece = rest
		}
		room := min(len(piece), MaxLine-len(kept))
		kept = append(kept, piece[:room]...)
		e.cut = e.cut || len(bytes.TrimSpace(piece[room:])) > 0
		if !lines.more || !lines.Scan() {
			break
		}
	}
	e.set(string(kept), blanks)
	if e.cut {
		e.Text = string(kept) // trimming might bring it under the limit
	}
}
