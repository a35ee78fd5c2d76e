package sources_test

import (
	"os"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestStandardInputNamedTwiceIsReadOnce(t *testing.T) {
	cmdtest.Check(t, cmdtest.Call{
		Args:   "check -d rhai - -",
		Stdin:  strings.Repeat("x = \"0x\" + 0x10;\n", 20_000),
		Stdout: "0 errors, 0 warnings; 20000 literals read in 1 file\n",
	})
}

func TestAFolderWithoutSourcesSaysWhatItHas(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"a/.hidden/x.rhai": "1", "a/.y.rhai": "1", "b/z.gr": "1",
		"c/1.txt": "", "c/2.txt": "", "c/3.txt": "", "c/4.txt": "", "c/5.txt": "",
	})
	if err := os.Mkdir("empty", 0o755); err != nil {
		t.Fatal(err)
	}
	const none = "numlit: no source files were found in "
	cmdtest.Check(t,
		cmdtest.Call{Args: "scan empty", Stderr: none + "empty\n"},
		cmdtest.Call{Args: "check a b", Stdout: "…in 1 file; 2 files passed over that --all would read\n", Stderr: none + "a; passed over 1 hidden folder (a/.hidden), 1 hidden file (a/.y.rhai); --all would read 2 files\n"},
		cmdtest.Call{Args: "scan -d rhai b", Stderr: none + "b; passed over 1 file not ending in .rhai (b/z.gr)\n"},
		cmdtest.Call{Args: "scan c", Stderr: none + "c; passed over 5 files not ending in … (c/1.txt, c/2.txt, c/3.txt, …)\n"},
	)
	if err := os.Symlink("../b", "empty/link"); err != nil {
		t.Skip(err)
	}
	cmdtest.Check(t, cmdtest.Call{Args: "scan empty", Stderr: none + "empty; passed over 1 linked folder (empty/link)\n"})
}

func TestMixedLineEnds(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "scan -d rhai -", Stdin: "1\r2\n3\r\n\r é+4 // c\r5", Stdout: "<stdin>:1:1:…:2:1:…:3:1:…:5:4:…:6:1:…"},
		cmdtest.Call{Args: "scan -d wolf -", Stdin: "-- c\r1\n2", Stdout: "<stdin>:2:1:…:3:1:…"},
		cmdtest.Call{
			Args: "check -d rhai -", Stdin: "a\nb\rx = 0b2;\rc", Status: 1, Stdout: "1 error…",
			Stderr: "<stdin>:3:7: syntax: …\n  x = 0b2;\n        ^\n…",
		},
		cmdtest.Call{
			Args: "scan -d rhai -", Stdin: "\n\r a `\r${ 1 }", Status: 1,
			Stdout: "<stdin>:4:4:…", Stderr: "<stdin>:3:4: syntax: unclosed…",
		},
		// Rhai's strings may hold a CR.
		cmdtest.Call{Args: "check -d rhai -", Stdin: "\"a\r0x\"\n1", Stdout: "0 errors, 0 warnings; 1 literal…"},
	)
}
