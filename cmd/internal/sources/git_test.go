package sources_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

// inRepository moves the test into a new one, on which no setting of the user's bears.
func inRepository(t *testing.T, files map[string]string) {
	t.Helper()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip(err)
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	cmdtest.InFolder(t, files)
	git(t, "init", "--quiet")
}

func git(t *testing.T, args ...string) string {
	t.Helper()
	command := exec.Command("git", append([]string{"-c", "user.name=A", "-c", "user.email=a@example.com"}, args...)...)
	// A git hook that runs the tests would point these at its own repository.
	command.Env = slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "GIT_") && !strings.HasPrefix(v, "GIT_CONFIG_")
	})
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("git %s: %v\n%s", args, err, output)
	}
	return string(output)
}

// checkAgainstGit holds scan to the files that git ls-files lists with the given arguments.
func checkAgainstGit(t *testing.T, scanArgs string, gitArgs ...string) {
	t.Helper()
	want := strings.Split(git(t, append([]string{"ls-files", "-z", "--cached", "--others"}, gitArgs...)...), "\x00")
	want = slices.DeleteFunc(want, func(name string) bool { return !strings.HasSuffix(name, ".json") })
	got := scanned(t, scanArgs)
	slices.Sort(want)
	slices.Sort(got)
	if !slices.Equal(got, want) {
		t.Errorf("scan %s\ngot  %q\nwant %q", scanArgs, got, want)
	}
}

func manyFiles(files map[string]string) map[string]string {
	for _, folder := range []string{"", "a/", "a/b/", "a/build/", "build/", "deep/", "deep/er/"} {
		for _, name := range strings.Fields("a top1 x.min keep.min in z {x,y} n1 nn m- ma !e [ dir é") {
			withOneLiteral(files, folder+name+".json")
		}
	}
	return files
}

func TestAFolderYieldsTheFilesThatGitLists(t *testing.T) {
	inRepository(t, manyFiles(map[string]string{
		".gitignore":   "\uFEFF/top*.json\r\nbuild/\n*.min.json  \n!keep.min.json\ndeep/**\n!deep/in.json\né.*\n",
		"a/.gitignore": "!*.min.json\nb/n?.json\n",
	}))
	git(t, "add", "--force", "build/a.json", "a/in.json")
	for _, folder := range []string{".", "a", "a/b", "deep", "build"} {
		checkAgainstGit(t, folder, "--exclude-standard", folder)
	}
}

func TestExcludeIsWrittenAsGitsPatternsAre(t *testing.T) {
	inRepository(t, manyFiles(map[string]string{}))
	const patterns = `/top*.json build/ *.min.json deep/** a/**/z.json **/b/in.json a/**/**/nn.* {x,y}.json n[[:digit:]].json
		m[!a].json m[^a-].json m[]-].json m[!-].json a[!x]b/* a?b \!e.json \[.json dir.json/ a/* a/*/ /*.json er de**er é.* a.json/**`
	for _, pattern := range strings.Fields(patterns) {
		checkAgainstGit(t, "--exclude "+pattern+" .", "--exclude", pattern)
	}
}

func TestATrackedFileIsReadThoughItIsIgnored(t *testing.T) {
	inRepository(t, withOneLiteral(map[string]string{".gitignore": "*.json\nout/\n"}, "a.json", "b.json", "gone.json", "out/c.py", "out/d.py"))
	git(t, "add", "--force", "a.json", "gone.json", "out/c.py")
	must(t, os.Remove("gone.json"))
	cmdtest.Check(t, cmdtest.Call{Args: "scan .", Stdout: "a.json:1:1: …1\nout/c.py:1:1: …1\n"})
	checkScanned(t, map[string]string{".": "a.json out/c.py", "--all": "a.json out/c.py"})
}

func TestARepositoryWithinAnotherHasItsOwnRules(t *testing.T) {
	inRepository(t, withOneLiteral(map[string]string{
		".gitignore": "a.json\n", "module/.gitignore": "b.json\n", "lib/nested/.gitignore": "b.json\n",
	}, "a.json", "b.json", "module/a.json", "module/b.json", "lib/a.json", "lib/nested/a.json", "lib/nested/b.json"))
	git(t, "-C", "lib/nested", "init", "--quiet")
	git(t, "-C", "module", "init", "--quiet")
	git(t, "-C", "module", "commit", "--quiet", "--allow-empty", "--message=A")
	git(t, "submodule", "--quiet", "add", "./module")
	git(t, "submodule", "--quiet", "absorbgitdirs")
	t.Setenv("GIT_DIR", ".git") // as in a hook
	t.Setenv("GIT_INDEX_FILE", ".git/index")
	checkScanned(t, map[string]string{
		".":      "b.json lib/nested/a.json module/a.json",
		"module": "module/a.json",
		"lib":    "lib/nested/a.json",
	})
}

func TestGitIgnoresNamesOfAnyBytes(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("these names may not be allowed")
	}
	inRepository(t, withOneLiteral(map[string]string{".gitignore": "x*\n"}, "x\xE9\n\".json", "y\xE9\n\".json"))
	cmdtest.Check(t, cmdtest.Call{Args: "scan .", Stdout: `y\xe9\n".json:1:1: …`})
}

func TestAllIsReadWhereGitGivesNoAnswer(t *testing.T) {
	inRepository(t, withOneLiteral(map[string]string{".gitignore": "a.json\n"}, "a.json"))
	const notice = "numlit: .: git cannot tell what it ignores here, so all is read: "
	must(t, os.WriteFile(".git/index", []byte("damaged"), 0o644))
	cmdtest.Check(t, cmdtest.Call{Args: "scan .", Stdout: "a.json:…", Stderr: notice + "…index…\n"})
	t.Setenv("PATH", t.TempDir())
	cmdtest.Check(t, cmdtest.Call{Args: "scan .", Stdout: "a.json:…", Stderr: notice + "…not found…\n"})
	must(t, os.RemoveAll(".git"))
	cmdtest.Check(t, cmdtest.Call{Args: "scan .", Stdout: "a.json:…"})
}

func TestARepositorysConfigurationStartsNoProgram(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the program is a shell's")
	}
	for _, setting := range []string{"core.fsmonitor", "remote.origin.uploadpack"} {
		t.Run(setting, func(t *testing.T) {
			inRepository(t, withOneLiteral(map[string]string{".gitignore": "b.json\n"}, "a.json"))
			// Git has to fetch this .gitignore, which is neither in the folder nor among its objects.
			git(t, "add", ".gitignore")
			git(t, "update-index", "--skip-worktree", ".gitignore")
			object := strings.TrimSpace(git(t, "rev-parse", ":.gitignore"))
			must(t, os.Remove(".gitignore"))
			must(t, os.Remove(filepath.Join(".git/objects", object[:2], object[2:])))
			git(t, "config", "remote.origin.url", ".")
			git(t, "config", "remote.origin.promisor", "true")
			git(t, "config", setting, "echo >started; false")

			checkScanned(t, map[string]string{".": "a.json"})
			if _, err := os.Stat("started"); err == nil {
				t.Error("the program has run")
			}
		})
	}
}
