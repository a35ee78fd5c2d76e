package sources_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"testing/iotest"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestScan(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"src/a.rhai": "x = 0.1;", "src/b/c.GR": "1u", "src/d.wf": "tau", "src/notes.txt": "9", "src/.git/e.rhai": "9", "src/.#f.rhai": "9", "bad.rhai": "0x 2", "none/x.txt": "",
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "scan src", Stdout: "src/a.rhai:1:5: …0.1 …f64 …0.1 (rounded)\nsrc/b/c.GR:1:1: …1u …uint …1\nsrc/d.wf:1:1: …6.283185307179586\n"},
		cmdtest.Call{Args: "scan src --json -d rhai+f32_float", Stdout: `{"input":"0.1","type":"f32","value":"0.1","bits":"0x3DCCCCCD","loss":"rounded","file":"src/a.rhai","line":1,"column":5}` + "\n"},
		cmdtest.Call{Args: "scan -d wolf src/notes.txt -", Stdin: "7", Stdout: "src/notes.txt:1:1: …\n<stdin>:1:1: …7\n"},
		cmdtest.Call{Args: "scan bad.rhai", Status: 1, Stdout: "bad.rhai:1:4: …", Stderr: "bad.rhai:1:3: syntax: …"},
		cmdtest.Call{Args: "scan --json bad.rhai", Status: 1, Stdout: `{"input":"0x","error":"syntax","file":"bad.rhai","line":1,"column":3,…{"input":"2",…`},
		cmdtest.Call{Args: "scan absent.rhai src/notes.txt src/d.wf", Status: 2, Stdout: "src/d.wf…", Stderr: "numlit: …absent.rhai…\nnumlit: src/notes.txt: …-d\n"},
		cmdtest.Call{Args: "scan -d kubernetes src", Status: 2, Stderr: "numlit: the dialect kubernetes has no source rules…"},
		cmdtest.Call{Args: "scan none", Stderr: "numlit: no source files were found in none; numlit reads … .py …\n"},
	)
}

func TestCheck(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"prices.rhai": "// é\n\nlet p = 123._456;\n", "mask.rhai": "\tx = 0xffffffffffffffff;", "good.gr": "0.1f"})
	cmdtest.Check(t,
		cmdtest.Call{Args: "check good.gr", Stdout: "0 errors, 0 warnings; 1 literal read in 1 file\n"},
		cmdtest.Call{Args: "check prices.rhai", Status: 1, Stdout: "1 error, …", Stderr: `prices.rhai:3:13: syntax: a separator cannot follow the decimal point
  let p = 123._456;
              ^
  hint: write 123.456
`},
		cmdtest.Call{Args: "check mask.rhai", Stdout: "0 errors, 1 warning…", Stderr: "mask.rhai:1:6: warning: …the i64 -1 [silent-overflow]\n  x = 0xffffffffffffffff;\n      ^\n…"},
		cmdtest.Call{Args: "check --strict --json mask.rhai", Status: 1, Stdout: `{"input":"0xffffffffffffffff","type":"i64","value":"-1","loss":"wrapped","warning":"silent-overflow","file":…}` + "\n", Stderr: "0 errors, 1 warning…"},
		cmdtest.Call{Args: "check absent.gr good.gr", Status: 2, Stdout: "…1 path unreadable\n", Stderr: "numlit: …absent.gr…"},
	)
}

func TestSavedFormsOfSourceChangeNothing(t *testing.T) {
	const text = "// é\n/* é */ x = 0b2;\n"
	for _, stdin := range append(cmdtest.SavedForms(t, text), strings.ReplaceAll(text, "\n", "\r")) {
		cmdtest.Check(t, cmdtest.Call{Args: "check -d rhai -", Stdin: stdin, Status: 1, Stdout: "1 error…", Stderr: "<stdin>:2:15: syntax: …\n  /* é */ x = 0b2;\n                ^\n…"})
	}
}

func TestAStrayByteInACommentChangesNothing(t *testing.T) {
	for _, stdin := range []string{"/* \xE9 */ 0b2", "/* \x00 */ 0b2"} {
		cmdtest.Check(t, cmdtest.Call{Args: "check -d rhai -", Stdin: stdin, Status: 1, Stdout: "1 error…", Stderr: "<stdin>:1:11: syntax: …"})
	}
}

func TestAnEncodingThatIsNotReadIsNamed(t *testing.T) {
	for saved, cause := range map[string]string{
		"1\x00\n\x00":                   "UTF-16 without a byte-order mark",
		"\x001\x00\n":                   "UTF-16 without a byte-order mark",
		"\xFF\xFE\x00\x001\x00\x00\x00": "UTF-32",
		"\x00\x00\xFE\xFF\x00\x00\x001": "UTF-32",
	} {
		cmdtest.InFolder(t, map[string]string{"a.py": saved, "b.py": "2"})
		message := "numlit: a.py: this looks like " + cause + "; save it as UTF-8\n"
		cmdtest.Check(t,
			cmdtest.Call{Args: "scan a.py b.py", Status: 2, Stdout: "b.py:…", Stderr: message},
			cmdtest.Call{Args: "check .", Status: 2, Stdout: "…in 1 file; 1 path unreadable\n", Stderr: message},
			cmdtest.Call{Args: "eval -d go -f a.py -f b.py", Status: 2, Stdout: "2 …", Stderr: message},
		)
	}
}

func TestNoiseAndAFailedReadAreNoSource(t *testing.T) {
	for want, stdin := range map[string]io.Reader{
		"may be binary":  io.LimitReader(rand.NewChaCha8([32]byte{1}), 4000),
		"unexpected EOF": io.MultiReader(strings.NewReader("x = 1"), iotest.ErrReader(io.ErrUnexpectedEOF)),
	} {
		var stderr strings.Builder
		status := cmdtest.Run(strings.Fields("check -d rhai -"), stdin, io.Discard, &stderr)
		if status != 2 || !cmdtest.Matches(stderr.String(), "numlit: <stdin>: …"+want+"\n") {
			t.Errorf("status %d, %.200q", status, &stderr)
		}
	}
}

func TestManyFilesKeepTheirOrder(t *testing.T) {
	files, want := map[string]string{}, new(strings.Builder)
	for i := range 60 {
		name, count := fmt.Sprintf("%02d.rhai", i), 1+i%3*i*20
		files[name] = strings.Repeat("1\n", count)
		for line := range count {
			fmt.Fprintf(want, `{"input":"1","type":"i64","value":"1","file":%q,"line":%d,"column":1}`+"\n", name, line+1)
		}
	}
	cmdtest.InFolder(t, files)
	cmdtest.Check(t, cmdtest.Call{Args: "scan --json .", Stdout: want.String()})
	if status := cmdtest.Run([]string{"scan", "."}, nil, cmdtest.Failing{Err: syscall.ENOSPC}, io.Discard); status != 2 {
		t.Errorf("a failed write gives the status %d", status)
	}
}

// BenchmarkCheck reads one file, so it uses one core.
func BenchmarkCheck(b *testing.B) {
	sample := func(name string) string {
		text, err := os.ReadFile("../../../grammar/source/testdata/" + name)
		if err != nil {
			b.Fatal(err)
		}
		return string(text)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, c := range [][3]string{
		{"wolf", "wolf", sample("sample.wf")},
		{"rhai", "rhai", sample("sample.rhai")},
		{"grimoire", "grimoire", sample("sample.gr")},
		{"only-numbers", "rhai", "[1, -25, 3.75, 0xff, 1_000, 6.02e23, 42, 0.125],\n"},
	} {
		text := strings.Repeat(c[2], 16<<20/len(c[2]))
		b.Run(c[0], func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for range b.N {
				if status := cmdtest.Run([]string{"check", "--strict", "-d", c[1], "-"}, strings.NewReader(text), io.Discard, io.Discard); status != 0 {
					b.Fatal("status ", status)
				}
			}
		})
	}
}
