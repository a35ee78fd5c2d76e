package input_test

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/input"
)

func saveAndOpen(t testing.TB, saved string) *os.File {
	t.Helper()
	path := filepath.Join(t.TempDir(), "source")
	err := os.WriteFile(path, []byte(saved), 0o644)
	if err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	return file
}

func TestASmallFileIsReadAsAStreamIs(t *testing.T) {
	forms := cmdtest.SavedForms(t, "x = 1; // café\n")
	forms = append(forms, "", "a\rb\r", "a\rb\n", "caf\xE9", "\uFEFF\uFEFF1", "/*\x00*/ 1", strings.Repeat("\x01", 99))
	for _, saved := range forms {
		want, wantErr := input.ReadSource(strings.NewReader(saved), input.MaxSourceSize)
		got, err := input.ReadSource(saveAndOpen(t, saved), input.MaxSourceSize)
		if got != want || (err == nil) != (wantErr == nil) {
			t.Errorf("%q: got %q, %v; want %q, %v", saved, got, err, want, wantErr)
		}
	}
}

func TestWhichBytesMakeAFileBinary(t *testing.T) {
	for b := range 256 {
		isControl := b < ' ' && !strings.ContainsRune("\t\n\v\f\r\x1b", rune(b))
		for place := range 8 {
			word := []byte("abcdefgh")
			word[place] = byte(b)
			_, err := input.ReadSource(strings.NewReader("text"+strings.Repeat(string(word), 70)), input.MaxSourceSize)
			if input.IsRefusal(err) != isControl {
				t.Errorf("byte %#x at %d: %v", b, place, err)
			}
		}
	}
}

// BenchmarkReadSource measures loading alone, which should be far faster than scanning.
func BenchmarkReadSource(b *testing.B) {
	const line = "\tx = 1.5; // a line of source, in plain ASCII\n"
	for name, size := range map[string]int{"4kB": 4e3, "4MB": 4e6} {
		b.Run(name, func(b *testing.B) {
			saved := strings.Repeat(line, size/len(line))
			file := saveAndOpen(b, saved)
			b.SetBytes(int64(len(saved)))
			b.ReportAllocs()
			b.ResetTimer()
			for range b.N {
				_, err := file.Seek(0, io.SeekStart)
				if err == nil {
					_, err = input.ReadSource(file, input.MaxSourceSize)
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
