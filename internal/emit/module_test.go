package emit_test

import (
	"bytes"
	_ "embed"
	"encoding/gob"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/emit"
)

var isDeep = os.Getenv("NUMLIT_REAL") != ""

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// generated is the reader of a dialect.
type generated struct {
	*emit.File
	dialect *grammar.Dialect
	program *compile.Program
	pkg     string

	binary string // which runs it, once it is built
	index  int    // among that one's readers
}

// generate names the package after the dialect, unless the options name one.
func generate(d *grammar.Dialect, options emit.Options) *generated {
	if options.Package == "" {
		options.Package = strings.ReplaceAll(d.Name(), "+", "_") + "_reader"
	}
	program := must(compile.Of(d))
	return &generated{File: must(emit.Generate(program, options)), dialect: d, program: program, pkg: options.Package}
}

func generateAll(all []*grammar.Dialect) (readers []*generated) {
	for _, d := range all {
		readers = append(readers, generate(d, emit.Options{}))
	}
	return readers
}

func lookup(names ...string) (found []*grammar.Dialect) {
	for _, name := range names {
		found = append(found, must(dialects.Lookup(name)))
	}
	return found
}

//go:embed probe_test.go
var probeSource string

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
	case $NumberKindSyntax:
		return nil, errors.New("refused")
	}
	return nil, &$NumberError{Kind: size.Kind, Code: size.Code, Msg: "too large"}
}
`

// glue returns the file that a reader's package needs to be probed.
func (g *generated) glue() string {
	text, imports := glueFile, ""
	if g.NeedsCustom {
		text += customFunction
		imports = `"errors"; "math/big"`
	}
	return os.Expand(strings.NewReplacer("PACKAGE", g.pkg, "IMPORTS", imports).Replace(text), g.Name)
}

// build makes one program of some readers, in a module that says "go 1.18". It fails if go vet
// finds fault with one, or one works at start-up.
func build(t *testing.T, readers ...*generated) {
	t.Helper()
	if testing.Short() {
		t.Skip("it builds a program")
	}
	dir := t.TempDir()
	binary := filepath.Join(dir, "probe.exe")
	files := fstest.MapFS{}
	add := func(name, text string) { files[name] = &fstest.MapFile{Data: []byte(text)} }
	var imports, probes string
	for i, g := range readers {
		g.binary, g.index = binary, i
		add(fmt.Sprintf("readers/%s/%sreader.go", g.pkg, g.Name("Number")), string(g.Source))
		add(fmt.Sprintf("readers/%s/%sprobe.go", g.pkg, g.Name("Number")), g.glue())
		imports += fmt.Sprintf("import r%d %q\n", i, "scratch/readers/"+g.pkg)
		probes += fmt.Sprintf("r%d.Probe%s(),\n", i, g.Name("Number"))
	}
	add("go.mod", "module scratch\n\ngo 1.18\n")
	add("probe/probe.go", strings.Replace(probeSource, "emit_test", "probe", 1))
	add("main.go", fmt.Sprintf(mainFile, imports, probes))
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	runGo(t, dir, "build", "-trimpath", "-ldflags=-s -w", "-o", binary)
	runGo(t, dir, "vet", "-trimpath", "./readers/...")

	start := exec.Command(binary)
	start.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, _ := start.CombinedOutput() // it ends for want of a request
	if !bytes.Contains(trace, []byte("init os @")) || bytes.Contains(trace, []byte("init scratch/readers/")) {
		t.Errorf("a reader works at start-up, or that left no trace:\n%s", trace)
	}
}

// runGo runs the go command, or the one that NUMLIT_READER_GO names.
func runGo(t *testing.T, dir string, args ...string) {
	t.Helper()
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOWORK=off")
	if other := os.Getenv("NUMLIT_READER_GO"); other != "" {
		command = exec.Command(other, args...)
		command.Env = append(os.Environ(), "GOWORK=off", "GOROOT=")
	}
	command.Dir = dir
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("go %s: %v\n%s", args[0], err, output)
	}
}

func (g *generated) ask(t *testing.T, request Request) (answers []Answer) {
	t.Helper()
	request.Reader = g.index
	var input bytes.Buffer
	if err := gob.NewEncoder(&input).Encode(request); err != nil {
		t.Fatal(err)
	}
	probe := exec.Command(g.binary)
	probe.Env = append(os.Environ(), "GOMAXPROCS=1") // weighing stops every thread
	probe.Stdin, probe.Stderr = &input, os.Stderr
	if err := gob.NewDecoder(bytes.NewReader(must(probe.Output()))).Decode(&answers); err != nil {
		t.Fatal(err)
	}
	return answers
}
