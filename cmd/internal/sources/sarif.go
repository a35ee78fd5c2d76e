package sources

// A SARIF 2.1.0 log is one JSON document. Its results are written as they are
// found, between a fixed start and end, so that their number costs no memory.

import (
	"bytes"
	"encoding/json"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
)

const sarifStart = `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{
"tool":{"driver":{"name":"numlit","rules":%s}},
"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],
"results":[`

const sarifEnd = `
],"invocations":[{"executionSuccessful":%t}]}]}
`

type sarifRule struct {
	ID               string       `json:"id"`
	ShortDescription sarifMessage `json:"shortDescription"`
}

type sarifMessage struct {
	Text string `json:"text"`
}

type sarifResult struct {
	RuleID    string          `json:"ruleId"`
	Level     string          `json:"level"`
	Message   sarifMessage    `json:"message"`
	Locations []sarifLocation `json:"locations"`
}

type sarifLocation struct {
	Physical struct {
		Artifact struct {
			URI string `json:"uri"`
		} `json:"artifactLocation"`
		Region sarifRegion `json:"region"`
	} `json:"physicalLocation"`
}

type sarifRegion struct {
	StartLine   int `json:"startLine"`
	StartColumn int `json:"startColumn"`
	EndLine     int `json:"endLine"`
	EndColumn   int `json:"endColumn"`
}

// In a message, a single brace would start a placeholder.
var sarifBraces = strings.NewReplacer("{", "{{", "}", "}}")

// startSARIF returns the writer for what [reportAsSARIF] prints.
func startSARIF(c *console.Console) io.Writer {
	var rules []sarifRule
	for _, r := range slices.Concat(faultRules, warningRules) {
		rules = append(rules, sarifRule{r.name, sarifMessage{r.meaning}})
	}
	encoded, _ := json.Marshal(rules) // strings cannot fail
	c.Printf(sarifStart, encoded)
	return &firstCommaDropper{out: c}
}

func endSARIF(c *console.Console, allWereRead bool) { c.Printf(sarifEnd, allWereRead) }

// reportAsSARIF starts each result with a comma, as a worker cannot know which
// is the first.
func reportAsSARIF(c *console.Console, f *finding) {
	a := f.annotation()
	var location sarifLocation
	location.Physical.Artifact.URI = uriOf(a.start.Filename)
	location.Physical.Region = sarifRegion{a.start.Line, a.start.Column, a.end.Line, a.end.Column}
	encoded, _ := json.Marshal(sarifResult{ // strings and integers cannot fail
		RuleID:    a.rule,
		Level:     a.level,
		Message:   sarifMessage{sarifBraces.Replace(a.message())},
		Locations: []sarifLocation{location},
	})
	c.Printf(",\n%s", encoded)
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

type firstCommaDropper struct {
	out     io.Writer
	started bool
}

func (d *firstCommaDropper) Write(text []byte) (int, error) {
	rest := text
	if !d.started {
		rest = bytes.TrimPrefix(text, []byte(","))
		d.started = true
	}
	n, err := d.out.Write(rest)
	return n + len(text) - len(rest), err
}
