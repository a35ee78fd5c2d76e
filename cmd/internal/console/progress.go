package console

import (
	"io"
	"os"
	"sync"
	"time"
)

const (
	progressDelay  = time.Second // a short run shows nothing
	progressPeriod = 100 * time.Millisecond

	eraseLine = "\r\x1b[K"
	// A line that wrapped could not be erased, so a narrow terminal cuts it.
	wrapOff, wrapOn = "\x1b[?7l", "\x1b[?7h"
)

// Progress keeps a line on standard error up to date, from a second on, if that
// is a terminal. The line gives way to whatever the console prints. Another
// goroutine calls describe, until stop, which erases the line, has returned.
func (c *Console) Progress(describe func() string) (stop func()) {
	if c.screen == nil {
		return func() {}
	}
	return c.screen.animate(describe, progressDelay)
}

// screen is a terminal whose last line may show progress.
type screen struct {
	mutex    sync.Mutex
	terminal io.Writer
	shown    string
	midLine  bool // other output has begun a line, which must not be erased
}

// screenOf returns nil for a stream that cannot show progress.
func screenOf(stderr io.Writer) *screen {
	if !isTerminal(stderr) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	return &screen{terminal: stderr}
}

func (s *screen) animate(describe func() string, delay time.Duration) (stop func()) {
	stopping := make(chan struct{}) // a send waits for any call of describe
	go func() {
		for wait := delay; ; wait = progressPeriod {
			select {
			case <-time.After(wait):
				s.show(Printable(describe()))
			case <-stopping:
				return
			}
		}
	}()
	return sync.OnceFunc(func() {
		stopping <- struct{}{}
		s.show("")
	})
}

func (s *screen) show(text string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.midLine {
		s.draw(text)
	}
}

// draw needs the mutex held.
func (s *screen) draw(text string) {
	if text == s.shown {
		return
	}
	s.shown = text
	if text != "" {
		text = wrapOff + text + wrapOn
	}
	_, _ = io.WriteString(s.terminal, eraseLine+text) // there is nowhere to report a failure
}

// share returns a stream that erases the progress before it writes to a terminal.
func (s *screen) share(stream io.Writer) io.Writer {
	if s == nil || !isTerminal(stream) {
		return stream
	}
	return sharedStream{s, stream}
}

type sharedStream struct {
	screen *screen
	stream io.Writer
}

func (w sharedStream) Write(text []byte) (int, error) {
	w.screen.mutex.Lock()
	defer w.screen.mutex.Unlock()
	w.screen.draw("")
	if len(text) > 0 {
		w.screen.midLine = text[len(text)-1] != '\n'
	}
	return w.stream.Write(text)
}
