package sources

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// gitFolder is at the top of a repository. In a submodule or a worktree it is a file.
const gitFolder = ".git"

func isRepository(folder string) bool {
	info, err := os.Stat(below(folder, gitFolder))
	if err == nil && info.IsDir() {
		_, err = os.Lstat(below(below(folder, gitFolder), "HEAD"))
	}
	return err == nil
}

// repositoryOf returns the top of the repository that holds a real path, or "".
func repositoryOf(path string) string {
	for {
		if isRepository(path) {
			return path
		}
		parent := filepath.Dir(path)
		if parent == path {
			return ""
		}
		path = parent
	}
}

// ignoredIn returns the paths below a folder that git ignores and does not track, each
// after a prefix. That of a folder ends in a slash. Git does not look into a submodule or
// any other repository, and nothing is left out of a folder that is itself ignored.
func ignoredIn(folder, prefix string) (map[string]bool, error) {
	listed, err := git(folder, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
	if err != nil {
		// ls-files fails below a folder that is ignored.
		if _, notIgnored := git(folder, "check-ignore", "--quiet", "."); notIgnored != nil {
			return nil, err
		}
	}
	ignored := map[string]bool{}
	for _, path := range strings.Split(listed, "\x00") {
		ignored[prefix+path] = true
	}
	return ignored, nil
}

// repositoryVariables are set in a hook, and would point git at the hook's repository.
var repositoryVariables = []string{"GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY"}

// git lets no repository's configuration start a program. That could name one as its file
// system monitor, or as the way to fetch a .gitignore that a partial clone lacks.
func git(folder string, args ...string) (string, error) {
	command := exec.Command("git", append([]string{"-C", folder, "-c", "core.fsmonitor="}, args...)...)
	command.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		name, _, _ := strings.Cut(variable, "=")
		return slices.Contains(repositoryVariables, name)
	})
	command.Env = append(command.Env, "GIT_ALLOW_PROTOCOL=")
	output, err := command.Output()
	var failure *exec.ExitError
	if errors.As(err, &failure) && len(failure.Stderr) > 0 {
		return "", errors.New(strings.Join(strings.Fields(string(failure.Stderr)), " "))
	}
	return string(output), err
}
