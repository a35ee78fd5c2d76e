// Package emittest holds generated readers to the library. It serves only tests.
//
//	module.go   builds readers together, and runs them in a process of their own
//	library.go  what they must answer
//	hold.go     compares the two
//	texts.go    the texts that they are asked about
//	numbers.go  those of them that are hard to round or to fit
package emittest

import (
	"bytes"
	_ "embed"
	"encoding/gob"
	"fmt"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/emit"
	"github.com/numlit/numlit/internal/emit/emittest/probe"
	"github.com/numlit/numlit/internal/engine"
)

// IsDeep reports whether the slow checks are wanted.
func IsDeep() bool { return os.Getenv("NUMLIT_REAL") != "" }

// Reader is the generated reader of a dialect.
type Reader struct {
	Dialect *grammar.Dialect
	*emit.File

	program *compile.Program
	pkg     string
	module  *Module
	index   int
}

// Generate prints a dialect's reader. Unless the options name a package, that is
// named after the dialect.
func Generate(t testing.TB, d *grammar.Dialect, options emit.Options) *Reader {
	t.Helper()
	if options.Package == "" {
		options.Package = strings.ReplaceAll(d.Name(), "+", "_") + "_reader"
	}
	p, err := engine.Of(d).Program()
	if err != nil {
		t.Fatal(err)
	}
	file, err := emit.Generate(p, options)
	if err != nil {
		t.Fatalf("%s: %v", d.Name(), err)
	}
	return &Reader{Dialect: d, File: file, program: p, pkg: options.Package}
}

// Module is a scratch module of readers, and the process that runs them.
type Module struct {
	dir string

	turn     sync.Mutex
	requests *gob.Encoder
	answers  *gob.Decoder
}

//go:embed probe/probe.go
var probeSource string

// Build puts readers into one module that says "go 1.18", and starts them.
func Build(t testing.TB, readers ...*Reader) *Module {
	t.Helper()
	m := &Module{dir: t.TempDir()}
	m.write(t, "go.mod", "module scratch\n\ngo 1.18\n")
	m.write(t, "probe/probe.go", probeSource)
	var imports, probes string
	for i, r := range readers {
		r.module, r.index = m, i
		m.write(t, fmt.Sprintf("readers/%s/%sreader.go", r.pkg, r.Name("Number")), string(r.Source))
		m.write(t, fmt.Sprintf("readers/%s/%sprobe.go", r.pkg, r.Name("Number")), r.glue())
		imports += fmt.Sprintf("import r%d %q\n", i, "scratch/readers/"+r.pkg)
		probes += fmt.Sprintf("r%d.Probe%s(),\n", i, r.Name("Number"))
	}
	m.write(t, "main.go", fmt.Sprintf(mainFile, imports, probes))
	m.runGo(t, "build", "-trimpath", "-ldflags=-s -w", "-o", m.binary())
	m.start(t)
	return m
}

const mainFile = `package main

import "scratch/probe"
%s
func main() {
	if err := probe.Serve([]probe.Reader{%s}); err != nil {
		panic(err)
	}
}
`

const glueFile = `package PACKAGE

import (
	IMPORTS
	"scratch/probe"
)

func Probe$Number() probe.Reader {
	return probe.Reader{
		ReadString:  func(text string) (probe.Number, int, error) { return $ReadNumber(text) },
		ReadBytes:   func(text []byte) (probe.Number, int, error) { return $ReadNumber(text) },
		ParseString: func(text string) (probe.Number, error) { return $ParseNumber(text) },
		ParseBytes:  func(text []byte) (probe.Number, error) { return $ParseNumber(text) },
		ErrNoNumber: $ErrNoNumber,
		Exercise: func(text string) {
			$ReadNumber(text)
			$ParseNumber(text)
			var buffer [32]byte // it stays on the stack unless a text escapes
			if len(text) <= len(buffer) {
				bytes := buffer[:copy(buffer[:], text)]
				$ReadNumber(bytes)
				$ParseNumber(bytes)
			}
		},
	}
}
`

const customFunction = `
func $ReadCustomNumber(parts $NumberParts) (*big.Rat, error) {
	size := probe.SizeOf(probe.Parts(parts))
	switch size.Kind {
	case "":
		return size.Value, nil
	case "syntax":
		return nil, errors.New("refused")
	}
	return nil, &$NumberError{Kind: size.Kind, Code: size.Code, Msg: "too large"}
}
`

// glue returns the file that a reader's package needs to be probed.
func (r *Reader) glue() string {
	text, imports := glueFile, ""
	if r.NeedsCustom {
		text += customFunction
		imports = `"errors"; "math/big"`
	}
	return os.Expand(strings.NewReplacer("PACKAGE", r.pkg, "IMPORTS", imports).Replace(text), r.Name)
}

func (m *Module) binary() string { return filepath.Join(m.dir, "probe.exe") }

func (m *Module) write(t testing.TB, name, text string) {
	t.Helper()
	path := filepath.Join(m.dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// runGo runs the go command, or the one that NUMLIT_READER_GO names.
func (m *Module) runGo(t testing.TB, args ...string) {
	t.Helper()
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOWORK=off")
	if other := os.Getenv("NUMLIT_READER_GO"); other != "" {
		command = exec.Command(other, args...)
		command.Env = append(os.Environ(), "GOWORK=off", "GOROOT=")
	}
	command.Dir = m.dir
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("go %s: %v\n%s", args[0], err, output)
	}
}

func (m *Module) start(t testing.TB) {
	t.Helper()
	process := exec.Command(m.binary())
	process.Env = append(os.Environ(), "GOMAXPROCS=1") // counting allocations stops every thread
	process.Stderr = os.Stderr
	in, err := process.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := process.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	m.requests, m.answers = gob.NewEncoder(in), gob.NewDecoder(out)
	t.Cleanup(func() {
		_ = in.Close() // which ends it
		_ = process.Wait()
	})
}

func (m *Module) ask(t testing.TB, request probe.Request) (answers []probe.Answer) {
	t.Helper()
	m.turn.Lock()
	defer m.turn.Unlock()
	if err := m.requests.Encode(request); err != nil {
		t.Fatal(err)
	}
	if err := m.answers.Decode(&answers); err != nil {
		t.Fatal(err)
	}
	return answers
}

// Review fails for a reader that go vet finds fault with, or that works at start-up.
func (m *Module) Review(t testing.TB) {
	t.Helper()
	m.runGo(t, "vet", "-trimpath", "./readers/...")

	process := exec.Command(m.binary())
	process.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := process.CombinedOutput()
	if err != nil || !bytes.Contains(trace, []byte("init os @")) {
		t.Fatalf("no trace of the start-up: %v\n%s", err, trace)
	}
	if bytes.Contains(trace, []byte("init scratch/readers/")) {
		t.Errorf("a reader works at start-up:\n%s", trace)
	}
}

func (r *Reader) checkFormat(t testing.TB) {
	t.Helper()
	if formatted, err := format.Source(r.Source); err != nil || !bytes.Equal(formatted, r.Source) {
		t.Errorf("gofmt would change the file (%v)", err)
	}
}
