package sources_test

import (
	"encoding/json"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/sources"
)

func inFolderOfAwkwardNames(t *testing.T) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("these names are not allowed")
	}
	cmdtest.InFolder(t, map[string]string{
		"a:b,c %é#\n\x1b.rhai": "/*😀*/ 1e-999",
		"good.rhai":            "1",
		"z.rhai":               "\np = 123._456;",
	})
}

func TestGitHubFormat(t *testing.T) {
	inFolderOfAwkwardNames(t)
	cmdtest.Check(t,
		cmdtest.Call{
			Args: "check --format github .", Status: 1, Stderr: "1 error, 1 warning; …",
			Stdout: `::warning file=a%3Ab%2Cc %25é#%0A\x1b.rhai,line=1,col=7,endColumn=12,title=numlit becomes-zero::a:b,c %25é#\n\x1b.rhai:1:7: …` +
				"\n::error file=z.rhai,line=2,col=9,…title=numlit syntax::z.rhai:2:9: a separator cannot follow the decimal point%0Ahint: write 123.456\n",
		},
		cmdtest.Call{Args: "check --format github good.rhai", Stderr: "0 errors…"},
		cmdtest.Call{Args: "check --format github --json .", Status: 2, Stderr: "numlit: …exclude each other…"},
		cmdtest.Call{Args: "check --format xml .", Status: 2, Stderr: "numlit: …sarif…"},
	)
}

type sarifRegion struct{ StartLine, StartColumn, EndLine, EndColumn int }

type sarifText struct{ Text string }

type sarifRule struct {
	ID                                      string
	ShortDescription, FullDescription, Help sarifText
}

type sarifResult struct {
	RuleID, Level string
	Message       sarifText
	Locations     []struct {
		PhysicalLocation struct {
			ArtifactLocation struct{ URI string }
			Region           sarifRegion
		}
	}
}

type sarifRun struct {
	Tool struct {
		Driver struct {
			Name  string
			Rules []sarifRule
		}
	}
	ColumnKind  string
	Results     []sarifResult
	Invocations []struct {
		ExecutionSuccessful        bool
		ToolExecutionNotifications []sarifResult
	}
}

func checkAsSARIF(t *testing.T, args string, wantStatus int) sarifRun {
	t.Helper()
	var stdout strings.Builder
	status := cmdtest.Run(strings.Fields("check --format sarif "+args), nil, &stdout, io.Discard)
	var log struct {
		Version string
		Runs    []sarifRun
	}
	must(t, json.Unmarshal([]byte(stdout.String()), &log))
	if status != wantStatus || log.Version != "2.1.0" || len(log.Runs) != 1 {
		t.Fatalf("%s: status %d, %s", args, status, stdout.String())
	}
	run := log.Runs[0]
	if run.Tool.Driver.Name != "numlit" || run.Results == nil || run.Invocations[0].ExecutionSuccessful != (status < 2) {
		t.Fatalf("%s: %s", args, stdout.String())
	}
	for _, result := range run.Results {
		if !slices.ContainsFunc(run.Tool.Driver.Rules, func(r sarifRule) bool { return r.ID == result.RuleID }) {
			t.Errorf("the rule %s is not declared", result.RuleID)
		}
	}
	return run
}

// Code scanning requires all three texts, and takes a description of 1,000 characters.
func TestSARIFDescribesEachRule(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"good.rhai": "1"})
	for _, r := range checkAsSARIF(t, "good.rhai", 0).Tool.Driver.Rules {
		for _, text := range []string{r.ShortDescription.Text, r.FullDescription.Text, r.Help.Text} {
			if len(text) > 1000 || !strings.HasSuffix(text, ".") || strings.HasPrefix(text, " ") {
				t.Errorf("%s has the text %q", r.ID, text)
			}
		}
	}
}

func TestAnUnreadableFileIsAnnotated(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a,b.rhai": strings.Repeat("\x00", 99), "z.rhai": "0b2"})
	cmdtest.Check(t, cmdtest.Call{
		Args: "check --format github a,b.rhai z.rhai", Status: 2, Stderr: "numlit: a,b.rhai: this is no text…unreadable\n",
		Stdout: "::error file=a%2Cb.rhai,title=numlit unreadable::a,b.rhai: this is no text…\n::error file=z.rhai,…",
	})
	notes := checkAsSARIF(t, "absent.rhai z.rhai", 2).Invocations[0].ToolExecutionNotifications
	if len(notes) != 1 || notes[0].Level != "error" || notes[0].Locations[0].PhysicalLocation.ArtifactLocation.URI != "absent.rhai" {
		t.Errorf("%+v", notes)
	}
}

func TestSARIFNotesEachFileThatIsPassedOver(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"a.py": "print 0755", "b.ts": strings.Repeat("\x00", 99), "c.py": "1"})
	var got []string
	for _, note := range checkAsSARIF(t, ".", 0).Invocations[0].ToolExecutionNotifications {
		got = append(got, note.Level+" "+note.Locations[0].PhysicalLocation.ArtifactLocation.URI+" "+note.Message.Text)
	}
	if !cmdtest.Matches(strings.Join(got, "\n"), "warning a.py …Python 2…\nwarning b.ts …passed over") {
		t.Errorf("%q", got)
	}
}

func TestBracesInASARIFMessageAreNoPlaceholder(t *testing.T) {
	if got := sources.SARIFText("{0}"); got != "{{0}}" {
		t.Error(got)
	}
}

func TestSARIFFormat(t *testing.T) {
	inFolderOfAwkwardNames(t)
	checkAsSARIF(t, "--exclude z.rhai .", 0)
	checkAsSARIF(t, "--exclude z.rhai --strict .", 1)

	run := checkAsSARIF(t, ".", 1)
	if len(run.Results) != 2 || run.ColumnKind != "unicodeCodePoints" {
		t.Fatalf("%+v", run)
	}
	warning := run.Results[0]
	where := warning.Locations[0].PhysicalLocation
	if warning.Level != "warning" || warning.RuleID != "becomes-zero" || where.Region != (sarifRegion{1, 7, 1, 13}) {
		t.Errorf("%+v", warning)
	}
	if where.ArtifactLocation.URI != "a%3Ab%2Cc%20%25%C3%A9%23%0A%1B.rhai" {
		t.Error(where.ArtifactLocation.URI)
	}
	fault := run.Results[1]
	if fault.Level != "error" || fault.RuleID != "syntax" || !strings.HasSuffix(fault.Message.Text, "\nhint: write 123.456") {
		t.Errorf("%+v", fault)
	}
}
