package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// TestMain lets the test binary stand in for the command.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "gaugelit" {
		os.Args = os.Args[1:]
		main()
	}
	os.Exit(m.Run())
}

func TestGaugeHasTheWholeCommand(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args, want string
		status     int
	}{
		{"eval -d gauge -$FF", "short  -255", 0},
		{"eval -d gauge $8000", "out of range for short", 1},
		{"compare $FF", "short", 0},
		{"convert --from gauge --to rhai 1'000", "1000", 0},
		{"conformance -d gauge", "generated", 0},
		{"conformance -d gauge --cases ../testdata/cases.jsonl", " 0 failed", 0},
	} {
		command := exec.Command(self, strings.Fields("gaugelit "+c.args)...)
		output, err := command.CombinedOutput()
		if command.ProcessState.ExitCode() != c.status || !strings.Contains(string(output), c.want) {
			t.Errorf("%s: %v\n%s", c.args, err, output)
		}
	}
}
