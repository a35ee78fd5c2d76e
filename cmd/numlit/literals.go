package main

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/conformance"
)

// maxLine is the most of a line that is kept. Any more would be over the
// literal's limit anyway.
const maxLine = 2 * ast.MaxLength

// shownOfTooLong is how much of an endless input its record shows.
const shownOfTooLong = 32

// entry is a literal as the user gave it.
type entry struct {
	text  string         // without the space around it
	start lexer.Position // of text; for an argument, the line is its number
	cut   bool           // text is only the start of an overlong line
}

// input is what the entry's record shows for it.
func (e *entry) input() string {
	if e.cut {
		return abridge(e.text, shownOfTooLong)
	}
	return e.text
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

// set trims a line that follows the given number of blanks.
func (e *entry) set(line string, blanks int) {
	e.text = line
	if line == "" || line[0]-'!' > '~'-'!' {
		e.text = strings.TrimLeftFunc(line, isBlank)
		blanks += utf8.RuneCountInString(line[:len(line)-len(e.text)])
	}
	if e.text != "" && e.text[len(e.text)-1]-'!' > '~'-'!' {
		e.text = strings.TrimRightFunc(e.text, isBlank)
	}
	e.start.Column = 1 + blanks
}

// eachLiteral visits the arguments, or if there are none the lines of a file or
// of standard input.
func (c *console) eachLiteral(args []argument, file argument, visit func(*entry)) error {
	switch {
	case len(args) > 0 && file != "":
		return errors.New("give literals or --file, not both")
	case len(args) > 0:
		for i, arg := range args {
			e := entry{start: lexer.Position{Filename: "<argument>", Line: i + 1}}
			e.set(string(arg), 0)
			visit(&e)
		}
		return nil
	}
	return c.withFile(cmp.Or(file, "-"), func(name string, text io.Reader) error { return c.eachLine(name, text, visit) })
}

// withFile opens a file, or for "-" standard input.
func (c *console) withFile(name argument, use func(name string, text io.Reader) error) error {
	if name == "-" {
		return use("<stdin>", c.in)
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
	console *console
}

func (a answering) Read(buf []byte) (int, error) {
	if err := a.console.flush(); err != nil {
		return 0, err
	}
	return a.Reader.Read(buf)
}

func (c *console) eachLine(name string, stream io.Reader, visit func(*entry)) error {
	lines := newPieces(decoded(answering{stream, c}))
	e := entry{start: lexer.Position{Filename: name}}
	for c.writeErr == nil && lines.Scan() {
		e.start.Line++
		e.read(lines)
		if lines.Err() != nil {
			break // the line may lack its end
		}
		if e.text != "" {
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
	p.Buffer(make([]byte, maxLine), maxLine)
	split := conformance.SplitLines(false)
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
func (e *entry) read(lines *pieces) {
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
		room := min(len(piece), maxLine-len(kept))
		kept = append(kept, piece[:room]...)
		e.cut = e.cut || len(bytes.TrimSpace(piece[room:])) > 0
		if !lines.more || !lines.Scan() {
			break
		}
	}
	e.set(string(kept), blanks)
	if e.cut {
		e.text = string(kept) // trimming might bring it under the limit
	}
}
