// These tests hold each dialect to its real implementation. See README.md.
package adapters_test

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

const (
	generatedCases = 3000
	shortLength    = 4
	mostComplaints = 40
	patience       = 10 * time.Minute // a compiler answers only at the end
	inRoot         = "cd ../.. && "
)

func TestReal(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("set NUMLIT_REAL=1 to check against the real implementations")
	}
	for _, folder := range folders(t) {
		t.Run(folder, func(t *testing.T) {
			t.Parallel()
			m, err := readManifest(folder)
			if err != nil {
				t.Fatal(err)
			}
			prepare(t, folder, m)
			for _, r := range m.Runs {
				t.Run(r.Dialect, func(t *testing.T) { compare(t, m, r) })
			}
		})
	}
}

func prepare(t *testing.T, folder string, m *manifest) {
	if m.Optional && exec.Command("sh", "-c", inRoot+m.Needs).Run() != nil {
		t.Skipf("an optional tool is missing: %s", m.Needs)
	}
	shell(t, "a tool is missing", m.Needs)
	if m.Build == "" {
		return
	}
	err := os.MkdirAll(filepath.Join(folder, "build"), 0o755)
	if err != nil {
		t.Fatal(err)
	}
	shell(t, "the adapter does not build", m.Build)
}

func shell(t *testing.T, fault, command string) {
	output, err := exec.Command("sh", "-c", inRoot+command).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %s: %v\n%s", fault, command, err, output)
	}
}

func compare(t *testing.T, m *manifest, r run) {
	d, err := dialects.Lookup(r.Dialect)
	if err != nil {
		t.Fatal(err)
	}
	differences := m.differencesOf(r)
	inputs := shortTexts(r.Alphabet, cmp.Or(r.Length, shortLength))
	for _, listed := range differences {
		inputs = append(inputs, listed.Inputs...)
	}
	generated, err := conformance.Generate(d, generatedCases, 1)
	if err != nil {
		t.Fatal(err)
	}
	embedded, err := conformance.Cases(d)
	if err != nil {
		t.Fatal(err)
	}
	all := slices.Concat(casesOf(d, inputs), generated, embedded)
	total := len(all)
	asked := slices.DeleteFunc(all, m.isUnasked)

	adapter := conformance.Adapter(context.Background(), patience, "sh", "-c", inRoot+r.Command)
	result := conformance.Run(adapter, asked)
	found := complaints(result.Failures, differences)
	for _, complaint := range found[:min(len(found), mostComplaints)] {
		t.Error(complaint)
	}
	t.Logf("%d inputs agree, %d differ and %d are not asked; %d complaints",
		len(result.Passed), len(result.Failures), total-len(asked), len(found))
}

// shortTexts returns every text over the alphabet, from one character up to a length.
func shortTexts(alphabet string, length int) []string {
	var all []string
	longest := []string{""}
	for range length {
		var longer []string
		for _, stem := range longest {
			for _, c := range alphabet {
				longer = append(longer, stem+string(c))
			}
		}
		all = append(all, longer...)
		longest = longer
	}
	return all
}

// casesOf returns cases that want what d reads.
func casesOf(d *grammar.Dialect, inputs []string) []conformance.Record {
	cases := make([]conformance.Record, len(inputs))
	for i, input := range inputs {
		if !d.Accepts(input) { // far quicker than explaining the fault
			cases[i] = conformance.Record{Input: input, Error: "syntax"}
			continue
		}
		v, err := d.Eval(input)
		cases[i] = conformance.NewRecord(input, v, err)
	}
	return cases
}
