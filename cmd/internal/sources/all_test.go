package sources_test

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/cmd/internal/sources"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// withOneLiteral adds files that each hold one literal.
func withOneLiteral(files map[string]string, names ...string) map[string]string {
	for _, name := range names {
		files[name] = "1\n"
	}
	return files
}

// scanned lists the file of each literal that scan finds.
func scanned(t *testing.T, args string) (names []string) {
	t.Helper()
	var stdout, stderr strings.Builder
	status := cmdtest.Run(strings.Fields("scan --json "+args), nil, &stdout, &stderr)
	if status != 0 {
		t.Errorf("scan %s: status %d, %s", args, status, stderr.String())
	}
	records := json.NewDecoder(strings.NewReader(stdout.String()))
	for records.More() {
		var record struct{ File string }
		must(t, records.Decode(&record))
		names = append(names, filepath.ToSlash(record.File))
	}
	return names
}

// checkScanned holds scan, with each line of arguments, to a list of files.
func checkScanned(t *testing.T, calls map[string]string) {
	t.Helper()
	for args, want := range calls {
		got := strings.Join(scanned(t, args), " ")
		if got != want {
			t.Errorf("scan %s\ngot  %s\nwant %s", args, got, want)
		}
	}
}

func TestWhichFilesAreRead(t *testing.T) {
	inRepository(t, withOneLiteral(map[string]string{".gitignore": "out/\n"},
		".git/x.json", ".github/ci.json", ".top.rhai", "a.rhai", "b.json", "notes.txt",
		"out/c.rhai", "out/deep/d.json", "src/gen/e.json", "src/f,g.json"))
	checkScanned(t, map[string]string{
		".":                      "a.rhai b.json src/f,g.json src/gen/e.json",
		"-d json .":              "b.json src/f,g.json src/gen/e.json",
		"--all .":                ".github/ci.json .top.rhai a.rhai b.json src/f,g.json src/gen/e.json",
		"--all -d rhai":          ".top.rhai a.rhai",
		".github":                ".github/ci.json",
		"out":                    "out/c.rhai out/deep/d.json",
		"out/deep":               "out/deep/d.json",
		"out/c.rhai .git/x.json": "out/c.rhai .git/x.json",

		"--exclude *.json b.json":           "b.json",
		"--exclude gen/ src":                "src/f,g.json",
		"--exclude /gen src":                "src/f,g.json",
		"--exclude ./src/gen ./src/":        "src/f,g.json",
		"--exclude f,g.json src":            "src/gen/e.json",
		"--exclude *.json --exclude !b.* .": "a.rhai b.json",
	})
	cmdtest.Check(t,
		cmdtest.Call{Args: "check --exclude [a .", Status: 2, Stderr: `numlit: --exclude: "[a" is no valid pattern` + "\n"},
		cmdtest.Call{Args: "scan --exclude * src", Stderr: "numlit: no source files were found in src; …--exclude…\n"},
	)
}

func TestAFolderIsCheckedInEveryLanguage(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"src/a.py": "x = 1__0", "src/b.rhai": "1"})
	cmdtest.Check(t, cmdtest.Call{Args: "check --strict src", Status: 1, Stdout: "1 error, …in 2 files\n", Stderr: "src/a.py:1:…"})
}

func TestAFolderMayHoldWhatIsNoText(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.rhai": strings.Repeat("\x00", 99), "b.json": "", "c.json": "1"})
	must(t, os.Truncate("b.json", sources.MaxSize+1))
	link(t, "absent", "d.json")
	cmdtest.Check(t,
		cmdtest.Call{
			Args: "check --strict .", Stdout: "…in 1 file; 3 files passed over\n",
			Stderr: "numlit: a.rhai: …binary; it is passed over\nnumlit: b.json: this is larger…passed over\nnumlit: open d.json…passed over\n",
		},
		cmdtest.Call{Args: "check a.rhai b.json", Status: 2, Stdout: "…2 paths unreadable\n", Stderr: "numlit: a.rhai: …"},
	)
}

func TestAFileMayStartWithAHyphen(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"-x.py": "1__0", "-d.py": "1", "--y.py": "2"})
	cmdtest.Check(t,
		cmdtest.Call{Args: "check --strict -x.py -d.py --y.py", Status: 1, Stdout: "1 error, …in 3 files\n", Stderr: "-x.py:1:…"},
		cmdtest.Call{Args: "check -z.py", Status: 2, Stderr: "numlit: unknown flag -z…"},
	)
}

func TestThePreCommitHookTakesOurExtensions(t *testing.T) {
	hooks, err := os.ReadFile("../../../.pre-commit-hooks.yaml")
	must(t, err)
	match := regexp.MustCompile(`files: '\(\?i\)\\\.\((.*)\)\$'`).FindSubmatch(hooks)
	if match == nil {
		t.Fatal("the hook has no pattern of files")
	}
	catalog, err := languages.NewCatalog(nil)
	must(t, err)
	var want []string
	for _, extension := range sources.Extensions(catalog) {
		want = append(want, regexp.QuoteMeta(strings.TrimPrefix(extension, ".")))
	}
	slices.Sort(want)
	if string(match[1]) != strings.Join(want, "|") {
		t.Errorf("the hook takes %s, and numlit %s", match[1], strings.Join(want, "|"))
	}
}

// BenchmarkSmallFiles checks 2,000 files of 2 kB. Run it with -cpu 1,2.
func BenchmarkSmallFiles(b *testing.B) {
	const folders, filesEach = 100, 20
	text := strings.Repeat("// The price of one item.\nlet price = lookup(catalogue, \"item\") * 1.25;\n", 28)
	root := b.TempDir()
	for i := range folders {
		folder := filepath.Join(root, fmt.Sprint("folder", i))
		must(b, os.Mkdir(folder, 0o755))
		for j := range filesEach {
			must(b, os.WriteFile(filepath.Join(folder, fmt.Sprint(j, ".rhai")), []byte(text), 0o644))
		}
	}
	b.SetBytes(int64(folders * filesEach * len(text)))
	b.ReportAllocs()
	b.ResetTimer()
	for range b.N {
		status := cmdtest.Run([]string{"check", "--all", "--strict", root}, nil, io.Discard, io.Discard)
		if status != 0 {
			b.Fatal("status ", status)
		}
	}
	b.ReportMetric(float64(b.N*folders*filesEach)/b.Elapsed().Seconds(), "files/s")
}
