package main

import "testing"

func TestWhatTheImplementationRejects(t *testing.T) {
	inFolder(t, map[string]string{"a.rhai": "let a = -0x10;\n"})
	const warning = "a.rhai:1:9: warning: …[rejected]…hint: write -16\n"
	checkCalls(t,
		call{args: "convert --from rust --to grimoire 0xFFu32", stdout: "255u\n"},
		call{args: "convert --from rust --to grimoire 0u8", stdout: "0b\n", stderr: "<argument>:1:1: warning: …no other spelling…"},
		call{args: "check a.rhai", stdout: "0 errors, 1 warning…", stderr: warning},
		call{args: "check --strict a.rhai", status: 1, stdout: "0 errors, 1 warning…", stderr: warning},
	)
}
