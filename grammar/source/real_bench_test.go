package source_test

import (
	goscanner "go/scanner"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/lint"
)

func BenchmarkRealGo(b *testing.B) {
	root := askFor(b, "go", "env", "GOROOT")
	files := readLibrary(b, filepath.Join(root, "src"), ".go")
	benchmarkDialect(b, "go", files)

	var contents [][]byte
	for _, text := range files {
		contents = append(contents, []byte(text))
	}
	benchmarkFiles(b, "go-scanner", contents, countGoLiterals)
}

func BenchmarkRealPython(b *testing.B) {
	root := askFor(b, "python3", "-c", "import sysconfig; print(sysconfig.get_path('stdlib'))")
	benchmarkDialect(b, "python", readLibrary(b, root, ".py"))
}

func benchmarkDialect(b *testing.B, name string, files []string) {
	s := scanner(name)
	benchmarkFiles(b, "scan", files, func(text string) (literals int) {
		for range s.Scan("", text) {
			literals++
		}
		return literals
	})

	checker := lint.New(must(dialects.Lookup(name)))
	benchmarkFiles(b, "check", files, func(text string) (literals int) {
		for item := range s.Scan("", text) {
			_, _ = checker.Check(item)
			literals++
		}
		return literals
	})
}

// benchmarkFiles reports the literals too, to show that rivals do the same work.
func benchmarkFiles[Text string | []byte](b *testing.B, name string, files []Text, count func(Text) int) {
	b.Run(name, func(b *testing.B) {
		size := 0
		for _, text := range files {
			size += len(text)
		}
		b.SetBytes(int64(size))
		literals := 0
		for range b.N {
			for _, text := range files {
				literals += count(text)
			}
		}
		b.ReportMetric(float64(literals)/float64(b.N), "literals/op")
	})
}

func countGoLiterals(content []byte) (literals int) {
	var s goscanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(content)), content, nil, 0)
	for {
		switch _, kind, _ := s.Scan(); kind {
		case token.INT, token.FLOAT, token.IMAG:
			literals++
		case token.EOF:
			return literals
		}
	}
}

// askFor returns what a command prints, or skips the benchmark.
func askFor(b *testing.B, command string, args ...string) string {
	out, err := exec.Command(command, args...).Output()
	if err != nil {
		b.Skipf("%s does not run: %v", command, err)
	}
	return strings.TrimSpace(string(out))
}

// unusual matches the names of what is odd on purpose, or no part of the library.
var unusual = regexp.MustCompile(`(?i)testdata|site-packages|fuzz|crash|security|cve|exploit|malicious`)

func readLibrary(b *testing.B, root, extension string) []string {
	var files []string
	library := os.DirFS(root)
	err := fs.WalkDir(library, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		skipped := unusual.MatchString(entry.Name())
		if skipped && entry.IsDir() {
			return fs.SkipDir
		}
		if skipped || !entry.Type().IsRegular() || filepath.Ext(path) != extension {
			return nil
		}
		content, err := fs.ReadFile(library, path)
		files = append(files, string(content))
		return err
	})
	if err != nil || len(files) == 0 {
		b.Skipf("no library in %s: %v", root, err)
	}
	return files
}
