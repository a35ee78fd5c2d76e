package sources

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar/lint"
)

// Check is the command "numlit check".
type Check struct {
	sourceFlags
	Strict  bool     `help:"Exit with 1 for warnings too."`
	Disable []string `placeholder:"NAME" help:"Do not give these warnings. May be repeated."`
	Format  string   `enum:"text,github,sarif" default:"text" placeholder:"text|github|sarif" help:"Report for people, as annotations for GitHub Actions, or as a SARIF 2.1.0 log."`
	JSON    bool     `help:"Print one JSON record for each error and warning; the summary then goes to standard error."`
}

// Help is the rest of the command's help.
func (*Check) Help() string {
	return whichFiles + `

The warnings are ` + warningNames() + `. A comment with numlit:ignore silences its line, or only the warnings that it names. Examples:

	numlit check src
	numlit check --all --strict --format github --exclude vendor/ .
	numlit check -d rhai+f32_float main.rhai`
}

// Validate is called by kong.
func (cmd *Check) Validate() error {
	if cmd.JSON && cmd.Format != "text" {
		return errors.New("--json and --format " + cmd.Format + " exclude each other")
	}
	for i, name := range cmd.Disable {
		cmd.Disable[i] = strings.ToLower(strings.TrimSpace(name))
		if !isWarning(cmd.Disable[i]) {
			return fmt.Errorf("--disable: unknown warning %q; the warnings are %s", name, warningNames())
		}
	}
	return cmd.sourceFlags.Validate()
}

// Run is called by kong.
func (cmd *Check) Run(c *console.Console, catalog *languages.Catalog) error {
	chosen, err := cmd.choose(c, catalog)
	if err != nil {
		return err
	}
	if cmd.JSON {
		cmd.Format = "json"
	}
	r := &report{console: c, format: cmd.Format, phrases: phrasebook{}}
	r.summary = summary{passedOver: map[string]int64{}, unread: chosen.unread}
	reading[*lint.Finding]{find: cmd.findings, show: r.show, done: r.done}.run(c, chosen.files)
	if r.summary.all.errors > 0 || r.summary.all.warnings > 0 && cmd.Strict {
		c.Fail()
	}
	if r.format == "sarif" {
		r.sarif.print(c, r.summary.all)
	}
	if r.format == "text" {
		c.Printf("%s\n", &r.summary)
	} else {
		c.Tell(r.summary.String() + "\n")
	}
	return nil
}

// findings yields those of a file that nothing excuses.
func (cmd *Check) findings(file *loadedFile) iter.Seq[*lint.Finding] {
	return func(yield func(*lint.Finding) bool) {
		checker := file.language.checker()
		comments := directivesOf(file)
		isTest := sync.OnceValue(func() bool { return isTestFile(file.realPath) })
		for item := range file.scanner.ScanForLint(file.name, file.text) {
			found := checker.Find(item)
			if !item.Foreign && (found == nil || found.Warning != "") {
				file.literals++
			}
			switch {
			case found == nil || slices.Contains(cmd.Disable, found.Warning) || comments.silence(found):
			case file.passesOver(&found.Item):
			case isRoundedFloat(found) && isTest():
				file.roundedInTest++
			case !yield(found):
				return
			}
		}
	}
}

// mostAsText is how many errors of one file are shown to people, and how many
// warnings. They are counted apart, so that warnings never hide an error.
const mostAsText = 100

// report prints one run of check. It words only the findings that its format shows.
type report struct {
	console *console.Console
	format  string
	sarif   sarifReport
	summary summary
	// These are of the current file.
	inFile  counts
	phrases phrasebook
}

func (r *report) show(file *loadedFile, found *lint.Finding) {
	nthInFile, nthInRun := r.inFile.add(found), r.summary.all.add(found)
	switch {
	case r.format == "text" && nthInFile <= mostAsText:
		r.phrases.message(file, found).printText(r.console, file.text)
	case r.format == "sarif" && nthInRun <= mostInSARIF:
		r.sarif.add(r.phrases.message(file, found))
	case r.format == "github":
		r.phrases.message(file, found).printForGitHub(r.console)
	case r.format == "json":
		r.phrases.message(file, found).printRecord(r.console)
	}
}

func (r *report) done(file *loadedFile) {
	omitted := r.inFile.beyond(counts{mostAsText, mostAsText})
	r.inFile, r.phrases = counts{}, phrasebook{}
	if omitted != "" && r.format == "text" {
		notify(r.console, fmt.Sprintf("%s: %s not shown after the first %d; --json lists them all", file.name, omitted, mostAsText))
	}
	for _, notice := range file.notices {
		notify(r.console, notice)
	}
	switch why := file.whyPassedOver(); {
	case why != "":
		r.sarif.note("warning", file.path, why)
	case file.err != nil && r.format == "github":
		printUnreadableForGitHub(r.console, file.path, file.err)
	case file.err != nil:
		r.sarif.note("error", file.path, file.err.Error())
	}
	r.summary.add(file)
}
