package docs_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/sourcetest"
)

// form is the sections of every language's page, in their order.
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
			if !slices.Equal(headings, form) {
				t.Fatalf("the sections are %q, want %q", headings, form)
			}
			checkNames(t, sections["Options"], d.Options())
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
	wants := map[string][]string{}
	for _, row := range tableRows(section, "| Text | Reads as |") {
		texts, result, _ := strings.Cut(row, " | ")
		want := strings.Trim(result, "`| ")
		if want == "a malformed number" {
			want = "malformed"
		}
		for _, span := range codeSpan.FindAllStringSubmatch(texts, -1) {
			wants[want] = append(wants[want], span[1])
		}
	}
	if len(wants) == 0 {
		t.Error("the page has no table of ends")
	}
	sourcetest.Ends(t, d, wants)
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
