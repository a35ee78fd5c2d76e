package yaml

import "github.com/numlit/numlit/grammar"

// tools are those whose bare name is a usual key for their version, as in a
// workflow's matrix.
const tools = `go|golang|python|py|pypy|node|nodejs|deno|bun|ruby|php|perl|java|jdk|kotlin|scala|` +
	`rust|rustc|msrv|toolchain|dotnet|swift|xcode|dart|flutter|elixir|erlang|otp|ghc|ocaml|julia|zig|` +
	`cmake|gradle|terraform|ansible|kubernetes|k8s|helm|docker|alpine|ubuntu|macos|` +
	`django|rails|numpy|torch|pytorch|mariadb|mysql|postgres|release`

// The keys of a version, which may be quoted.
const (
	versionWord = `(?:^|[^a-zA-Z])(?i:(?:` + tools + `|app|api)?(?:versions?|ver)|tags?)["']?$` // python-version
	versionHump = `[a-z0-9](?:Versions?|Ver|Tag)["']?$`                                         // kubeVersion
	toolName    = `^["']?(?i:(?:versions?[-_.])?(?:` + tools + `)s?)["']?$`                     // go
)

// hash has at least the seven characters of git's shortest, and no sign or point.
const hash = `^(?:\de\d{5,}|\d{2}e\d{4,}|\d{3}e\d{3,}|\d{4}e\d{2,}|\d{5,}e\d+)$`

func lookalikes() []grammar.Lookalike {
	return []grammar.Lookalike{
		{
			What: "a version",
			Text: `^\d+\.\d*[1-9]0+$`, // 3.10 becomes another version, but 3.0 does not
			Key:  versionWord + `|` + versionHump + `|` + toolName,
		},
		{What: "a hash", Text: hash},
	}
}
