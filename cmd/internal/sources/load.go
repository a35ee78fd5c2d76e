package sources

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar/source"
)

// maxSize is in bytes.
const maxSize = 1 << 30

var (
	errBinary   = errors.New("this is no text in UTF-8, nor in UTF-16 with a byte-order mark, so it may be binary")
	errTooLarge = errors.New("this is larger than 1 GiB, the limit for a source file")
)

// loadedFile is a file and what reading it has shown.
type loadedFile struct {
	*sourceFile
	name, text string
	scanner    *source.Scanner
	others     passages

	// Only check sets these.
	literals, roundedInTest int64
	notices                 []string
}

func (f *loadedFile) load(c *console.Console) (err error) {
	if f.scanner, err = f.language.scanner(); err != nil {
		return err
	}
	return console.WithFile(c, console.Argument(f.path), func(name string, stream io.Reader) error {
		f.name = name
		if f.text, err = readText(stream); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	})
}

// readText leaves bytes that are not UTF-8 as they are. In a comment or a string, as
// those of Windows-1252 mostly are, they do no harm.
func readText(stream io.Reader) (string, error) {
	if file, ok := stream.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Size() > maxSize {
			return "", errTooLarge
		}
	}
	content, err := io.ReadAll(io.LimitReader(console.Decoded(stream), maxSize+1))
	if len(content) > maxSize {
		return "", errTooLarge
	}
	text := unsafe.String(unsafe.SliceData(content), len(content)) // a copy costs check 4% of its time
	if isBinary(text) {
		return "", errBinary
	}
	if !strings.Contains(text, "\n") { // the line ends of classic Mac OS
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	return text, err
}

// isBinary lets UTF-8 have a few NULs, as some scripts have in their strings.
func isBinary(text string) bool {
	nuls := strings.Count(text, "\x00")
	return nuls > max(4, len(text)/16) || nuls > 0 && !utf8.ValidString(text)
}

// whyPassedOver returns "" unless the file has proved to be no source of its language.
func (f *loadedFile) whyPassedOver() string {
	switch {
	case f.others.wholeFile != "":
		return fmt.Sprintf("%s: this looks like %s, so it is passed over; -d %s reads it anyway", f.name, f.others.wholeFile, f.language.dialect.Name())
	case f.isFound && (errors.Is(f.err, errBinary) || errors.Is(f.err, errTooLarge) || errors.Is(f.err, fs.ErrNotExist)):
		return f.err.Error() + "; it is passed over"
	}
	return ""
}
