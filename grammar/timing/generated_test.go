package timing

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/emit"
	"github.com/numlit/numlit/internal/loads"
)

// timerFile is a program that times the way that its argument names, on the loads of its input.
const timerFile = `package main

import (
	"encoding/gob"
	"os"

	"timer/loads"
)

var ways = map[string]func(*loads.Load) func() error{}

func main() {
	var all []loads.Load
	check(gob.NewDecoder(os.Stdin).Decode(&all))
	var timings []loads.Timing
	for _, l := range all {
		timing, err := l.Time(ways[l.Dialect+" "+os.Args[1]](&l))
		check(err)
		timings = append(timings, timing)
	}
	check(gob.NewEncoder(os.Stdout).Encode(timings))
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
`

// waysFile has the ways of one reader, for one type of text. Each calls it directly, as a lexer would.
const waysFile = `package main

import "timer/loads"

var sink$ID ${PREFIX}Number

func init() {
	ways["$DIALECT ReadNumber/$FORM"] = func(l *loads.Load) func() error {
		list := $TEXT(l.List())
		return func() (err error) {
			for at, n := 0, 0; at < len(list) && err == nil; at += n + loads.Gap {
				sink$ID, n, err = ${PREFIX}ReadNumber(list[at:])
			}
			return err
		}
	}
	ways["$DIALECT ParseNumber/$FORM"] = func(l *loads.Load) func() error {
		var texts []$TEXT
		for _, text := range l.Texts() {
			texts = append(texts, $TEXT(text))
		}
		return func() (err error) {
			for i := 0; i < len(texts) && err == nil; i++ {
				sink$ID, err = ${PREFIX}ParseNumber(texts[i])
			}
			return err
		}
	}
}
`

// BenchmarkGenerated times generated readers as BenchmarkWays does the library.
func BenchmarkGenerated(b *testing.B) {
	timer := buildTimer(b)
	for _, name := range []string{"ReadNumber/string", "ReadNumber/bytes", "ParseNumber/string", "ParseNumber/bytes"} {
		for _, set := range sets {
			b.Run(name+"/"+set.name, func(b *testing.B) {
				var input bytes.Buffer
				check(b, gob.NewEncoder(&input).Encode(set.loads()))
				run := exec.Command(timer, name)
				run.Stdin, run.Stderr = &input, os.Stderr
				var timings []loads.Timing
				check(b, gob.NewDecoder(bytes.NewReader(must(run.Output()))).Decode(&timings))
				report(b, timings)
			})
		}
	}
}

func check(b *testing.B, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

// buildTimer returns the path of the program, which has the reader of every load's dialect.
func buildTimer(b *testing.B) string {
	files := fstest.MapFS{}
	add := func(name, text string) { files[name] = &fstest.MapFile{Data: []byte(text)} }
	add("go.mod", "module timer\n\ngo 1.23\n")
	add("main.go", timerFile)
	for _, set := range sets {
		for _, l := range set.loads() {
			prefix := strings.NewReplacer("+", "", "_", "").Replace(l.Dialect)
			if files[prefix+".go"] != nil {
				continue
			}
			reader := must(emit.Generate(must(compile.Of(lookup(l.Dialect))), emit.Options{Package: "main", Prefix: prefix}))
			add(prefix+".go", string(reader.Source))
			for form, text := range map[string]string{"string": "string", "bytes": "[]byte"} {
				words := map[string]string{"ID": prefix + form, "PREFIX": prefix, "DIALECT": l.Dialect, "FORM": form, "TEXT": text}
				add(fmt.Sprintf("%s_%s.go", prefix, form), os.Expand(waysFile, func(name string) string { return words[name] }))
			}
		}
	}
	dir := b.TempDir()
	check(b, os.CopyFS(dir, files))
	check(b, os.CopyFS(filepath.Join(dir, "loads"), os.DirFS("../../internal/loads")))
	build := exec.Command("go", "build", "-trimpath", "-o", "timer.exe")
	build.Dir, build.Env, build.Stderr = dir, append(os.Environ(), "GOWORK=off"), os.Stderr
	check(b, build.Run())
	return filepath.Join(dir, "timer.exe")
}
