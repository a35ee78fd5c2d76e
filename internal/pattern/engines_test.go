package pattern_test

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/pattern"
)

// Each script reads trials, and prints the match at the start of each text. A text that
// is no literal makes the anchored pattern try every way, which would hang if that took
// more than linear time.
const (
	pythonScript = `
import json, re, sys
def first(pattern, text):
    found = re.match(pattern, text)
    whole = found.group() if found else ""
    assert bool(re.fullmatch(pattern, text)) == (whole == text != ""), text
    return whole
json.dump([[first(t["Pattern"], text) for text in t["Texts"]] for t in json.load(sys.stdin.buffer)], sys.stdout)`
	nodeScript = `
const trials = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(trials.map(t => {
	const start = new RegExp(t.Pattern, "y" + process.argv[1]), whole = new RegExp("^(?:" + t.Pattern + ")$", process.argv[1]);
	return t.Texts.map(text => {
		start.lastIndex = 0;
		const found = start.exec(text)?.[0] ?? "";
		if (whole.test(text) !== (found === text && text !== "")) throw new Error(text);
		return found;
	});
})));`
)

type trial struct {
	Pattern string
	Texts   []string
	wants   []string
}

func longestAtStart(a *dfa.Texts, text string) (longest string) {
	state := dfa.Start
	for i, char := range text {
		state = a.Next(state, a.ClassOf(char))
		if a.IsFinal(state) {
			longest = text[:i+len(string(char))]
		}
	}
	return longest
}

func TestEnginesTakeTheLongestLiteral(t *testing.T) {
	if !isReal() {
		t.Skip("set NUMLIT_REAL=1 to run Python and Node")
	}
	var trials []trial
	seen := map[string]bool{}
	for _, d := range syntaxes(t) {
		p, text := programOf(t, d), d.Pattern()
		if seen[text] {
			continue
		}
		seen[text] = true
		whole, start := compileRegexp(t, anchored(text)), regexp.MustCompile(`^(?:`+text+`)`)
		texts := []string{"١", "1١", "1é", "1×", "1𝐀", "1a😀b", "1\n", `1\a` + strings.Repeat(`\aaaaaa`, 5000) + "!"}
		for _, probe := range probe(t, p.Automaton.Texts(), pattern.Literals(p)) {
			texts = append(texts, probe, probe+"_!")
		}
		for _, example := range d.Examples()[:min(40, len(d.Examples()))] {
			texts = append(texts, strings.ReplaceAll(example.Text, "1", strings.Repeat("1", 20_000))+"!")
		}
		next := trial{Pattern: text, Texts: texts}
		for _, text := range texts {
			want := longestAtStart(whole, text)
			if got := start.FindString(text); got != want {
				t.Errorf("in Go, %s takes %.40q of %.40q", start, got, text)
			}
			next.wants = append(next.wants, want)
		}
		trials = append(trials, next)
	}
	for _, call := range [][]string{{"python3", "-W", "error", "-c", pythonScript}, {"node", "-e", nodeScript, ""}, {"node", "-e", nodeScript, "u"}} {
		checkEngine(t, exec.Command(call[0], call[1:]...), trials)
	}
}

func checkEngine(t *testing.T, engine *exec.Cmd, trials []trial) {
	input, err := json.Marshal(trials)
	if err != nil {
		t.Fatal(err)
	}
	var stderr strings.Builder
	engine.Stdin, engine.Stderr = bytes.NewReader(input), &stderr
	output, err := engine.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%.2000s", engine.Path, err, &stderr)
	}
	var matches [][]string
	if err := json.Unmarshal(output, &matches); err != nil {
		t.Fatal(err)
	}
	for i, trial := range trials {
		for j, want := range trial.wants {
			if got := matches[i][j]; got != want {
				t.Fatalf("in %s, %s takes %.40q of %.40q, want %.40q", engine.Path, trial.Pattern, got, trial.Texts[j], want)
			}
		}
	}
}
