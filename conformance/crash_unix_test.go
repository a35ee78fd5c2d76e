//go:build unix

package conformance_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar/wolf"
	"github.com/numlit/numlit/internal/loads"
)

// Shell adapters that read every line as an integer. Each has a place for a
// command that runs before a reply, with the line in $x and its number in $n.
const (
	replyFunction = `reply() { printf '{"input":"%%s","type":"int","value":"%%s"}\n' "$x" "$x"; }; n=0; `
	lineBuffered  = replyFunction + `while read -r x; do n=$((n+1)); %s; reply; done`
	fullyBuffered = replyFunction + `while read -r x; do n=$((n+1)); %s; all="$all $x"; done; for x in $all; do reply; done`
)

func onKiller(command string) string { return `case $x in --*) ` + command + `;; esac` }

// shell returns a script as an adapter, and the count of its starts.
func shell(ctx context.Context, patience time.Duration, script string) (conformance.Implementation, *int) {
	starts := new(int)
	implementation := conformance.Adapter(ctx, patience, "sh", "-c", script)
	return func(inputs []string) ([]conformance.Record, error) {
		*starts++
		return implementation(inputs)
	}, starts
}

// withKillers returns the integers below count, with two minus signs before some.
func withKillers(count int, killers ...int) []conformance.Record {
	cases := integers(0, count-1)
	for _, at := range killers {
		cases[at] = conformance.Record{Input: fmt.Sprint("--", at), Error: "syntax"}
	}
	return cases
}

func brokenInputs(failures []conformance.Failure) string {
	var inputs []string
	for _, f := range failures {
		if f.Breakdown != nil {
			inputs = append(inputs, f.Want.Input)
		}
	}
	return strings.Join(inputs, " ")
}

func TestACrashCostsOneCase(t *testing.T) {
	for manner, script := range map[string]string{"by line": lineBuffered, "buffered": fullyBuffered} {
		for _, death := range loads.Some([]string{
			"exit 3", "exit 1", "kill -KILL $$", `printf '{"inp'; exit 1`, "echo panic; echo trace; exit 2",
		}) {
			dying := fmt.Sprintf(script, onKiller("echo oh no >&2; "+death))
			implementation, starts := shell(context.Background(), time.Minute, dying)
			result := conformance.RunPastCrashes(implementation, withKillers(100, 0, 1, 57, 99), 10)
			if brokenInputs(result.Failures) != "--0 --1 --57 --99" || len(result.Passed) != 96 || *starts > 30 {
				t.Errorf("%s, %s: %d starts, %d passed, %v", manner, death, *starts, len(result.Passed), result.Failures)
			}
			for _, f := range result.Failures {
				if !strings.Contains(f.String(), "on this input alone") || !strings.Contains(f.String(), "oh no") {
					t.Errorf("%s, %s: %v", manner, death, f)
				}
			}
		}
	}
}

func TestAHangCostsOneCase(t *testing.T) {
	for manner, script := range map[string]string{
		"by line":       fmt.Sprintf(lineBuffered, onKiller("sleep 60")),
		"buffered":      fmt.Sprintf(fullyBuffered, onKiller("sleep 60")),
		"half a record": fmt.Sprintf(lineBuffered, onKiller(`printf '{"inp'; sleep 60`)),
	} {
		t.Run(manner, func(t *testing.T) {
			t.Parallel()
			var result conformance.Result
			// A busy machine may be silent for a while by itself.
			for patience := 200 * time.Millisecond; len(result.Passed) != 7 && patience < 5*time.Second; patience *= 4 {
				implementation, _ := shell(context.Background(), patience, script)
				result = conformance.RunPastCrashes(implementation, withKillers(8, 5), 10)
			}
			if brokenInputs(result.Failures) != "--5" || len(result.Passed) != 7 || !errors.Is(result.Failures[0].Breakdown, os.ErrDeadlineExceeded) {
				t.Errorf("%d passed, %v", len(result.Passed), result.Failures)
			}
		})
	}
}

func TestAnAdapterThatIsOnlySlowIsReportedOnce(t *testing.T) {
	t.Parallel() // it only waits
	implementation, _ := shell(context.Background(), time.Second, fmt.Sprintf(fullyBuffered, "[ $n = 20 ] && sleep 60"))
	failures := conformance.RunPastCrashes(implementation, integers(1, 20), 10).Failures
	if len(failures) != 1 || !strings.Contains(failures[0].String(), "may need more time") {
		t.Errorf("got %v", failures)
	}
}

func TestOtherBreakdownsPastCrashes(t *testing.T) {
	byLine := func(command string) string { return fmt.Sprintf(lineBuffered, command) }
	const answerKiller = `echo '{"error":"syntax"}'; `
	for _, c := range []struct {
		name, script    string
		killers         []int
		broken, message string
		passed          int
	}{
		{"always", "exit 3", nil, "0", "on every input", 0},
		{"always, with status 1", "exit 1", nil, "0", "on every input", 0},
		{"at the end", byLine(":") + "; exit 2", nil, "19", "after its last reply", 19},
		{"at the end too", byLine(onKiller("exit 3")) + "; exit 2", []int{5}, "--5 19", "after its last reply", 18},
		{"after a reply", byLine(onKiller(answerKiller + "exit 3")), []int{5}, "6", "not on this input alone", 19},
		{"worn out", byLine("[ $n = 16 ] && exit 3"), nil, "15", "not on this input alone", 19},
		{"too often", byLine(onKiller("exit 3")), []int{2, 4, 6, 8}, "--2 --4 --6", "limit on restarts (2)", 4},
		{"junk", byLine(onKiller("echo oops")) + "; exit 2", []int{5}, "--5", "the adapter wrote junk", 5},
		{"last words", byLine(onKiller("echo oops; exit 1")), []int{5, 9}, "--5 --9", "on this input alone; it wrote junk, oops", 18},
		{"last words at once", byLine(onKiller("echo oops; exit 1")), []int{0}, "--0", "on this input alone", 19},
		{"only junk", "cat; exit 1", nil, "0", "which ends the run; it wrote junk, 0", 0},
		{"too few", byLine(onKiller("exit 0")), []int{5}, "--5", "too few replies", 5},
	} {
		implementation, starts := shell(context.Background(), time.Minute, c.script)
		result := conformance.RunPastCrashes(implementation, withKillers(20, c.killers...), 2)
		told := strings.Contains(fmt.Sprint(result.Failures), c.message)
		if brokenInputs(result.Failures) != c.broken || !told || len(result.Passed) != c.passed || *starts > 10 {
			t.Errorf("%s: %d starts, %d passed, %v", c.name, *starts, len(result.Passed), result.Failures)
		}
	}
}

func TestWhatEndsARunAtOnce(t *testing.T) {
	stopped, stop := context.WithCancel(context.Background())
	stop()
	for message, implementation := range map[string]conformance.Implementation{
		"silent":        conformance.Adapter(context.Background(), 50*time.Millisecond, "sleep", "60"),
		"canceled":      conformance.Adapter(stopped, time.Minute, "sleep", "60"),
		"did not start": conformance.Adapter(context.Background(), time.Minute, "./absent"),
	} {
		failures := conformance.RunPastCrashes(implementation, integers(1, 5), 10).Failures
		if len(failures) != 1 || !strings.Contains(failures[0].String(), message) {
			t.Errorf("%s: got %v", message, failures)
		}
	}
}

func TestOnlyAFewCrashesAreShrunk(t *testing.T) {
	implementation, starts := shell(context.Background(), time.Minute, fmt.Sprintf(fullyBuffered, onKiller("exit 3")))
	failures := conformance.RunPastCrashes(implementation, withKillers(20, 11, 12, 13, 14, 15), 10).Failures
	*starts = 0
	shrunk := conformance.Shrink(implementation, wolf.New(), failures)
	if brokenInputs(shrunk) != "-- -- -- --14 --15" || *starts > 60 {
		t.Errorf("%d starts: %v", *starts, shrunk)
	}
}

func ExampleRunPastCrashes() {
	const script = `while read -r x; do [ "$x" = --1 ] && exit 3; echo '{"error":"syntax"}'; done`
	adapter := conformance.Adapter(context.Background(), time.Minute, "sh", "-c", script)
	result := conformance.RunPastCrashes(adapter, []conformance.Record{
		{Input: "1_", Error: "syntax"},
		{Input: "--1", Error: "syntax"},
		{Input: "0x", Error: "syntax"},
	}, 10)
	fmt.Println(len(result.Passed), "passed")
	fmt.Println(result.Failures[0])
	// Output:
	// 2 passed
	// --1
	//   want: syntax error
	//   got:  the adapter crashed (exit status 3) on this input alone
}

func TestACrashOnEveryInputIsNotShrunk(t *testing.T) {
	implementation, _ := shell(context.Background(), time.Minute, "exit 3")
	failures := conformance.RunPastCrashes(implementation, integers(100, 105), 10).Failures
	shrunk := conformance.Shrink(implementation, wolf.New(), failures)
	if len(shrunk) != 1 || !strings.Contains(shrunk[0].String(), "on every input") {
		t.Errorf("got %v", shrunk)
	}
}
