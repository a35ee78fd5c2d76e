package suite_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/grammar/rhai"
)

var (
	minusPrefix = regexp.MustCompile(`^-0[xobXOB]`)
	sum         = regexp.MustCompile(`^\d+[-+]\d`)
	leadingZero = regexp.MustCompile(`^[-+]?0[0-9]+$`)
)

// A fault turns a right reply into a wrong one, or leaves it.
type fault func(d *grammar.Dialect, r conformance.Record) conformance.Record

var faults = map[string]fault{
	"point": func(_ *grammar.Dialect, r conformance.Record) conformance.Record {
		if strings.HasSuffix(r.Input, ".") {
			return conformance.Record{Error: "syntax"}
		}
		return r
	},
	"minus": func(_ *grammar.Dialect, r conformance.Record) conformance.Record {
		if minusPrefix.MatchString(r.Input) {
			return conformance.Record{Error: "syntax"}
		}
		return r
	},
	"wrap": func(_ *grammar.Dialect, r conformance.Record) conformance.Record {
		n, ok := new(big.Int).SetString(r.Input, 0)
		if ok && r.Error == "overflow" {
			low := n.And(n, new(big.Int).SetUint64(math.MaxUint64))
			return conformance.Record{Type: "int", Value: fmt.Sprint(int64(low.Uint64()))}
		}
		return r
	},
	"separator": func(d *grammar.Dialect, r conformance.Record) conformance.Record {
		if r.Error == "syntax" {
			return read(d, strings.ReplaceAll(r.Input, "_", ""))
		}
		return r
	},
	"octal": func(_ *grammar.Dialect, r conformance.Record) conformance.Record {
		if r.Error != "" || !leadingZero.MatchString(r.Input) {
			return r
		}
		n, ok := new(big.Int).SetString(r.Input, 8)
		if !ok {
			return conformance.Record{Error: "syntax"}
		}
		r.Value = n.String()
		return r
	},
	"zero": func(d *grammar.Dialect, r conformance.Record) conformance.Record {
		if r.Bits != "" && strings.TrimRight(r.Bits, "0") == "0x8" {
			return read(d, r.Input[1:])
		}
		return r
	},
	"flush": func(d *grammar.Dialect, r conformance.Record) conformance.Record {
		if strings.HasPrefix(r.Bits, "0x000") {
			return read(d, "0.0")
		}
		return r
	},
	"evaluates": func(d *grammar.Dialect, r conformance.Record) conformance.Record {
		if r.Error == "syntax" && sum.MatchString(r.Input) {
			return read(d, "0")
		}
		return r
	},
	"seven": func(_ *grammar.Dialect, r conformance.Record) conformance.Record {
		if r.Input == "9223372036854775807" {
			r.Value = "7"
		}
		return r
	},
	"pointSuffix": func(d *grammar.Dialect, r conformance.Record) conformance.Record {
		if lit, _ := d.Parse(r.Input); lit.Suffix != "" && strings.HasSuffix(r.Input, "."+lit.Suffix) {
			return conformance.Record{Error: "syntax"}
		}
		return r
	},
	"affixes": func(d *grammar.Dialect, r conformance.Record) conformance.Record {
		if lit, _ := d.Parse(r.Input); lit.Prefix != "" && lit.Suffix != "" {
			return conformance.Record{Error: "syntax"}
		}
		return r
	},
	"wraps":    lenient("wrapped"),
	"promotes": lenient("promoted"),
	"infinite": lenient("infinite"),
}

// lenient makes a fault that answers as Rhai's option lenient does, if that has this loss.
func lenient(loss string) fault {
	other := rhai.New(grammar.Lenient)
	return func(_ *grammar.Dialect, r conformance.Record) conformance.Record {
		if reply := read(other, r.Input); reply.Loss == loss {
			return reply
		}
		return r
	}
}

func read(d *grammar.Dialect, input string) conformance.Record {
	v, err := d.Eval(input)
	return conformance.NewRecord(input, v, err)
}

// The test binary is an adapter if it is called with "planted DIALECT" and any faults. It
// applies the first that spoils a reply.
func init() {
	if len(os.Args) < 3 || os.Args[1] != "planted" {
		return
	}
	d, err := dialects.Lookup(os.Args[2])
	if err != nil {
		panic(err)
	}
	var replies bytes.Buffer
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<20)
	for lines.Scan() {
		right := read(d, lines.Text())
		reply := right
		for _, name := range os.Args[3:] {
			if right.Accepts(reply) {
				reply = faults[name](d, right)
			}
		}
		reply.Input = right.Input
		_ = json.NewEncoder(&replies).Encode(reply)
	}
	fmt.Print(&replies)
	os.Exit(0)
}

func TestEachPlantedFaultIsOneCause(t *testing.T) {
	const (
		rejected   = "a literal is rejected with a syntax error when it has "
		outOfRange = "a literal that is out of range is accepted "
		separator  = "a text that is no literal is accepted when it has a misplaced separator"
	)
	for words, want := range map[string][]string{
		"rhai minus point wraps promotes infinite": {
			rejected + "the sign - and the prefix …", rejected + "a point with no digit after it",
			outOfRange + "as an integer when it has the prefix …", outOfRange + "when it has the form of a float",
			outOfRange + "when it has only decimal digits",
		},
		"rhai octal separator zero": {
			"a literal gets the wrong value when it has a leading zero…", rejected + "an 8 or a 9 after a leading zero…",
			separator, "a literal gets a value of the wrong sign when it has the sign - and …",
		},
		"grimoire affixes separator": {rejected + "the prefix … and the suffix …", separator},
		"rhai wrap":                  {outOfRange + "as an integer…"},
		"json flush":                 {"a float that is not zero becomes zero…"},
		"c pointSuffix":              {rejected + "a point straight before a suffix"},
	} {
		sources := []string{"", "--generate 1000"}
		if words == "c pointSuffix" { // no embedded case has 1.L
			sources = sources[1:]
		}
		if os.Getenv("NUMLIT_REAL") == "" {
			sources = sources[:1]
		}
		for _, flags := range sources {
			t.Run(words+flags, func(t *testing.T) {
				t.Parallel()
				got := causesIn(t, output("conformance --json "+flags+" -d "+strings.Fields(words)[0], planted(t, words)...))
				isMissing := func(sentence string) bool {
					return !slices.ContainsFunc(got, func(cause string) bool { return cmdtest.Matches(cause, sentence) })
				}
				if len(got) != len(want) || slices.ContainsFunc(want, isMissing) {
					t.Errorf("got the causes\n%s", strings.Join(got, "\n"))
				}
			})
		}
	}
}

func causesIn(t *testing.T, report string) (causes []string) {
	t.Helper()
	for lines := json.NewDecoder(strings.NewReader(report)); lines.More(); {
		var line struct{ Cause string }
		if err := lines.Decode(&line); err != nil {
			t.Fatal(err)
		}
		if line.Cause != "" && !slices.Contains(causes, line.Cause) {
			causes = append(causes, line.Cause)
		}
	}
	return causes
}
