package cli

import (
	"runtime/debug"
	"testing"
)

func TestVersion(t *testing.T) {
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

func TestAUsersCommandTellsNumlitsVersion(t *testing.T) {
	build := &debug.BuildInfo{
		GoVersion: "go1.23.0",
		Main:      debug.Module{Path: "example.com/gauge", Version: "v9.0.0"},
		Deps:      []*debug.Module{{Path: modulePath, Version: "v1.2.3"}},
	}
	got := versionLine(build, true)
	if got != "numlit v1.2.3 go1.23.0" {
		t.Errorf("got %q", got)
	}
}
