package conformance_test

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar/wolf"
)

// TestMain lets the test binary stand in for an adapter.
func TestMain(m *testing.M) {
	if len(os.Args) == 3 && os.Args[1] == "adapter" {
		os.Exit(actAsAdapter(os.Args[2]))
	}
	os.Exit(m.Run())
}

// actAsAdapter reads Wolf, and misbehaves in the given manner at an input with a 7.
func actAsAdapter(manner string) int {
	d, lines := wolf.New(), bufio.NewScanner(os.Stdin)
	var held []byte
	fmt.Fprintln(os.Stderr, "last words\x1b[2J")
	for lines.Scan() {
		v, err := d.Eval(lines.Text())
		r := conformance.NewRecord(lines.Text(), v, err)
		reply := append(must(json.Marshal(r)), '\n')
		switch seven := strings.Contains(lines.Text(), "7"); {
		case manner == "buffer":
			held = append(held, reply...)
			continue
		case seven && manner == "crash":
			return 3
		case seven && manner == "quit":
			return 0
		case seven && manner == "junk":
			reply = []byte("oops\n")
		case seven && manner == "skip":
			continue
		case seven && manner == "hang":
			child := exec.Command(os.Args[0], "adapter", "sleep")
			if child.Start() == nil {
				fmt.Fprintln(os.Stderr, "child", child.Process.Pid)
			}
			time.Sleep(time.Hour)
		}
		held = reply
		fmt.Print(string(reply))
	}
	switch manner {
	case "buffer", "extra":
		fmt.Print(string(held))
	case "sleep":
		time.Sleep(time.Hour)
	case "fail late":
		return 2
	}
	return 1
}

func adapter(manner string, patience time.Duration) conformance.Implementation {
	return conformance.Adapter(context.Background(), patience, os.Args[0], "adapter", manner)
}

func integers(from, to int) (cases []conformance.Record) {
	for n := from; n <= to; n++ {
		cases = append(cases, conformance.Record{Input: fmt.Sprint(n), Type: "int", Value: fmt.Sprint(n)})
	}
	return cases
}

func TestAdaptersThatWork(t *testing.T) {
	cases := integers(1, 15_000) // more than a pipe holds
	for _, manner := range []string{"line by line", "buffer"} {
		if result := conformance.Run(adapter(manner, time.Minute), cases); len(result.Passed) != len(cases) {
			t.Errorf("%s: %v", manner, result.Failures)
		}
	}
}

func TestAdaptersThatBreakDown(t *testing.T) {
	for manner, c := range map[string]struct{ input, cause string }{
		"crash":     {"7", "crashed (exit status 3) after 2 of 5"},
		"quit":      {"7", "too few replies"},
		"junk":      {"7", "wrote junk, oops"},
		"skip":      {"7", "out of step"},
		"extra":     {"9", "too many replies"},
		"fail late": {"9", "crashed (exit status 2)"},
	} {
		failures := conformance.Run(adapter(manner, time.Minute), integers(5, 9)).Failures
		if len(failures) != 1 || failures[0].Want.Input != c.input ||
			!strings.Contains(failures[0].String(), c.cause) || !strings.Contains(failures[0].String(), `last words\x1b[2J`) {
			t.Errorf("%s: got %v, want %q at %s", manner, failures, c.cause, c.input)
		}
	}
}

func TestASilentAdapterIsStoppedWithItsChildren(t *testing.T) {
	var failures []conformance.Failure
	// A busy machine may need longer to get as far as the child.
	patience := 100 * time.Millisecond
	for !strings.Contains(fmt.Sprint(failures), "child ") && patience < 10*time.Second {
		patience *= 2
		failures = conformance.Run(adapter("hang", patience), integers(5, 9)).Failures
	}
	if len(failures) != 1 || failures[0].Want.Input != "7" || !strings.Contains(failures[0].String(), "silent for "+patience.String()) {
		t.Fatalf("got %v", failures)
	}
	if _, err := os.Stat("/proc/self/stat"); err != nil {
		t.Skip("no /proc in which to look for the child")
	}
	_, pid, found := strings.Cut(failures[0].String(), "child ")
	for try := 0; found && try < 500; try++ {
		if stat, err := os.ReadFile("/proc/" + pid + "/stat"); err != nil || strings.Contains(string(stat), ") Z") {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Errorf("the child %q still runs", pid)
}

func TestACrashIsShrunk(t *testing.T) {
	crashing := adapter("crash", time.Minute)
	shrunk := conformance.Shrink(crashing, wolf.New(), conformance.Run(crashing, integers(1234756, 1234756)).Failures)
	if len(shrunk) != 1 || shrunk[0].Want.Input != "7" || shrunk[0].Breakdown == nil {
		t.Errorf("the crash shrinks to %v", shrunk)
	}
}

func TestRepliesMayEndWithCR(t *testing.T) {
	if _, err := exec.LookPath("printf"); err != nil {
		t.Skip(err)
	}
	adapter := conformance.Adapter(context.Background(), time.Minute, "printf", `{"error":"syntax"}\r{"error":\r"limit"}\r`)
	replies, err := adapter([]string{"a", "b"})
	if want := []conformance.Record{{Error: "syntax"}, {Error: "limit"}}; err != nil || !slices.Equal(replies, want) {
		t.Errorf("got %+v, %v", replies, err)
	}
}

func TestTheNameOfAnAdapterThatDoesNotStartIsEscaped(t *testing.T) {
	_, err := conformance.Adapter(context.Background(), time.Minute, "./absent\x1b[31m")([]string{"1"})
	if err == nil || strings.Contains(err.Error(), "\x1b") || !strings.Contains(err.Error(), `absent\x1b[31m`) {
		t.Errorf("got %q", err)
	}
	if !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, exec.ErrNotFound) {
		t.Errorf("%q has lost its cause", err)
	}
}

func TestAReplyForAnotherInputFails(t *testing.T) {
	wrong := func([]string) ([]conformance.Record, error) {
		return []conformance.Record{{Input: "0xff_", Error: "syntax"}}, nil
	}
	failures := conformance.Run(wrong, []conformance.Record{{Input: "0xFF_", Error: "syntax"}}).Failures
	if len(failures) != 1 || !strings.Contains(failures[0].String(), "for another input: 0xff_") {
		t.Errorf("got %v", failures)
	}
}
