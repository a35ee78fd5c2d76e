package sources_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestTheSourcesOfUnknownLanguagesAreCounted(t *testing.T) {
	inRepository(t, withOneLiteral(map[string]string{".gitignore": "out/\n"},
		"a.json", "a.rb", "lib/b.RB", "run.sh", "b.pl", "README.md", "logo.png", "Makefile", "out/c.rb", "vendor/d.rb"))
	cmdtest.Check(t,
		cmdtest.Call{Args: "check --exclude vendor .", Stdout: "…in 1 file; 4 source files not read (2 .rb, 1 .pl, 1 .sh)\n"},
		cmdtest.Call{Args: "check --all -d json .", Stdout: "…in 1 file\n"},
	)
}

func TestATestMayRoundItsFloats(t *testing.T) {
	const float = "x = 9007199254740993.0"
	cmdtest.InFolder(t, map[string]string{
		"tests/a.py": float, "src/test_a.py": float, "a_test.c": float, "a.spec.js": float, "ATest.java": "x = 16777217f",
		"latest.py": float, "contests/a.py": float, "test_data/a.py": float,
		"b.test.js": "id = 9007199254740993", "tests/b.py": "x = 1e-999",
	})
	cmdtest.Check(t,
		cmdtest.Call{
			Args: "check --all .", Stdout: "0 errors, 5 warnings; …; 5 rounded floats in tests passed over\n",
			Stderr: "b.test.js:…\ncontests/a.py:…\nlatest.py:…\ntest_data/a.py:…\ntests/b.py:…",
		},
	)
}

func TestAFileHasTheSameFindingsNamedOrFound(t *testing.T) {
	const float = "x = 9007199254740993.0"
	inRepository(t, map[string]string{"tests/a.py": float, "tests/lib/b.py": float})
	git(t, "-C", "tests/lib", "init", "--quiet") // to which the folder above it is nothing
	whole, err := filepath.Abs("tests/a.py")
	must(t, err)
	check := func(ofTest, ofLibrary []string) {
		t.Helper()
		for _, args := range ofTest {
			cmdtest.Check(t, cmdtest.Call{Args: "check --strict --exclude lib " + args, Stdout: "0 errors, 0 warnings; …1 rounded float in tests passed over\n"})
		}
		for _, args := range ofLibrary {
			cmdtest.Check(t, cmdtest.Call{Args: "check --strict --exclude a.py " + args, Status: 1, Stdout: "0 errors, 1 warning; …", Stderr: "…[lost-digits]…"})
		}
	}
	check([]string{".", "--all", "tests", "tests/a.py", whole}, []string{".", "tests/lib", "tests/lib/b.py"})
	must(t, os.Chdir("tests"))
	check([]string{".", "a.py"}, []string{"lib", "lib/b.py"})
}

func TestTextStopsAfterAHundredOfEachLevel(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"a.rhai": strings.Repeat("1e-999\n", 150) + "1e-999 // numlit:ignore\n" + strings.Repeat("0b2\n", 101),
		"b.rhai": strings.Repeat("1e-999\n", 100),
	})
	var stdout, stderr strings.Builder
	status := cmdtest.Run(strings.Fields("check ."), nil, &stdout, &stderr)
	if status != 1 || !strings.HasPrefix(stdout.String(), "101 errors, 250 warnings;") {
		t.Errorf("status %d, %s", status, stdout.String())
	}
	for text, want := range map[string]int{
		": warning: ": 200,
		": syntax: ":  100,
		"not shown":   1,
		"numlit: a.rhai: 1 more error and 50 more warnings not shown": 1,
	} {
		if got := strings.Count(stderr.String(), text); got != want {
			t.Errorf("%q stands %d times, want %d", text, got, want)
		}
	}
}

// Check explains an error late, and once for each kind. Scan does so at once.
func TestLateWordsAreTheSame(t *testing.T) {
	const text = "a = 1__0 + 1__0\ré = 09;  0x, 09, '\n1__0 '"
	var checked, scanned strings.Builder
	cmdtest.Run(strings.Fields("check -d python -"), strings.NewReader(text), io.Discard, &checked)
	cmdtest.Run(strings.Fields("scan -d python -"), strings.NewReader(text), io.Discard, &scanned)
	if strings.Count(checked.String(), ": syntax: ") != 8 || checked.String() != scanned.String() {
		t.Errorf("check gives\n%s\nand scan\n%s", &checked, &scanned)
	}
}

func TestSARIFKeepsErrorsWhereResultsAreTooMany(t *testing.T) {
	const most = 25_000
	cmdtest.InFolder(t, map[string]string{
		"a.rhai": strings.Repeat("1e-999\n", most-1),
		"b.rhai": "1e-999\n0b2\n0b2\n",
	})
	run := checkAsSARIF(t, ".", 1)
	if len(run.Results) != most {
		t.Fatalf("%d results", len(run.Results))
	}
	last := run.Results[most-3:]
	if levels := fmt.Sprintf("%s %s %s", last[0].Level, last[1].Level, last[2].Level); levels != "warning error error" {
		t.Error(levels)
	}
	notes := run.Invocations[0].ToolExecutionNotifications
	if len(notes) != 1 || !strings.HasSuffix(notes[0].Message.Text, "leaves out 2 more warnings") {
		t.Errorf("%+v", notes)
	}
}
