package docs_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// form is the sections that a language's page may have, in their order.
var form = []string{
	"Rules", "Types", "Options", "Where a number ends", "Source files", "The real implementation", "Limits",
}

var codeSpan = regexp.MustCompile("`([^`]+)`")

func pageOf(t *testing.T, language string) string {
	t.Helper()
	return read(t, "languages/"+language+".md")
}

// tableRows returns the rows of the first table that has a header.
func tableRows(text, header string) []string {
	_, rest, found := strings.Cut(text, header+"\n")
	if !found {
		return nil
	}
	table, _, _ := strings.Cut(rest, "\n\n")
	return strings.Split(strings.TrimSpace(table), "\n")[1:]
}

func TestEveryLanguageHasAPageInTheForm(t *testing.T) {
	for _, d := range dialects.All() {
		t.Run(d.Name(), func(t *testing.T) {
			parts := strings.Split(pageOf(t, d.Name()), "\n## ")
			if !strings.Contains(parts[0], "```console\n$ numlit eval -d "+d.Name()+" ") {
				t.Error("the page does not open with an example of numlit eval")
			}
			var headings []string
			sections := map[string]string{}
			for _, part := range parts[1:] {
				heading, text, _ := strings.Cut(part, "\n")
				headings = append(headings, heading)
				sections[heading] = text
				if strings.TrimSpace(text) == "" {
					t.Errorf("the section %q is empty", heading)
				}
			}
			inOrder := slices.DeleteFunc(slices.Clone(form), func(heading string) bool { return sections[heading] == "" })
			if !slices.Equal(headings, inOrder) {
				t.Fatalf("the sections are %q, want some of %q", headings, form)
			}
			isLenient := func(r eval.Rule) bool { return r.Lenient != eval.Leniency{} }
			if len(d.Options()) > 1 || slices.ContainsFunc(d.Rules().Literals, isLenient) {
				checkNames(t, sections["Options"], d.Options())
			}
			checkNames(t, sections["Source files"], d.Source().Extensions)
			checkEnds(t, sections["Where a number ends"], d)
		})
	}
}

func checkNames[Name ~string](t *testing.T, text string, names []Name) {
	t.Helper()
	for _, name := range names {
		if !strings.Contains(text, "`"+string(name)+"`") {
			t.Errorf("`%s` is missing from\n%s", name, text)
		}
	}
}

func checkEnds(t *testing.T, section string, d *grammar.Dialect) {
	t.Helper()
	rows := tableRows(section, "| Text | Reads as |")
	if len(rows) == 0 {
		t.Error("the page has no table of ends")
	}
	for _, row := range rows {
		texts, result, _ := strings.Cut(row, " | ")
		for _, span := range codeSpan.FindAllStringSubmatch(texts, -1) {
			lit, _, err := d.ParsePrefix(span[1])
			got := lit.Text
			if errors.Is(err, grammar.ErrNoLiteral) {
				got = "no literal"
			} else if err != nil {
				got = "a malformed number"
			}
			if want := strings.Trim(result, "`| "); got != want {
				t.Errorf("%q gives %s, want %s", span[1], got, want)
			}
		}
	}
}

func TestEveryLanguageHasOneRow(t *testing.T) {
	rows := tableRows(read(t, "languages/README.md"), "| Language | Dialect | Some literals | Source files | Compared with |")
	all := dialects.All()
	if len(rows) != len(all) {
		t.Errorf("the table has %d rows for %d languages", len(rows), len(all))
	}
	for _, d := range all {
		cells := "](" + d.Name() + ".md) | `" + d.Name() + "` |"
		i := slices.IndexFunc(rows, func(row string) bool { return strings.Contains(row, cells) })
		if i < 0 {
			t.Errorf("the table has no row for %s", d.Name())
			continue
		}
		checkNames(t, rows[i], d.Source().Extensions)
	}
}
