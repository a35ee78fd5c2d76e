package timing

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/emit"
	"github.com/numlit/numlit/internal/engine"
)

// BenchmarkGenerated times the readers of some dialects over strconv. Run it with
// -benchtime 1x.
func BenchmarkGenerated(b *testing.B) {
	for _, name := range []string{"rhai", "toml", "json", "python", "c"} {
		b.Run(name, func(b *testing.B) {
			run := exec.Command("go", "test", "-bench", "Reader", "-benchtime", "1x", "./internal/emit/timing")
			run.Dir = moduleWithReader(b, name)
			run.Env = append(os.Environ(), "NUMLIT_GENERATED=1", "GOWORK=off")
			output, err := run.CombinedOutput()
			if err != nil {
				b.Fatalf("%v\n%s", err, output)
			}
			for _, line := range strings.Split(string(output), "\n") {
				if strings.HasPrefix(line, "Benchmark") {
					b.Log(strings.Join(strings.Fields(line), " "))
				}
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}

func moduleWithReader(b *testing.B, name string) (dir string) {
	check := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	d, err := dialects.Lookup(name)
	check(err)
	p, err := engine.Of(d).Program()
	check(err)
	reader, err := emit.Generate(p, emit.Options{Package: "fixed"})
	check(err)
	timing, err := os.ReadFile("timing_test.go")
	check(err)

	dir = b.TempDir()
	check(os.CopyFS(filepath.Join(dir, "internal", "loads"), os.DirFS("../../loads")))
	check(os.CopyFS(dir, fstest.MapFS{
		"go.mod":                              {Data: []byte("module github.com/numlit/numlit\n\ngo 1.23\n")},
		"internal/emit/fixed/number.go":       {Data: reader.Source},
		"internal/emit/timing/timing_test.go": {Data: timing},
	}))
	return dir
}
