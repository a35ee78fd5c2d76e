package suite_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/suite"
	"github.com/numlit/numlit/conformance"
)

// The files in testdata/released stand for those that users keep, so they are
// never rewritten. The README there tells how each was made.
func released(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", "released", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestReleasedCaseFilesAreReadWhole(t *testing.T) {
	for name, count := range map[string]int{
		"eval.jsonl": 12, "wolf.jsonl": 6, "edited.jsonl": 5,
		"11edf29/c.jsonl": 6, "11edf29/ruby.jsonl": 3, "11edf29/rhai.jsonl": 7,
		"55345f7/cpp.jsonl": 10, "55345f7/starlark.jsonl": 6,
	} {
		text := released(t, name)
		var want []conformance.Record
		for _, line := range strings.Split(text, "\n") {
			line = strings.TrimSpace(strings.TrimPrefix(line, "\uFEFF"))
			if line == "" {
				continue
			}
			var r struct{ Input, Type, Value, Bits, Error string }
			if err := json.Unmarshal([]byte(line), &r); err != nil {
				t.Fatal(err)
			}
			want = append(want, conformance.Record{Input: r.Input, Type: r.Type, Value: r.Value, Bits: r.Bits, Error: r.Error})
		}
		got, err := conformance.ReadCases(name, strings.NewReader(text))
		same := func(got, want conformance.Record) bool {
			return conformance.Record{Input: got.Input, Type: got.Type, Value: got.Value, Bits: got.Bits, Error: got.Error} == want
		}
		if err != nil || len(got) != count || !slices.EqualFunc(got, want, same) {
			t.Errorf("%s: got %+v, %v, want %+v", name, got, err, want)
		}
	}
}

func TestReleasedKnownFailuresAreReadWhole(t *testing.T) {
	for name, inputs := range map[string]string{
		"failed.jsonl":  "-inf 010 nan tau",
		"known.jsonl":   "-inf 010 nan tau",
		"fixed.jsonl":   "",
		"crashed.jsonl": "010",
		"wolf.jsonl":    "-inf 010 0xF_F 1_ nan tau",
		"edited.txt":    "-inf 010 nan tau",
		"shrunk.jsonl": "inf -`inf` phi -inf 0b1.01 -tau" +
			" -14421_634_189_1_35927.4_5_8798_988_6_28_16__6_22302951__3343608_0" +
			" -0b1010110111000011011011010000101010100100110101110001010000.0",
		"11edf29/failed.jsonl":  "0.1f128 1'0 1.5L 1.5f16 1u",
		"11edf29/known.jsonl":   "0.1f128 1'0 1.5L 1.5f16 1u",
		"11edf29/crashed.jsonl": "1.5L",
		"11edf29/shrunk.jsonl":  "-48397360376_40____3027_7_171520 -0o1777777777777777777777",
		"55345f7/failed.jsonl":  "0x1p-2f 1'0 1.5L 1_km 1é",
		"55345f7/known.jsonl":   "0x1p-2f 1'0 1.5L 1_km 1é",
		"55345f7/shrunk.jsonl":  "5113842724176947372341705905102.04E002080402995690859",
		"55345f7/silent.jsonl":  "9",
	} {
		known, err := suite.ReadKnown(name, console.Decoded(strings.NewReader(released(t, name))), 1<<20)
		got := slices.Sorted(maps.Keys(known))
		want := slices.Sorted(slices.Values(strings.Fields(inputs)))
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v, want %q", name, got, err, want)
		}
	}
}

func TestEndlessKnownFailuresAreRefused(t *testing.T) {
	_, err := suite.ReadKnown("zeros", cmdtest.Endless("\x00"), 1<<20)
	if err == nil || !strings.Contains(err.Error(), "zeros: this is larger than 1 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestReleasedFilesStillRun(t *testing.T) {
	const in = " testdata/released/"
	cmdtest.Check(t,
		cmdtest.Call{Args: "conformance -d rhai --cases" + in + "eval.jsonl", Stdout: "…\n24 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d rhai --cases" + in + "edited.jsonl", Stdout: "…\n10 passed, 0 failed\n", Stderr: "…warning…"},
		cmdtest.Call{Args: "conformance -d go --cases" + in + "wolf.jsonl --known" + in + "failed.jsonl", Stdout: "…\n4 passed, 0 failed, 8 known to fail\n"},
		cmdtest.Call{Args: "conformance --cases" + in + "11edf29/c.jsonl", Stdout: "…\n12 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance --cases" + in + "11edf29/ruby.jsonl", Stdout: "…\n6 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d go --cases" + in + "11edf29/c.jsonl --known" + in + "11edf29/failed.jsonl", Stdout: "…\n2 passed, 0 failed, 10 known to fail\n"},
		cmdtest.Call{Args: "conformance --cases" + in + "55345f7/cpp.jsonl", Stdout: "…\n20 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance --cases" + in + "55345f7/starlark.jsonl", Stdout: "…\n12 passed, 0 failed\n"},
		cmdtest.Call{Args: "conformance -d go --cases" + in + "55345f7/cpp.jsonl --known" + in + "55345f7/failed.jsonl", Stdout: "…\n10 passed, 0 failed, 10 known to fail\n"},
	)
}

func TestReleasedCasesKeepToTheirOptions(t *testing.T) {
	for _, dialect := range []string{"rhai", "rhai+lenient", "rhai+no_float+decimal"} {
		cmdtest.Check(t, cmdtest.Call{
			Args:   "conformance --cases testdata/released/11edf29/rhai.jsonl -d " + dialect,
			Stdout: "…\n6 passed, 0 failed\n", // three of the seven, on both paths
		})
	}
}
