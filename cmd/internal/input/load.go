package input

// A source file is scanned as one string, whose size is known only once all of
// it is decoded. So it is read in pieces, and these are joined into a string of
// the right size and given back to the system as that fills. The text is then
// in memory about once, where a growing buffer would hold it several times.

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const (
	// MaxSourceSize is in bytes, as the file is saved.
	MaxSourceSize = 1 << 30

	firstPieceSize = 16 << 10
	maxPieceSize   = 1 << 20
	// largeText is the size from which a second copy of a text is worth avoiding.
	largeText = 32 << 20
)

var errBinary = errors.New("this is not text in UTF-8, UTF-16 or Windows-1252")

func tooLarge(limit int64) error {
	return fmt.Errorf("this is larger than %d MiB, the limit for a source file", limit>>20)
}

// ReadSource returns a whole file as UTF-8. A byte that is not is taken as
// Windows-1252. It stops as soon as the input proves binary or over the limit.
func ReadSource(stream io.Reader, limit int64) (string, error) {
	if knownSize(stream) > limit {
		return "", tooLarge(limit)
	}
	limited := &io.LimitedReader{R: stream, N: limit + 1}
	var text sourcePieces
	err := text.readFrom(Decoded(limited))
	if err != nil {
		return "", err
	}
	if limited.N == 0 {
		return "", tooLarge(limit)
	}
	return text.join(), nil
}

// knownSize is the size of a regular file, and otherwise 0.
func knownSize(stream io.Reader) int64 {
	file, ok := stream.(*os.File)
	if !ok {
		return 0
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0
	}
	return info.Size()
}

// sourcePieces is a text, cut between characters.
type sourcePieces struct {
	pieces     [][]byte
	size       int // of the pieces
	joinedSize int // of the text in UTF-8
	byteCounts [256]int
}

func (s *sourcePieces) readFrom(stream io.Reader) error {
	var unfinished []byte // a character that the last read cut in two
	for size := firstPieceSize; ; size = min(2*size, maxPieceSize) {
		piece := make([]byte, size)
		carried := copy(piece, unfinished)
		n, err := fill(piece[carried:], stream)
		ended := errors.Is(err, io.EOF)
		if err != nil && !ended {
			return err
		}
		piece = piece[:carried+n]
		if !ended {
			piece, unfinished = cutUnfinished(piece)
		}
		s.add(piece)
		if s.isBinary() {
			return errBinary
		}
		if ended {
			return nil
		}
	}
}

// fill is [io.ReadFull], but leaves the stream's error as it is.
func fill(buffer []byte, stream io.Reader) (filled int, err error) {
	for filled < len(buffer) && err == nil {
		var n int
		n, err = stream.Read(buffer[filled:])
		filled += n
	}
	return filled, err
}

func cutUnfinished(piece []byte) (whole, unfinished []byte) {
	for i := max(0, len(piece)-utf8.UTFMax+1); i < len(piece); i++ {
		if !utf8.FullRune(piece[i:]) {
			return piece[:i], piece[i:]
		}
	}
	return piece, nil
}

func (s *sourcePieces) add(piece []byte) {
	s.pieces = append(s.pieces, piece)
	s.size += len(piece)
	s.joinedSize += sizeInUTF8(piece)
	for _, b := range piece {
		s.byteCounts[b]++
	}
}

// isBinary looks for the NULs of programs and the control characters of
// compressed data, which are a tenth of it. A short text may have a few.
func (s *sourcePieces) isBinary() bool {
	controls := 0
	for b, count := range s.byteCounts[:' '] {
		if !strings.ContainsRune("\t\n\v\f\r\x1b", rune(b)) {
			controls += count
		}
	}
	share := s.size / 16
	return s.byteCounts[0] > max(4, share) || controls > max(64, share)
}

// join returns the text, and uses up the pieces.
func (s *sourcePieces) join() string {
	if s.joinedSize >= largeText {
		collectSooner()
	}
	var text strings.Builder
	text.Grow(s.joinedSize)
	unreleased := 0
	for i, piece := range s.pieces {
		if s.byteCounts['\n'] == 0 { // the line ends of classic Mac OS
			replaceCRs(piece)
		}
		writeInUTF8(&text, piece)
		s.pieces[i] = nil
		unreleased += len(piece)
		if unreleased >= largeText {
			debug.FreeOSMemory()
			unreleased = 0
		}
	}
	return text.String()
}

// collectSooner keeps garbage from growing as large as the text, as it would by
// default. That is cheap, for the collector need not look inside a text.
var collectSooner = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(10)
	}
})

func replaceCRs(piece []byte) {
	for {
		i := bytes.IndexByte(piece, '\r')
		if i < 0 {
			return
		}
		piece[i] = '\n'
		piece = piece[i+1:]
	}
}

func sizeInUTF8(piece []byte) (total int) {
	if utf8.Valid(piece) {
		return len(piece)
	}
	for len(piece) > 0 {
		char, size := firstCharacter(piece)
		total += utf8.RuneLen(char)
		piece = piece[size:]
	}
	return total
}

func writeInUTF8(text *strings.Builder, piece []byte) {
	if utf8.Valid(piece) {
		text.Write(piece)
		return
	}
	for len(piece) > 0 {
		char, size := firstCharacter(piece)
		text.WriteRune(char)
		piece = piece[size:]
	}
}

// firstCharacter reads UTF-8 where it can, and otherwise Windows-1252.
func firstCharacter(piece []byte) (char rune, size int) {
	char, size = utf8.DecodeRune(piece)
	if char == utf8.RuneError && size == 1 {
		char = charmap.Windows1252.DecodeByte(piece[0])
	}
	return char, size
}
