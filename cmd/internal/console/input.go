package console

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/alecthomas/kong"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Argument is a literal, a path or a name, byte for byte as it was given.
// Kong's own strings lose what is not UTF-8.
type Argument string

// Decode is called by kong.
func (a *Argument) Decode(call *kong.DecodeContext) error {
	token, err := call.Scan.PopValue("text")
	*a = Argument(fmt.Sprint(token.Value))
	if err == nil && *a == "" && call.Value.Flag != nil {
		return errors.New("the value is empty")
	}
	return err
}

// WithFile opens a file, or for "-" standard input.
func WithFile(c *Console, name Argument, use func(name string, text io.Reader) error) error {
	if name == "-" {
		return use("<stdin>", c.In)
	}
	file, err := os.Open(string(name))
	if err != nil {
		return err
	}
	defer file.Close()
	return use(string(name), file)
}

// Decoded returns a stream's text, which is UTF-8 unless a byte-order mark says UTF-16.
// If the stream starts as another form of Unicode does, reading it fails and says so.
func Decoded(stream io.Reader) io.Reader {
	buffered := bufio.NewReader(stream)
	if _, err := buffered.Peek(1); err != nil {
		return failing{err}
	}
	peeked, _ := buffered.Peek(min(4, buffered.Buffered()))
	switch head := string(peeked); {
	case head == "\xFF\xFE\x00\x00" || head == "\x00\x00\xFE\xFF":
		return failing{errors.New("this looks like UTF-32; save it as UTF-8")}
	case isBareUTF16(head):
		return failing{errors.New("this looks like UTF-16 without a byte-order mark; save it as UTF-8")}
	case strings.IndexByte("\xEF\xFE\xFF", head[0]) < 0:
		// It has no mark. BOMOverride would wait for three bytes, and a typed line may have two.
		return buffered
	}
	return transform.NewReader(buffered, unicode.BOMOverride(transform.Nop))
}

// isBareUTF16 looks for two characters whose high bytes are zero.
func isBareUTF16(head string) bool {
	return len(head) == 4 && (head[0]|head[2] == 0 && min(head[1], head[3]) >= '\t' ||
		head[1]|head[3] == 0 && min(head[0], head[2]) >= '\t')
}

// failing is a stream on which every read fails.
type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }
