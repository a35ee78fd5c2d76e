package input_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/input"
)

func TestCharactersSurviveTheCutsBetweenPieces(t *testing.T) {
	for saved, want := range map[string]string{
		"é€😀\uFFFD\n":   "é€😀\uFFFD\n",
		"\xE9\x80😀\r\n": "é€😀\r\n",
		"a\xF0\x9F":     "aðŸ",
		"é\r":           "é\n",
	} {
		for shift := range 12 {
			padding := strings.Repeat(" ", input.FirstPieceSize-shift)
			got, err := input.ReadSource(strings.NewReader(padding+saved), input.MaxSourceSize)
			if err != nil || got != padding+want {
				t.Errorf("%q, %d bytes before a cut: got %q, %v", saved, shift, strings.TrimLeft(got, " "), err)
			}
		}
	}
}

func TestBinaryInputIsRefusedAtItsStart(t *testing.T) {
	for name, stream := range map[string]io.Reader{
		"zeros": cmdtest.Endless("\x00"),
		"noise": rand.NewChaCha8([32]byte{1}),
	} {
		const offered = 1 << 20
		stdin := &io.LimitedReader{R: stream, N: offered}
		var stderr strings.Builder
		status := cmdtest.Run([]string{"check", "-d", "rhai", "-"}, stdin, io.Discard, &stderr)
		if status != 2 || stderr.String() != "numlit: <stdin>: this is not text in UTF-8, UTF-16 or Windows-1252\n" {
			t.Errorf("%s: status %d, %.200q", name, status, stderr.String())
		}
		if taken := offered - stdin.N; taken > 64<<10 {
			t.Errorf("%s: %d bytes were read", name, taken)
		}
	}
}

func TestTheLimitOnASourceFile(t *testing.T) {
	const limit = 1 << 20
	text, err := input.ReadSource(io.LimitReader(cmdtest.Endless("y"), limit), limit)
	if err != nil || len(text) != limit {
		t.Errorf("at the limit: %d bytes, %v", len(text), err)
	}
	_, err = input.ReadSource(cmdtest.Endless("y\n"), limit)
	if err == nil || !strings.Contains(err.Error(), "larger than 1 MiB") {
		t.Errorf("endless text: %v", err)
	}

	cmdtest.InFolder(t, map[string]string{"huge.rhai": ""})
	if err := os.Truncate("huge.rhai", input.MaxSourceSize+1); err != nil {
		t.Fatal(err)
	}
	cmdtest.Check(t, cmdtest.Call{
		Args: "scan huge.rhai", Status: 2,
		Stderr: "numlit: huge.rhai: this is larger than 1024 MiB, the limit for a source file\n",
	})
}

func TestAFailedReadIsNotTheEndOfAFile(t *testing.T) {
	stream := io.MultiReader(strings.NewReader("x = 1"), iotest.ErrReader(io.ErrUnexpectedEOF))
	_, err := input.ReadSource(stream, input.MaxSourceSize)
	if !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
}

// savedLines is one line of source, in each form that takes its own path.
var savedLines = []struct{ form, line string }{
	{"UTF-8", "x = 1.5; // café au lait\n"},
	{"Windows-1252", "x = 1.5; // caf\xE9 au lait\n"},
	{"UTF-16", strings.Join(strings.Split("x = 1.5; // cafe\n", ""), "\x00") + "\x00"},
	{"CR", "x = 1.5; // café au lait\r"},
	{"mixed", "x = 1.5; // café\r// au lait\n"},
}

func TestASourceFileIsCopiedOnce(t *testing.T) {
	for _, saved := range savedLines {
		file := bytes.Repeat([]byte(saved.line), 8<<20/len(saved.line))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		text, err := input.ReadSource(bytes.NewReader(file), input.MaxSourceSize)
		runtime.ReadMemStats(&after)
		allocated := int(after.TotalAlloc - before.TotalAlloc)
		if err != nil || allocated > 2*len(text)+2*input.MaxPieceSize {
			t.Errorf("%s: %d bytes allocated for a text of %d, %v", saved.form, allocated, len(text), err)
		}
	}
}

// BenchmarkSourceSize shows that time and memory grow in line with the input.
func BenchmarkSourceSize(b *testing.B) {
	for _, saved := range savedLines {
		for _, megabytes := range []int{5, 50} {
			b.Run(fmt.Sprintf("%s/%dMB", saved.form, megabytes), func(b *testing.B) {
				file := strings.Repeat(saved.line, megabytes*1e6/len(saved.line))
				b.SetBytes(int64(len(file)))
				b.ReportAllocs()
				b.ResetTimer()
				for range b.N {
					status := cmdtest.Run([]string{"check", "-d", "rhai", "-"}, strings.NewReader(file), io.Discard, io.Discard)
					if status != 0 {
						b.Fatal("status ", status)
					}
				}
			})
		}
	}
}
