// Package timing has the benchmarks of reading. Run them with -benchtime 1x -v.
package timing

import (
	"sync"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/loads"
)

// sinkValue keeps the results from being optimised away.
var sinkValue eval.Value

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func lookup(name string) *grammar.Dialect { return must(dialects.Lookup(name)) }

// sets are the loads of which a mean is taken.
var sets = []struct {
	name  string
	loads func() []loads.Load
}{
	{"files", realFiles},
	{"forms", sync.OnceValue(loads.Forms)},
	{"seven", sync.OnceValue(func() []loads.Load { return loads.Seven("rhai") })},
}

// way returns a reading of all of a load, which stops at an error.
type way func(d *grammar.Dialect, l *loads.Load) func() error

func viaEvalPrefix(d *grammar.Dialect, l *loads.Load) func() error {
	list := l.List()
	return func() (err error) {
		for at, n := 0, 0; at < len(list) && err == nil; at += n + loads.Gap {
			sinkValue, n, err = d.EvalPrefix(list[at:])
		}
		return err
	}
}

func viaParsePrefix(d *grammar.Dialect, l *loads.Load) func() error {
	list := l.List()
	return func() error {
		for at := 0; at < len(list); {
			lit, n, err := d.ParsePrefix(list[at:])
			if err == nil {
				sinkValue, err = d.EvalLiteral(lit)
			}
			if err != nil {
				return err
			}
			at += n + loads.Gap
		}
		return nil
	}
}

func viaEval(d *grammar.Dialect, l *loads.Load) func() error {
	return func() (err error) {
		for i := 0; i < len(l.Numbers) && err == nil; i++ {
			sinkValue, err = d.Eval(l.Numbers[i].Text)
		}
		return err
	}
}

func viaAs(d *grammar.Dialect, l *loads.Load) func() error {
	if lit := must(d.Parse(l.Numbers[0].Text)); d.Rules().Unit(lit) != "" {
		return nil
	}
	return func() (err error) {
		for i := 0; i < len(l.Numbers) && err == nil; i++ {
			switch n := &l.Numbers[i]; {
			case n.Float == 0:
				loads.SinkInt, err = grammar.As[int64](d, n.Text)
			case n.Text[len(n.Text)-1] != 'j' && n.Text[len(n.Text)-1] != 'i':
				loads.SinkFloat, err = grammar.As[float64](d, n.Text)
			}
		}
		return err
	}
}

func byHand(_ *grammar.Dialect, l *loads.Load) func() error { return l.ByHand() }

// BenchmarkWays times each way to read over strconv.
func BenchmarkWays(b *testing.B) {
	for _, w := range []struct {
		name string
		way
	}{{"EvalPrefix", viaEvalPrefix}, {"ParsePrefix", viaParsePrefix}, {"Eval", viaEval}, {"As", viaAs}, {"ByHand", byHand}} {
		for _, set := range sets {
			b.Run(w.name+"/"+set.name, func(b *testing.B) {
				var timings []loads.Timing
				for _, l := range set.loads() {
					if read := w.way(lookup(l.Dialect), &l); read != nil {
						timings = append(timings, must(l.Time(read)))
					}
				}
				report(b, timings)
			})
		}
	}
}

func report(b *testing.B, timings []loads.Timing) {
	mean, line := loads.Summary(timings)
	b.Log(line)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(mean, "strconv")
}
