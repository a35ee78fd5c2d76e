//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// Signals and /dev/stdin belong to a process, so these tests run the built command.
func TestPipesOfTheBuiltCommand(t *testing.T) {
	numlit := filepath.Join(t.TempDir(), "numlit")
	output, err := exec.Command("go", "build", "-buildvcs=false", "-o", numlit, ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}

	t.Run("closed output", func(t *testing.T) {
		reader, writer, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		defer writer.Close()
		if err := reader.Close(); err != nil {
			t.Fatal(err)
		}
		for _, args := range []string{"eval -d rhai", "scan -d rhai -", "dialects"} {
			var stderr strings.Builder
			cmd := exec.Command(numlit, strings.Fields(args)...)
			cmd.Stdin = strings.NewReader("1\n")
			cmd.Stdout = writer
			cmd.Stderr = &stderr
			err := cmd.Run()
			if cmd.ProcessState == nil {
				t.Fatal(err)
			}
			status, _ := cmd.ProcessState.Sys().(syscall.WaitStatus)
			shellStatus := 128 + int(status.Signal())
			if shellStatus != 141 || stderr.Len() > 0 {
				t.Errorf("numlit %s: %v, %q", args, err, stderr.String())
			}
		}
	})

	t.Run("input named twice", func(t *testing.T) {
		for _, paths := range []string{"/dev/stdin /dev/stdin", "- /dev/stdin", "/dev/fd/../fd/0 -"} {
			cmd := exec.Command(numlit, strings.Fields("check -d rhai "+paths)...)
			cmd.Stdin = strings.NewReader(strings.Repeat("x = \"0x\" + 0x10;\n", 20_000))
			output, err := cmd.CombinedOutput()
			if err != nil || string(output) != "0 errors, 0 warnings; 20000 literals read in 1 file\n" {
				t.Errorf("%s: %v, %.300s", paths, err, output)
			}
		}
	})
}
