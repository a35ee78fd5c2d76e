package console

import (
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"
)

func TestProgressIsShownAndErased(t *testing.T) {
	var terminal strings.Builder
	s := &screen{terminal: &terminal}
	asked := make(chan struct{})
	notify := sync.OnceFunc(func() { close(asked) })
	stop := s.animate(func() string {
		notify()
		return "1\n2"
	}, 0)
	<-asked
	stop()
	stop()
	want := eraseLine + wrapOff + `1\n2` + wrapOn + eraseLine
	if terminal.String() != want {
		t.Errorf("got %q, want %q", terminal.String(), want)
	}
}

func TestAShortRunShowsNoProgress(t *testing.T) {
	var terminal strings.Builder
	s := &screen{terminal: &terminal}
	stop := s.animate(func() string { return "busy" }, time.Hour)
	stop()
	if terminal.Len() > 0 {
		t.Errorf("got %q", terminal.String())
	}
}

func TestProgressGivesWayToOutput(t *testing.T) {
	var terminal strings.Builder
	s := &screen{terminal: &terminal}
	output := sharedStream{s, &terminal}
	s.show("a")
	_, _ = fmt.Fprint(output, "half")
	s.show("b")
	_, _ = fmt.Fprint(output, " a line\n")
	s.show("c")
	want := eraseLine + wrapOff + "a" + wrapOn + eraseLine + "half a line\n" + eraseLine + wrapOff + "c" + wrapOn
	if terminal.String() != want {
		t.Errorf("got %q, want %q", terminal.String(), want)
	}
}

func TestOnlyATerminalShowsProgress(t *testing.T) {
	if screenOf(new(strings.Builder)) != nil {
		t.Error("a buffer passes for a terminal")
	}
}
