package yaml_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/grammar/yaml"
	"github.com/numlit/numlit/grammar/yaml11"
)

func scannerOf(t testing.TB, d *grammar.Dialect) *source.Scanner {
	t.Helper()
	s, err := source.New(d)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// literalsIn lists a text's literals, and marks each error.
func literalsIn(s *source.Scanner, text string) string {
	var found []string
	for item := range s.Scan("", text) {
		found = append(found, item.Literal.Text)
		if item.Err != nil {
			found = append(found, "!"+item.Err.Msg)
		}
	}
	return strings.Join(found, " ")
}

// The texts are model-written. Their numbers are those that npm's yaml 2.9.1 finds.
var validFiles = []struct{ text, want string }{
	{"a: 1\n-2: +3 # 9\n4.5 : .inf", "1 -2 +3 4.5 .inf"},
	{"a: 1.2.3\nb: 3 apples\nc: 1#9\nd: v 9\ne: 0x\nf: .9.", ""},
	{"a: 9\n  9\nb: 9\n\n  x\nc: 1\n  # 9\nd: x\n  9\ne:\n  2\n", "1 2"},
	{"- 9\n - 9\n- - 1\n  - 2\n- a: 3\n  b: 9\n    9\n- 4", "1 2 3 4"},
	{"a: 9,000\nb: [1,000]\nc: 9]\nd: 9:99\ne:: 2", "1 000 2"},
	{"a: x \"y\nb: 1\nc: it's [9\nd: 2", "1 2"},
	{"a: \"9\\\"\n  9\"\nb: '9''\n  b: 9'\nc: 1", "1"},
	{"a: |\n  9\n\n  b: 9\n  # \"\nc: >-2 # 9\n    9\n  9\nd: |+\ne: 1", "1"},
	{"- a: |\n    9\n  b: 1\n- |1\n 9\n- 2", "1 2"},
	{"a:\n- >\n 9\n- 1\nb:\n  |\n 9\nc: 2", "1 2"},
	{"- &x a: |\n    9\n  b: 1\n- \"k\": |\n   9\n  c: 2", "1 2"},
	{"a: [1, [2], {b: 3, 4: 5}, 9 9, x:9, '9',\n  6 # 9\n  , 9\n  9\n]\nc: 7", "1 2 3 4 5 6 7"},
	{`{"a":1,"b":[-2],c:9,? 3 : 4}`, "1 -2 3 4"},
	{"a: !!str 9\nb: !x &y 9\nc: &z !!str 9\nd: ! 9\ne: !!str\n  9\nf: [!!str 9, 1]", "1"},
	{"a: !!int 1\nb: !!float 2.5\nc: !!map # 9\n  3: 4\nd: !!seq [5]", "1 2.5 3 4 5"},
	{"a: &9 1\nb: *9\nc: [*9, &8 2]", "1 2"},
	{"? 1\n: 2\n? |\n  9\n: - 3", "1 2 3"},
	{"%YAML 1.2\n---\n1\n...\n--- 2\n--- |\n9\n--- x\n9\n---\na: --- 9\n---\n9\n9", "1 2"},
	{"\uFEFF--- # 9\né: 1\nü: |\n é 9\nx: 2", "1 2"},
}

func TestSourceRules(t *testing.T) {
	for _, d := range []*grammar.Dialect{yaml.New(), yaml11.New()} {
		s := scannerOf(t, d)
		for _, file := range validFiles {
			for _, lineBreak := range []string{"\n", "\r\n", "\r"} {
				text := strings.ReplaceAll(file.text, "\n", lineBreak)
				if got := literalsIn(s, text); got != file.want {
					t.Errorf("%s: in %q\n got %s\nwant %s", d.Name(), text, got, file.want)
				}
			}
		}
	}
}

func TestWhatIsNoYAMLGivesNoError(t *testing.T) {
	s := scannerOf(t, yaml.New())
	for text, want := range map[string]string{
		"a: {{ .b | default 9 }}\nc: 1":                    "1",
		"{{- if eq .a 9 }}\nb: 1\n{{- end }}\nc: 2":        "1 2",
		"{{/* it's\n 9 */}}\na: {{ .b }}:9\n{{ .c }}: 1":   "1",
		"a: |\n{{- if .b }}\n  c: 9\n{{- end }}\nd: 1":     "1",
		"a: \"{{ include \"b\" . }}\"\nc: [{{ .d }}9, 1]":  "1",
		"{% if a %}\nb: 1\n{% endif %}\nc: 9{{ d }}\ne: 2": "1 2",
		"a: \"b\nc: 1": "1",
		"a: [1, {b: 2": "1 2",
	} {
		if got := literalsIn(s, text); got != want {
			t.Errorf("in %q\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestEachVersionListsItsOwnNumbers(t *testing.T) {
	const text = "[22:22, 1e3, 1_000, 0o17, 09]"
	if got := literalsIn(scannerOf(t, yaml.New()), text); got != "1e3 0o17 09" {
		t.Errorf("YAML 1.2 has %s", got)
	}
	if got := literalsIn(scannerOf(t, yaml11.New()), text); got != "22:22 1_000" {
		t.Errorf("YAML 1.1 has %s", got)
	}
}

// The values are those of npm's yaml 2.9.1.
func TestADirectiveChoosesTheVersion(t *testing.T) {
	check := func(d *grammar.Dialect, wants map[string]string) {
		s := scannerOf(t, d)
		for text, want := range wants {
			for _, text := range []string{text, strings.ReplaceAll(text, "\n", "\r\n")} {
				var got []string
				for item := range s.Scan("", text) {
					got = append(got, item.Value.String())
				}
				if strings.Join(got, " ") != want {
					t.Errorf("%s: %q gives %s, want %s", d.Name(), text, got, want)
				}
			}
		}
	}
	check(yaml.New(), map[string]string{
		"%YAML 1.1\n---\n[010, 1_000, 1:30, 0o17]":                                 "8 1000 90",
		"\uFEFF# 9\n\n%TAG ! a:\n%YAML \t1.1 # 9\n%TAG !b! b:\n--- 010":            "8",
		"a: 010\n...\n\uFEFF%YAML 1.1\n---\na: 010\n...\n%YAML 1.2\n---\na: 010\n": "10 8 10",
		"%YAML 1.1\n--- 010\n--- 010\n...\n%TAG ! a:\n--- 010":                     "8 8 10",
		"# %YAML 1.1\na: |\n  %YAML 1.1\nb: '\n %YAML 1.1'\nc: 010":                "10",
	})
	// By YAML 1.2, a document without directives has none, so the dialect rules it.
	check(yaml11.New(), map[string]string{
		"010\n...\n%YAML 1.2\n%TAG ! a:\n--- [010, 0o17]\n--- 010\n...\n%YAML 1.1\n--- 010": "8 10 15 8 8",
	})
}

func TestItemsKnowTheirKeys(t *testing.T) {
	const text = `
a: 1
b:
- 2
- c: 3
  d: [4, {e: 5, "f":6}, g: 7, 8]
- - 9
&x h:i j:
  10: 11
12: 13
`
	var got []string
	for item := range scannerOf(t, yaml.New()).Scan("", text) {
		got = append(got, item.Context.Key+"="+item.Literal.Text)
	}
	const want = `a=1,b=2,c=3,d=4,e=5,"f"=6,g=7,d=8,b=9,h:i j=10,10=11,=12,12=13`
	if strings.Join(got, ",") != want {
		t.Errorf("got %s, want %s", strings.Join(got, ","), want)
	}
}

func TestCommentsAreNotInScalars(t *testing.T) {
	const text = "a: b # 1\nc: 2 # 2\nd: |\n  # no\nh: >- #4\n  # no\ne: '# no'\nf: [g # 3\n]"
	var got []string
	for _, comment := range scannerOf(t, yaml.New()).Comments("", text) {
		if comment := strings.TrimSpace(comment); comment != "" {
			got = append(got, comment)
		}
	}
	if strings.Join(got, " ") != "# 1 # 2 4 # 3" {
		t.Errorf("got %q", got)
	}
}

// Ten times the text should take about ten times as long.
func BenchmarkRepeatedUnit(b *testing.B) {
	s := scannerOf(b, yaml.New())
	for _, unit := range []string{"a: 1\n", "- ", "1", "1:", "1: ", "1 ", " ", "!a ", "!<", "{{a}} ", "{{/*\n", "a: \"\\", "[1,]: "} {
		for _, size := range []int{20_000, 200_000} {
			text := strings.Repeat(unit, size/len(unit)) + "x"
			b.Run(fmt.Sprintf("%q/%d", unit, size), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for range b.N {
					s.ScanForLint("", text)(func(source.Item) bool { return true })
				}
			})
		}
	}
}

// The values are those of PyYAML 6.
func TestFloatTag(t *testing.T) {
	const text = "[!!float .14, !!float -.5, !!float 1e3, !!float &a 7, !!float\n 0, !!float 010, !!float 0x10, 8]"
	var got []string
	for item := range scannerOf(t, yaml.New()).Scan("", text) {
		got = append(got, item.Value.Type().Name()+" "+item.Value.String())
	}
	const want = "float 0.14, float -0.5, float 1000.0, float 7.0, float 0.0, float 10.0, int 8"
	if strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}
