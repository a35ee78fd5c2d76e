package sources

import (
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
)

// mostInSARIF is the most results that GitHub's code scanning takes in one run.
const mostInSARIF = 25_000

// The parts of SARIF 2.1.0 that a log of ours has.
type (
	sarifLog struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver struct {
				Name  string      `json:"name"`
				Rules []sarifRule `json:"rules"`
			} `json:"driver"`
		} `json:"tool"`
		ColumnKind       string            `json:"columnKind"`
		NewlineSequences []string          `json:"newlineSequences"`
		Results          []sarifResult     `json:"results"`
		Invocations      []sarifInvocation `json:"invocations"`
	}
	sarifRule struct {
		ID            string    `json:"id"`
		Short         sarifText `json:"shortDescription"`
		Full          sarifText `json:"fullDescription"`
		Help          sarifText `json:"help"`
		Configuration struct {
			Level string `json:"level"`
		} `json:"defaultConfiguration"`
	}
	sarifInvocation struct {
		Successful    bool          `json:"executionSuccessful"`
		Notifications []sarifResult `json:"toolExecutionNotifications"`
	}
	// sarifResult also serves as a notification, which has no rule.
	sarifResult struct {
		Level     string          `json:"level"`
		RuleID    string          `json:"ruleId,omitempty"`
		Message   sarifText       `json:"message"`
		Locations []sarifLocation `json:"locations,omitempty"`
	}
	sarifLocation struct {
		Physical struct {
			Artifact struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region *sarifRegion `json:"region,omitempty"`
		} `json:"physicalLocation"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
)

// In a message, a single brace would start a placeholder.
var sarifBraces = strings.NewReplacer("{", "{{", "}", "}}")

func sarifMessage(text string) sarifText { return sarifText{sarifBraces.Replace(text)} }

func sarifAt(path string, region *sarifRegion) []sarifLocation {
	var at sarifLocation
	at.Physical.Artifact.URI = uriOf(path)
	at.Physical.Region = region
	return []sarifLocation{at}
}

// sarifReport gathers a log, which is one JSON document.
type sarifReport struct{ results, notifications []sarifResult }

func (r *sarifReport) add(m message) {
	region := &sarifRegion{m.start.Line, m.start.Column, m.end.Line, m.end.Column}
	r.results = append(r.results, sarifResult{m.level, m.rule, sarifMessage(m.withHint()), sarifAt(m.start.Filename, region)})
}

// note tells of a file that was not read.
func (r *sarifReport) note(level, path, why string) {
	note := sarifResult{Level: level, Message: sarifMessage(console.Printable(why)), Locations: sarifAt(path, nil)}
	r.notifications = append(r.notifications, note)
}

// print writes the log, and says what it leaves out of all that was found. Warnings give
// way to errors.
func (r *sarifReport) print(c *console.Console, found counts) {
	shown := counts{errors: min(found.errors, mostInSARIF)}
	shown.warnings = min(found.warnings, mostInSARIF-shown.errors)
	run := sarifRun{ColumnKind: "unicodeCodePoints", NewlineSequences: []string{"\r\n", "\n", "\r"}, Results: []sarifResult{}}
	run.Tool.Driver.Name = "numlit"
	run.Tool.Driver.Rules = sarifRules()
	var warnings int64
	for _, result := range r.results {
		if result.Level == "warning" {
			if warnings++; warnings > shown.warnings {
				continue
			}
		}
		run.Results = append(run.Results, result)
	}

	notes := append([]sarifResult{}, r.notifications...)
	if omitted := found.beyond(shown); omitted != "" {
		notice := fmt.Sprintf("code scanning takes at most %d results, so the log leaves out %s", mostInSARIF, omitted)
		notes = append(notes, sarifResult{Level: "warning", Message: sarifMessage(notice)})
		defer notify(c, notice)
	}
	hasFailed := slices.ContainsFunc(notes, func(note sarifResult) bool { return note.Level == "error" })
	run.Invocations = []sarifInvocation{{!hasFailed, notes}}
	log := sarifLog{"https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", []sarifRun{run}}
	_ = json.NewEncoder(c).Encode(log) // the console keeps the error
}

func sarifRules() (rules []sarifRule) {
	add := func(r rule, level, help string) {
		described := sarifRule{ID: r.name, Short: sarifMessage(r.meaning), Full: sarifMessage(r.meaning + " " + r.example), Help: sarifMessage(help)}
		described.Configuration.Level = level
		rules = append(rules, described)
	}
	for _, r := range faultRules {
		add(r, "error", r.remedy)
	}
	for _, r := range warningRules {
		add(r, "warning", fmt.Sprintf("%s If it is meant as it stands, put %q in a comment on its line.", r.remedy, directiveWord+" "+r.name))
	}
	return rules
}

// uriOf keeps a relative path relative, which is how a viewer finds the file in
// its own copy of the repository.
func uriOf(path string) string {
	slashed := filepath.ToSlash(filepath.Clean(path))
	if filepath.IsAbs(path) {
		uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(slashed, "/")}
		return uri.String()
	}
	segments := strings.Split(slashed, "/")
	for i, segment := range segments {
		// What comes before a colon would be taken for a scheme.
		segments[i] = strings.ReplaceAll(url.PathEscape(segment), ":", "%3A")
	}
	return strings.Join(segments, "/")
}
