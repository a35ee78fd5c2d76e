package cli

import (
	"cmp"
	"runtime/debug"
	"strings"
)

const modulePath = "github.com/numlit/numlit"

// versionLine words the results of [debug.ReadBuildInfo] for --version.
func versionLine(build *debug.BuildInfo, recorded bool) string {
	if !recorded {
		return "numlit (unknown version)"
	}
	for _, module := range build.Deps {
		if module.Path == modulePath { // the main module is a user's
			return strings.Join([]string{"numlit", module.Version, build.GoVersion}, " ")
		}
	}
	const unversioned = "(devel)"
	version := cmp.Or(build.Main.Version, unversioned)
	words := []string{"numlit", version}
	if version == unversioned { // before Go 1.24, any build from a checkout
		words = append(words, commitOf(build)...)
	}
	words = append(words, build.GoVersion)
	return strings.Join(words, " ")
}

func commitOf(build *debug.BuildInfo) (words []string) {
	for _, setting := range build.Settings {
		switch {
		case setting.Key == "vcs.revision":
			words = append(words, setting.Value)
		case setting.Key == "vcs.modified" && setting.Value == "true":
			words = append(words, "modified")
		}
	}
	return words
}
