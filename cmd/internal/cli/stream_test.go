package cli_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/console"
)

func TestAHugeLineIsOneShortError(t *testing.T) {
	stdin := io.MultiReader(io.LimitReader(cmdtest.Endless(strings.Repeat("9", 64)), 64<<20), strings.NewReader("\n7\n"))
	var stdout strings.Builder
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	status := cmdtest.Run([]string{"eval", "-d", "rhai", "--json"}, stdin, &stdout, io.Discard)
	runtime.ReadMemStats(&after)
	if got := stdout.String(); status != 1 || len(got) > 300 || !cmdtest.Matches(got, `{"input":"999…"error":"limit"…{"input":"7","type":"i64","value":"7"}`+"\n") {
		t.Errorf("status %d, output %.400s", status, got)
	}
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 32<<20 {
		t.Errorf("%d bytes were allocated", allocated)
	}
}

func TestNoLineIsCutToAnotherLiteral(t *testing.T) {
	long := strings.Repeat(" ", console.MaxLine)
	for _, line := range []string{"1" + long + "2", long + "2"} {
		cmdtest.Check(t, cmdtest.Call{Args: "eval -d rhai", Stdin: line + "\n3", Status: 1, Stdout: "3 …", Stderr: "<stdin>:1:1: limit: …"})
	}
}

func TestAFailedWriteEndsTheCommand(t *testing.T) {
	for _, args := range []string{"eval -d rhai", "eval -d rhai 1", "dialects"} {
		for err, want := range map[error]string{syscall.EPIPE: "141 ", syscall.ENOSPC: "2 numlit: cannot write the output: …\n"} {
			var stderr strings.Builder
			status := cmdtest.Run(strings.Fields(args), cmdtest.Endless("1\n"), cmdtest.Failing{Err: err}, &stderr)
			if got := fmt.Sprint(status, " ", &stderr); !cmdtest.Matches(got, want) {
				t.Errorf("numlit %s, on %v: got %q, want %q", args, err, got, want)
			}
		}
	}
}

func BenchmarkEvalJSON(b *testing.B) {
	const lines = 1_000_000
	random := rand.New(rand.NewPCG(1, 1))
	var text strings.Builder
	for range lines {
		switch n := random.Int64() >> random.IntN(63); random.IntN(4) {
		case 0:
			fmt.Fprintln(&text, n)
		case 1:
			fmt.Fprintf(&text, "%#x\n", n)
		case 2:
			fmt.Fprintf(&text, "%.2f\n", 1000*random.Float64())
		default:
			fmt.Fprintf(&text, "%.16fe%d\n", random.Float64(), random.IntN(600)-300)
		}
	}
	b.ResetTimer()
	for range b.N {
		if status := cmdtest.Run([]string{"eval", "-d", "rhai", "--json"}, strings.NewReader(text.String()), io.Discard, io.Discard); status != 0 {
			b.Fatal("status ", status)
		}
	}
	b.ReportMetric(lines*float64(b.N)/b.Elapsed().Seconds(), "lines/s")
}
