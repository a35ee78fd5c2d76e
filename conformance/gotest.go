package conformance

import (
	"os"

	"github.com/numlit/numlit/grammar"
)

// Reporter is the part of *testing.T that [Test] uses.
type Reporter interface {
	Helper()
	Errorf(format string, args ...any)
}

// Test checks any dialect from a Go test. It must build and pass the cases in
// the files that [Select] finds to be for it, or with no files its embedded
// cases, if it has any, on the compiled path and through participle. The two
// paths must also give the same AST for short texts, and the same AST and value
// for generated ones. A case's warning goes to t's Logf method, if it has one.
func Test(t Reporter, d *grammar.Dialect, files ...string) {
	t.Helper()
	generated, err := Generate(d, 1500, 1)
	if err != nil {
		t.Errorf("%v", err)
		return
	}
	cases, err := load(d, files)
	if err != nil {
		t.Errorf("%v", err)
		return
	}
	logWarnings(t, cases)
	interpreted := d.Interpreted()
	// Files that were named must hold a case, and Run fails if they do not.
	if len(files) > 0 || len(cases) > 0 {
		for _, f := range Run(Of(d), cases).Failures {
			t.Errorf("%s: %v", d.Name(), f)
		}
		for _, f := range Run(Of(interpreted), cases).Failures {
			t.Errorf("%s, through participle: %v", d.Name(), f)
		}
	}

	for _, f := range Shrink(Of(interpreted), d, Run(Of(interpreted), generated).Failures) {
		t.Errorf("%s: participle differs from the compiled path: %v", d.Name(), f)
	}
	inputs := shortTexts(alphabetOf(d))
	for _, c := range append(cases, generated...) {
		inputs = append(inputs, c.Input)
	}
	for _, input := range inputs {
		if !d.Accepts(input) && !interpreted.Accepts(input) {
			continue
		}
		got, gotErr := d.Parse(input)
		if want, wantErr := interpreted.Parse(input); got != want {
			t.Errorf("%s: %s parses as %+v (%v), but through participle as %+v (%v)", d.Name(), brief(input), got, gotErr, want, wantErr)
			return
		}
	}
}

func logWarnings(t Reporter, cases []Record) {
	log, ok := t.(interface{ Logf(string, ...any) })
	if !ok {
		return
	}
	for _, c := range cases {
		if c.Warning != "" {
			log.Logf("%s:%d: warning: %s", brief(c.File), c.Line, c.Warning)
		}
	}
}

func load(d *grammar.Dialect, files []string) (all []Record, err error) {
	if len(files) == 0 {
		return Cases(d)
	}
	for _, name := range files {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		cases, err := ReadCases(name, file)
		if file.Close(); err != nil {
			return nil, err
		}
		all = append(all, cases...)
	}
	return Select(d, all), nil
}

// shortTexts returns every text over the alphabet, up to the greatest length
// that keeps a test quick.
func shortTexts(alphabet []rune) []string {
	const most = 50_000
	texts := []string{""}
	for longest := 0; (len(texts)-longest)*len(alphabet) <= most; {
		stems := texts[longest:]
		longest = len(texts)
		for _, stem := range stems {
			for _, r := range alphabet {
				texts = append(texts, stem+string(r))
			}
		}
	}
	return texts
}
