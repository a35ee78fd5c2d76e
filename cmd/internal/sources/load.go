package sources

import (
	"fmt"
	"io"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/input"
)

// loadedFile is a file that is ready to be scanned.
type loadedFile struct {
	name, text string
	scanner    fileScanner
	language   *language
}

func load(c *console.Console, file sourceFile) (*loadedFile, error) {
	if file.err != nil {
		return nil, file.err
	}
	scanner, err := file.scanner()
	if err != nil {
		return nil, err
	}
	loaded := &loadedFile{scanner: fileScanner{scanner}, language: file.language}
	if !file.inFolder { // it may be a pipe, or standard input
		return loaded, input.WithFile(c, input.Argument(file.path), loaded.read)
	}
	stream, err := openRegular(file.path)
	if err != nil {
		return nil, err
	}
	defer stream.Close()
	return loaded, loaded.read(file.path, stream)
}

func (f *loadedFile) read(name string, stream io.Reader) error {
	text, err := input.ReadSource(stream, input.MaxSourceSize)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	f.name = name
	f.text = text
	return nil
}
