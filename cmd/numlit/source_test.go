package main

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/text/encoding/unicode/utf32"
)

func TestScan(t *testing.T) {
	inFolder(t, map[string]string{
		"src/a.rhai": "x = 0.1;", "src/b/c.GR": "1u", "src/d.wf": "tau", "src/notes.txt": "9", "src/.git/e.rhai": "9", "src/.#f.rhai": "9", "bad.rhai": "0x 2", "none/x.txt": "",
	})
	checkCalls(t,
		call{args: "scan src", stdout: "src/a.rhai:1:5: …0.1 …f64 …0.1 (rounded)\nsrc/b/c.GR:1:1: …1u …uint …1\nsrc/d.wf:1:1: …6.283185307179586\n"},
		call{args: "scan src --json -d rhai+f32_float", stdout: `{"input":"0.1","type":"f32","value":"0.1","bits":"0x3DCCCCCD","loss":"rounded","file":"src/a.rhai","line":1,"column":5}` + "\n"},
		call{args: "scan -d wolf src/notes.txt -", stdin: "7", stdout: "src/notes.txt:1:1: …\n<stdin>:1:1: …7\n"},
		call{args: "scan bad.rhai", status: 1, stdout: "bad.rhai:1:4: …", stderr: "bad.rhai:1:3: syntax: …"},
		call{args: "scan --json bad.rhai", status: 1, stdout: `{"input":"0x","error":"syntax","file":"bad.rhai","line":1,"column":3,…{"input":"2",…`},
		call{args: "scan absent.rhai src/notes.txt src/d.wf", status: 2, stdout: "src/d.wf…", stderr: "numlit: …absent.rhai…\nnumlit: src/notes.txt: …-d\n"},
		call{args: "scan -d json src", status: 2, stderr: "numlit: the dialect json has no source rules…"},
		call{args: "scan none", stderr: "numlit: no source files were found in none; passed over 1 file not ending in .wf, .rhai or .gr (none/x.txt)\n"},
	)
}

func TestCheck(t *testing.T) {
	inFolder(t, map[string]string{"prices.rhai": "// é\n\nlet p = 123._456;\n", "mask.rhai": "\tx = 0xffffffffffffffff;", "good.gr": "0.1f"})
	checkCalls(t,
		call{args: "check good.gr", stdout: "0 errors, 0 warnings; 1 literal read in 1 file\n"},
		call{args: "check prices.rhai", status: 1, stdout: "1 error, …", stderr: `prices.rhai:3:13: syntax: a separator cannot follow the decimal point
  let p = 123._456;
              ^
  hint: write 123.456
`},
		call{args: "check mask.rhai", stdout: "0 errors, 1 warning…", stderr: "mask.rhai:1:6: warning: …the i64 -1 [silent-overflow]\n  x = 0xffffffffffffffff;\n      ^\n…"},
		call{args: "check --strict --json mask.rhai", status: 1, stdout: `{"input":"0xffffffffffffffff","type":"i64","value":"-1","loss":"wrapped","warning":"silent-overflow","file":…}` + "\n", stderr: "0 errors, 1 warning…"},
		call{args: "check absent.gr good.gr", status: 2, stdout: "…1 path unreadable\n", stderr: "numlit: …absent.gr…"},
	)
}

func TestSavedFormsOfSourceChangeNothing(t *testing.T) {
	const text = "// é\n/* é */ x = 0b2;\n"
	for _, stdin := range append(savedForms(t, text), strings.ReplaceAll(text, "é", "\xE9"), strings.ReplaceAll(text, "\n", "\r")) {
		checkCalls(t, call{args: "check -d rhai -", stdin: stdin, status: 1, stdout: "1 error…", stderr: "<stdin>:2:15: syntax: …\n  /* é */ x = 0b2;\n                ^\n…"})
	}
}

func TestSourceInOtherEncodings(t *testing.T) {
	const text = "// 这是一个很长很长很长很长很长很长很长很长很长很长很长很长的注释\nx = 0b2;\n"
	wide, err := utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	for _, stdin := range append(savedForms(t, text), wide, "/*\x00*/\nx = 0b2;") {
		checkCalls(t, call{args: "check -d rhai -", stdin: stdin, status: 1, stdout: "1 error…", stderr: "<stdin>:2:7: syntax: …"})
	}
	checkCalls(t, call{args: "check -d rhai -", stdin: wide[4:], status: 2, stdout: "…unreadable\n", stderr: "numlit: <stdin>: this is not text…"})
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
	inFolder(t, files)
	checkCalls(t, call{args: "scan --json .", stdout: want.String()})
	if status := run([]string{"scan", "."}, nil, failing{syscall.ENOSPC}, io.Discard); status != 2 {
		t.Errorf("a failed write gives the status %d", status)
	}
}

func TestConvert(t *testing.T) {
	checkCalls(t,
		call{args: "convert --from wolf --to rhai 0xABC.DEF -0xFF", stdout: "2748.870849609375\n-255\n"},
		call{args: "convert --from go --to rust --base 2 --group 4", stdin: "0644\n", stdout: "0b1_1010_0100\n"},
		call{args: "convert --from wolf --to rhai nan 1_ 1", status: 1, stdout: "1\n", stderr: "<argument>:1:1: refused: rhai has no literal for nan\n…<argument>:2:2: syntax…"},
		call{args: "convert --from wolf --to rhai --base 1 1", status: 2, stderr: "…--base…"},
	)
}

// BenchmarkCheck reads one file, so it uses one core.
func BenchmarkCheck(b *testing.B) {
	sample := func(name string) string {
		text, err := os.ReadFile("../../grammar/source/testdata/" + name)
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
				if status := run([]string{"check", "--strict", "-d", c[1], "-"}, strings.NewReader(text), io.Discard, io.Discard); status != 0 {
					b.Fatal("status ", status)
				}
			}
		})
	}
}
