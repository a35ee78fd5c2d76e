// Package examples makes a dialect of a file that shows its numbers. It is a front end to
// grammar.Spec: one declaration is both run and printed as Go.
//
//	file.go         the steps from a file to a dialect, and its lines as cases
//	line.go         a line's literal, type and value
//	types.go        the types that a line may name
//	reading.go      the ways in which a literal can be split into parts
//	settle.go       which of them a line means
//	language.go     what the lines switch on
//	rules.go        the type rules that they show
//	declaration.go  the declaration, with its lexer.go and its grammar.go
//	print.go        that as Go source
package examples

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

const maxFileSize = 1 << 20

// beyondExamples ends the message for what no example can say.
const beyondExamples = `remove the line, print the declaration with "numlit grammar --go", and go on in Go`

// IsFile reports whether a dialect's name is the path of a file of examples.
func IsFile(name string) bool { return strings.EqualFold(filepath.Ext(name), ".numlit") }

// File is a file of examples, all of which hold.
type File struct {
	Path    string
	Dialect *grammar.Dialect
	// Cases has one for each line.
	Cases []conformance.Record

	declared *declaration
}

// Open reads a file of examples. If lines are at fault, the error is a [Faults].
func Open(path string) (*File, error) {
	stream, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer stream.Close()
	return Read(path, stream)
}

// Read is [Open] for a file that is open.
func Read(path string, stream io.Reader) (*File, error) {
	name := strings.ToLower(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	if name == "" || strings.ContainsFunc(name, func(r rune) bool { return r == '+' || r == ' ' || !unicode.IsPrint(r) }) {
		return nil, fmt.Errorf("rename %s: its name is the dialect's, which is one word with no plus, as in knob.numlit", path)
	}
	text, err := io.ReadAll(io.LimitReader(console.Decoded(stream), maxFileSize+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(text) > maxFileSize {
		return nil, fmt.Errorf("%s has more than 1 MiB; keep one example of each feature, and the rest in a case file", path)
	}

	lines := parseLines(string(text))
	shown := learn(lines)
	types := shown.typeRules()
	if err := faultsOf(path, lines); err != nil {
		return nil, err
	}
	if len(types.Literals) == 0 {
		return nil, fmt.Errorf(`%s shows no number; add a line such as "42 int64"`, path)
	}
	f := &File{Path: path, declared: declare(name, shown, types)}
	f.Dialect = f.New()
	if err := f.Dialect.Build(); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for _, l := range lines {
		f.Cases = append(f.Cases, f.caseOf(l))
	}
	if err := faultsOf(path, lines); err != nil {
		return nil, err
	}
	return f, nil
}

// caseOf holds the dialect to a line.
func (f *File) caseOf(l *line) conformance.Record {
	v, err := f.Dialect.Eval(l.literal)
	r := conformance.NewRecord(l.literal, v, err)
	switch {
	case l.isError && err == nil:
		l.blame("%s is no error: by %s, it is the %s %s; change that, or %s",
			l, f.declared.linesThatAllow(l.literal), r.Type, console.Abridge(r.Value, mostShown), beyondExamples)
	case l.isError:
	case err != nil:
		l.blame("%s cannot be read beside the other lines (%s); %s", l, r.Message, beyondExamples)
	default:
		exact, _ := v.Rat()
		isRight := l.size == nil && (math.IsNaN(l.float) || l.float == v.NearestFloat64()) || l.size != nil && exact != nil && l.hasSize(exact)
		if !isRight || r.Type != l.typ.Name() {
			l.blame("by the other lines, %s is the %s %s; change them, or %s", l, r.Type, console.Abridge(r.Value, mostShown), beyondExamples)
		}
	}
	return conformance.Record{Input: r.Input, Type: r.Type, Value: r.Value, Bits: r.Bits, Error: r.Error, File: f.Path, Line: l.number}
}

// Faults has an error for each line of a file that is at fault.
type Faults []error

func (f Faults) Error() string { return errors.Join(f...).Error() }

func (f Faults) Unwrap() []error { return f }

func faultsOf(path string, lines []*line) error {
	var faults Faults
	for _, l := range lines {
		if l.fault != nil {
			faults = append(faults, fmt.Errorf("%s:%d: %w", path, l.number, l.fault))
		}
	}
	if faults == nil {
		return nil
	}
	return faults
}
