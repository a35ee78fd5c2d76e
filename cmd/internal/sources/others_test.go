package sources_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestOtherLanguagesArePassedOver(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{
		"ok/old.py":   "a = 1\nb = 0755\nprint 'x'\n",
		"ok/game.lua": "a += 10_000\n",
		"ok/port.c":   "void f() { __asm { mov bl, 41H; mov cl, 2 } }\nint a = 3;\n",
		"mixed.json":  `[{{ major }}.0.1, 01]`,
		"tagged.yml":  "a: !!float 1e3\nb: !!float 1_0.5\nversion: !!float 3.10\n",
	})
	const (
		luau = "numlit: ok/game.lua: this looks like Luau, so it is passed over; -d lua reads it anyway\n"
		old  = "numlit: ok/old.py: this looks like Python 2, so it is passed over; -d python reads it anyway\n"
	)
	cmdtest.Check(t,
		cmdtest.Call{
			Args:   "check --all --strict ok",
			Stdout: "0 errors, 0 warnings; … read in 1 file; 1 file passed over as Luau; 1 file passed over as Python 2; 1 file passed over in part, as assembly\n",
			Stderr: luau + old,
		},
		cmdtest.Call{Args: "scan --all ok", Stdout: "ok/port.c:2:9:…3\n", Stderr: luau + old},
		cmdtest.Call{Args: "check ok/old.py", Stdout: "0 errors, 0 warnings; 0 literals read in 0 files; 1 file passed over as Python 2\n", Stderr: old},
		cmdtest.Call{Args: "check -d python ok/old.py", Status: 1, Stdout: "1 error, …in 1 file\n", Stderr: "ok/old.py:2:5: syntax: …"},
		cmdtest.Call{Args: "check -d c ok/port.c", Stdout: "0 errors, …1 file passed over in part, as assembly\n"},
		cmdtest.Call{Args: "check mixed.json", Status: 1, Stdout: "1 error, …in part, as a template\n", Stderr: "mixed.json:1:19: syntax: …"},
		cmdtest.Call{Args: "check --strict tagged.yml", Stdout: "0 errors, 0 warnings; 2 literals read in 1 file\n"},
	)
}

func TestABadNumberAloneShowsNoOtherLanguage(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.py": "x = 10L", "b.lua": "x = 10_000", "c.c": "int x[1f];", "d.toml": "x = $5\ny = 01"})
	cmdtest.Check(t, cmdtest.Call{
		Args: "check .", Status: 1, Stdout: "4 errors, …in 4 files\n",
		Stderr: "a.py:1:…b.lua:1:…c.c:1:…d.toml:2:…",
	})
}
