package main

import (
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

// endless repeats a text for ever.
type endless string

func (e endless) Read(buf []byte) (n int, _ error) {
	for n+len(e) <= len(buf) {
		n += copy(buf[n:], e)
	}
	return max(n, copy(buf, e)), nil
}

func TestAHugeLineIsOneShortError(t *testing.T) {
	stdin := io.MultiReader(io.LimitReader(endless(strings.Repeat("9", 64)), 200<<20), strings.NewReader("\n7\n"))
	var stdout strings.Builder
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	status := run([]string{"eval", "-d", "rhai", "--json"}, stdin, &stdout, io.Discard)
	runtime.ReadMemStats(&after)
	if got := stdout.String(); status != 1 || len(got) > 300 || !matches(got, `{"input":"999…"error":"limit"…{"input":"7","type":"i64","value":"7"}`+"\n") {
		t.Errorf("status %d, output %.400s", status, got)
	}
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 32<<20 {
		t.Errorf("%d bytes were allocated", allocated)
	}
}

type failing struct{ err error }

func (f failing) Write([]byte) (int, error) { return 0, f.err }

func TestAFailedWriteEndsTheCommand(t *testing.T) {
	for _, args := range []string{"eval -d rhai", "eval -d rhai 1", "dialects"} {
		for err, want := range map[error]string{syscall.EPIPE: "141 ", syscall.ENOSPC: "2 numlit: cannot write the output: …\n"} {
			var stderr strings.Builder
			status := run(strings.Fields(args), endless("1\n"), failing{err}, &stderr)
			if got := fmt.Sprint(status, " ", &stderr); !matches(got, want) {
				t.Errorf("numlit %s, on %v: got %q, want %q", args, err, got, want)
			}
		}
	}
}

func BenchmarkEvalJSON(b *testing.B) {
	const lines = 1_000_000
	random := rand.New(rand.NewPCG(1, 1))
	var input strings.Builder
	for range lines {
		switch n := random.Int64() >> random.IntN(63); random.IntN(4) {
		case 0:
			fmt.Fprintln(&input, n)
		case 1:
			fmt.Fprintf(&input, "%#x\n", n)
		case 2:
			fmt.Fprintf(&input, "%.2f\n", 1000*random.Float64())
		default:
			fmt.Fprintf(&input, "%.16fe%d\n", random.Float64(), random.IntN(600)-300)
		}
	}
	b.ResetTimer()
	for range b.N {
		if status := run([]string{"eval", "-d", "rhai", "--json"}, strings.NewReader(input.String()), io.Discard, io.Discard); status != 0 {
			b.Fatal("status ", status)
		}
	}
	b.ReportMetric(lines*float64(b.N)/b.Elapsed().Seconds(), "lines/s")
}
