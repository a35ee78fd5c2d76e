package input

import (
	"bufio"
	"bytes"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// Decoded returns a stream's text as UTF-8, without its byte-order mark. It
// waits for no more than two bytes, so that a typed line is answered at once.
func Decoded(stream io.Reader) io.Reader {
	source := bufio.NewReader(&stickyEnd{Reader: stream})
	_, _ = source.Peek(2) // a failure comes again with the first read
	head, _ := source.Peek(source.Buffered())
	switch {
	case bytes.HasPrefix(head, []byte("\xFF\xFE\x00\x00")) || bytes.HasPrefix(head, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Reader(source)
	case bytes.HasPrefix(head, []byte("\xFF\xFE")) || isBareUTF16(head, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(source)
	case bytes.HasPrefix(head, []byte("\xFE\xFF")) || isBareUTF16(head, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(source)
	case bytes.HasPrefix(head, []byte(byteOrderMark)):
		_, _ = source.Discard(len(byteOrderMark))
	}
	return source
}

// isBareUTF16 recognises UTF-16 without a byte-order mark, by the zero high byte
// of an ASCII character. Most characters are such, or else a line's end and a
// few more are; a stray NUL in UTF-8 is not enough.
func isBareUTF16(head []byte, high int) bool {
	ascii, lineEnds := 0, 0
	for i := 0; i+1 < len(head); i += 2 {
		if low := head[i+1-high]; head[i+high] == 0 && low != 0 {
			if ascii++; low == '\n' {
				lineEnds++
			}
		}
	}
	mostly := ascii > len(head)/4 && (ascii >= 2 || len(head) == 2)
	return mostly || lineEnds > 0 && ascii >= 4 && ascii*4 >= 3*bytes.Count(head, []byte{0})
}

// stickyEnd keeps reporting the end of a stream. A terminal reports it once,
// and would then wait for more.
type stickyEnd struct {
	io.Reader
	err error
}

func (s *stickyEnd) Read(buf []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.Reader.Read(buf)
	}
	return n, s.err
}
