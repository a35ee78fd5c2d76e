package main

import (
	"os"
	"runtime/debug"
	"strings"
	"testing"
)

func TestStandardInputNamedTwiceIsReadOnce(t *testing.T) {
	checkCalls(t, call{
		args:   "check -d rhai - -",
		stdin:  strings.Repeat("x = \"0x\" + 0x10;\n", 20_000),
		stdout: "0 errors, 0 warnings; 20000 literals read in 1 file\n",
	})
}

func TestAFolderWithoutSourcesSaysWhatItHas(t *testing.T) {
	inFolder(t, map[string]string{
		"a/.hidden/x.rhai": "1", "a/.y.rhai": "1", "b/z.gr": "1",
		"c/1.txt": "", "c/2.txt": "", "c/3.txt": "", "c/4.txt": "", "c/5.txt": "",
	})
	if err := os.Mkdir("empty", 0o755); err != nil {
		t.Fatal(err)
	}
	const none = "numlit: no source files were found in "
	checkCalls(t,
		call{args: "scan empty", stderr: none + "empty\n"},
		call{args: "check a b", stdout: "…in 1 file\n", stderr: none + "a; passed over 1 hidden folder (a/.hidden), 1 hidden file (a/.y.rhai)\n"},
		call{args: "scan -d rhai b", stderr: none + "b; passed over 1 file not ending in .rhai (b/z.gr)\n"},
		call{args: "scan c", stderr: none + "c; passed over 5 files not ending in … (c/1.txt, c/2.txt, c/3.txt, …)\n"},
	)
	if err := os.Symlink("../b", "empty/link"); err != nil {
		t.Skip(err)
	}
	checkCalls(t, call{args: "scan empty", stderr: none + "empty; passed over 1 linked folder (empty/link)\n"})
}

func TestMixedLineEnds(t *testing.T) {
	checkCalls(t,
		call{args: "scan -d rhai -", stdin: "1\r2\n3\r\n\r é+4 // c\r5", stdout: "<stdin>:1:1:…:2:1:…:3:1:…:5:4:…:6:1:…"},
		call{args: "scan -d wolf -", stdin: "-- c\r1\n2", stdout: "<stdin>:2:1:…:3:1:…"},
		call{
			args: "check -d rhai -", stdin: "a\nb\rx = 0b2;\rc", status: 1, stdout: "1 error…",
			stderr: "<stdin>:3:7: syntax: …\n  x = 0b2;\n        ^\n…",
		},
		call{
			args: "scan -d rhai -", stdin: "\n\r a `\r${ 1 }", status: 1,
			stdout: "<stdin>:4:4:…", stderr: "<stdin>:3:4: syntax: unclosed…",
		},
		// Rhai's strings may hold a CR.
		call{args: "check -d rhai -", stdin: "\"a\r0x\"\n1", stdout: "0 errors, 0 warnings; 1 literal…"},
	)
}

func TestVersion(t *testing.T) {
	checkCalls(t, call{args: "--version", stdout: "numlit … go…\n"})
	commit := []debug.BuildSetting{{Key: "vcs.revision", Value: "abc123"}, {Key: "vcs.modified", Value: "true"}}
	for version, want := range map[string]string{
		"v1.2.3":  "numlit v1.2.3 go1.23.0",
		"(devel)": "numlit (devel) abc123 modified go1.23.0",
	} {
		build := &debug.BuildInfo{GoVersion: "go1.23.0", Main: debug.Module{Version: version}, Settings: commit}
		if got := versionLine(build, true); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
