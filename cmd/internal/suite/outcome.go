package suite

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/conformance"
)

// outcome is a run of one implementation on one dialect's cases.
type outcome struct {
	dialect, implementation string
	cases, passed           int
	failures, excused       []conformance.Failure
	fixed                   []string // known failures that pass
	leftOut                 int      // by --loose, and not among the cases
	causes, excusedCauses   []*cause
	advice                  []string
}

func judge(dialect, implementation string, result conformance.Result, known map[string]bool) outcome {
	o := outcome{dialect: dialect, implementation: implementation, passed: len(result.Passed)}
	for _, f := range result.Failures {
		// Only a wrong reply can be excused, never a breakdown.
		if known[f.Want.Input] && f.Breakdown == nil {
			o.excused = append(o.excused, f)
		} else {
			o.failures = append(o.failures, f)
		}
	}
	for _, c := range result.Passed {
		if known[c.Input] && !slices.Contains(o.fixed, c.Input) {
			o.fixed = append(o.fixed, c.Input)
		}
	}
	return o
}

func (o *outcome) unanswered() int { return max(0, o.cases-o.passed-len(o.failures)-len(o.excused)) }

func (cmd *Conformance) report(c *console.Console, runs []outcome) {
	for _, o := range runs {
		if len(o.failures) > 0 {
			c.Fail()
		}
		if cmd.JSON {
			runAsJSON(c, &o)
			continue
		}
		printCauses(c, &o, cmd.All)
		for _, input := range o.fixed {
			c.Printf("FIXED %s (%s): %s now passes; remove it from the known failures\n", o.dialect, o.implementation, console.Printable(console.Abridge(input, 200)))
		}
		for _, advice := range o.advice {
			c.Printf("%s\n", console.Printable(advice))
		}
	}
	if !cmd.JSON {
		runsAsTable(c, runs)
	}
}

func runsAsTable(c *console.Console, runs []outcome) {
	rows := [][]string{{"DIALECT", "CASES"}}
	var passed, failed, excused, unanswered, leftOut int
	for i, o := range runs {
		if i == 0 || o.dialect != runs[i-1].dialect {
			rows = append(rows, []string{o.dialect, strconv.Itoa(o.cases)})
			leftOut += o.leftOut
		}
		if len(rows) == 2 {
			rows[0] = append(rows[0], strings.ToUpper(o.implementation))
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], tally(o.passed, len(o.failures), len(o.excused), o.unanswered()))
		passed, failed, excused, unanswered = passed+o.passed, failed+len(o.failures), excused+len(o.excused), unanswered+o.unanswered()
	}
	c.Table("", rows)
	if leftOut > 0 {
		c.Printf("--loose left out %s\n", console.Plural(int64(leftOut), "case"))
	}
	c.Printf("%s\n", tally(passed, failed, excused, unanswered))
}

func tally(passed, failed, excused, unanswered int) string {
	text := fmt.Sprintf("%d passed, %d failed", passed, failed)
	if excused > 0 {
		text += fmt.Sprintf(", %d known to fail", excused)
	}
	if unanswered > 0 {
		text += fmt.Sprintf(", %d unanswered", unanswered)
	}
	return text
}

// heading is what every line of --json has.
type heading struct {
	Status         string `json:"status"`
	Dialect        string `json:"dialect"`
	Implementation string `json:"implementation"`
}

type caseLine struct {
	Input   string `json:"input"`
	Message string `json:"message,omitempty"`
	heading
	Want     *conformance.Record `json:"want,omitempty"`
	Cause    string              `json:"cause,omitempty"`
	Got      *conformance.Record `json:"got,omitempty"`
	Original string              `json:"original,omitempty"`
}

type summaryLine struct {
	heading
	Cases      int `json:"cases"`
	Passed     int `json:"passed"`
	Failed     int `json:"failed"`
	Known      int `json:"known"`
	Unanswered int `json:"unanswered"`
}

func runAsJSON(c *console.Console, o *outcome) {
	as := func(status string) heading { return heading{status, o.dialect, o.implementation} }
	sentences := map[*conformance.Failure]string{}
	for _, cause := range slices.Concat(o.causes, o.excusedCauses) {
		for _, f := range cause.failures {
			sentences[f] = cause.sentence()
		}
	}
	printEach := func(failures []conformance.Failure, status string) {
		for i, f := range failures {
			line := caseLine{Input: f.Want.Input, heading: as(status), Want: &f.Want, Cause: sentences[&failures[i]], Original: f.Original}
			if f.Breakdown != nil {
				line.Message = f.Breakdown.Error()
			} else {
				line.Got = &f.Got
			}
			c.JSON(line)
		}
	}
	printEach(o.failures, "failed")
	printEach(o.excused, "known")
	for _, input := range o.fixed {
		c.JSON(caseLine{Input: input, heading: as("fixed")})
	}
	c.JSON(summaryLine{as("summary"), o.cases, o.passed, len(o.failures), len(o.excused), o.unanswered()})
}
