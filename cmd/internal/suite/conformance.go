// Package suite holds the command that runs the conformance suite.
package suite

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

// maxGenerated bounds the cases, which are all held in memory.
const maxGenerated = 1_000_000

// usualGenerated is how many cases stand in for embedded ones.
const usualGenerated = 1000

// maxRestarts is how many crashes or hangs of an adapter a run goes on after.
const maxRestarts = 100

// Conformance is the command "numlit conformance".
type Conformance struct {
	Dialect  languages.Flag     `short:"d" placeholder:"DIALECT" help:"Run this dialect only. A command needs one."`
	Cases    []console.Argument `placeholder:"FILE" sep:"none" help:"Run the cases in this file, not the embedded ones. May be repeated."`
	Generate *int               `placeholder:"N" help:"Run N cases derived from the dialect's declaration, besides any --cases but not the embedded ones."`
	Seed     *uint64            `placeholder:"S" help:"The seed for --generate (default 1)."`
	Loose    bool               `help:"For a command that evaluates its input: leave out expressions, names and the length limit, and let any error match any other."`
	List     bool               `help:"Print the cases as a case file, and run nothing."`
	All      bool               `help:"Print every failure, not one example of each cause."`
	Known    []console.Argument `placeholder:"FILE" sep:"none" help:"Excuse the failures listed in this file, and report those that pass. May be repeated."`
	Timeout  patience           `default:"10s" placeholder:"TIME" help:"How long the command may be silent (default 10s)."`
	JSON     bool               `help:"Print a JSON object for each failure and each run."`
	Command  []console.Argument `arg:"" optional:"" help:"After --, an implementation to run in place of numlit's own."`
}

// Help is the rest of the command's help.
func (*Conformance) Help() string {
	return `A command gets one literal a line on standard input, and answers each with a line like those of "numlit eval --json". If it evaluates its input, start with --loose. Examples:

	numlit conformance -d rhai --loose -- ./my-adapter
	numlit conformance -d rhai --generate 5000 --seed 7 -- ./my-adapter
	numlit conformance -d rhai --list > rhai.jsonl
	numlit conformance -d wolf --cases mine.jsonl
	numlit conformance`
}

// patience is a duration in which a bare number means seconds.
type patience time.Duration

func (p *patience) UnmarshalText(text []byte) error {
	spelled := string(text)
	if _, err := strconv.ParseFloat(spelled, 64); err == nil {
		spelled += "s"
	}
	d, err := time.ParseDuration(spelled)
	if *p = patience(d); err != nil || d <= 0 {
		return fmt.Errorf("%q is no time such as 10s or 500ms", text)
	}
	return nil
}

// subject is an implementation under test.
type subject struct {
	name string
	read conformance.Implementation
}

// Run is called by kong.
func (cmd *Conformance) Run(c *console.Console, catalog *languages.Catalog) error {
	chosen, err := cmd.dialects(catalog)
	if err != nil {
		return err
	}
	generates := cmd.Generate != nil || len(cmd.Cases) == 0 && slices.ContainsFunc(chosen, catalog.IsUsers)
	if cmd.Seed != nil && !generates {
		return errors.New("--seed needs --generate")
	}
	own, known, err := cmd.readFiles(c, chosen[0]) // with --cases there is only one
	if err != nil {
		return err
	}
	if cmd.List {
		return cmd.list(c, catalog, chosen[0], own)
	}
	ctx := context.Background()
	if len(cmd.Command) > 0 {
		if _, err := exec.LookPath(string(cmd.Command[0])); err != nil {
			return err
		}
		// The adapter has its own process group, which a Ctrl-C does not reach.
		var stop func()
		ctx, stop = signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
		defer stop()
	}
	var stage atomic.Pointer[string] // which the console reads from another goroutine
	tell := func(text string) { stage.Store(&text) }
	tell("starting")
	started := time.Now()
	hideProgress := c.Progress(func() string {
		return fmt.Sprintf("%s, %v", *stage.Load(), time.Since(started).Truncate(time.Second))
	})
	defer hideProgress()
	var runs []outcome
	for _, d := range chosen {
		tell(d.Name() + ": preparing the cases")
		err := d.Build()
		if err != nil {
			c.Problem(err) // a user's dialect, which must not stop the others
			continue
		}
		cases, err := cmd.casesFor(c, catalog, d, own)
		if err != nil {
			return err
		}
		total := len(cases)
		asked := slices.DeleteFunc(cases, cmd.leavesOut(d))
		for _, s := range cmd.subjects(ctx, d) {
			tell(fmt.Sprintf("%s (%s): asking about %s", d.Name(), s.name, console.Plural(int64(len(asked)), "case")))
			result := conformance.RunPastCrashes(s.read, asked, maxRestarts)
			tell(fmt.Sprintf("%s (%s): looking into the failures", d.Name(), s.name))
			o := cmd.examine(catalog, d, s, result, known)
			o.cases, o.leftOut = len(asked), total-len(asked)
			if ctx.Err() != nil {
				return errors.New("the run was interrupted")
			}
			runs = append(runs, o)
		}
	}
	hideProgress()
	cmd.report(c, runs)
	return nil
}

// leavesOut returns the test for a case that is not to be asked.
func (cmd *Conformance) leavesOut(d *grammar.Dialect) func(conformance.Record) bool {
	if cmd.Loose {
		return newLooseFilter(d).leavesOut
	}
	return func(conformance.Record) bool { return false }
}

// examine works out why an implementation failed.
func (cmd *Conformance) examine(catalog *languages.Catalog, d *grammar.Dialect, s subject, result conformance.Result, known map[string]bool) outcome {
	if cmd.Loose {
		result = withAnyError(result)
		s.read = newLooseFilter(d).sparing(s.read)
	}
	o := judge(d.Name(), s.name, result, known)
	o.causes = findCauses(d, o.failures, result.Passed)
	if len(cmd.Command) > 0 {
		o.advice = adviseLoose(d, o.causes)
	}
	if len(cmd.Command) > 0 && cmd.Dialect.Examples == nil {
		o.advice = append(o.advice, adviseOptions(catalog, d, o.failures, result.Passed)...)
	}
	if cmd.JSON {
		o.excusedCauses = findCauses(d, o.excused, result.Passed)
	}
	shrinkExamples(s.read, d, o.causes)
	return o
}

// list prints the cases that a run would ask.
func (cmd *Conformance) list(c *console.Console, catalog *languages.Catalog, d *grammar.Dialect, own []conformance.Record) error {
	cases, err := cmd.casesFor(c, catalog, d, own)
	if err != nil {
		return err
	}
	for _, r := range slices.DeleteFunc(cases, cmd.leavesOut(d)) {
		// These tell of the file that the case came from.
		r.File = ""
		r.Line = 0
		r.Warning = ""
		c.Record(&r)
	}
	return nil
}

func (cmd *Conformance) dialects(catalog *languages.Catalog) ([]*grammar.Dialect, error) {
	switch {
	case cmd.Generate != nil && (*cmd.Generate < 0 || *cmd.Generate > maxGenerated):
		return nil, fmt.Errorf("--generate takes a count of at most %d", maxGenerated)
	case cmd.Dialect.Dialect != nil:
		return []*grammar.Dialect{cmd.Dialect.Dialect}, nil
	case len(cmd.Cases) == 1:
		name := filepath.Base(string(cmd.Cases[0]))
		if d, err := catalog.Lookup(strings.TrimSuffix(name, filepath.Ext(name))); err == nil {
			return []*grammar.Dialect{d}, nil
		}
	}
	if len(cmd.Cases)+len(cmd.Command) > 0 {
		return nil, errors.New("say with -d which dialect the cases or the command are for")
	}
	if cmd.List {
		return nil, errors.New("say with -d which dialect's cases to list")
	}
	return catalog.Variants(), nil
}

func (cmd *Conformance) readFiles(c *console.Console, d *grammar.Dialect) (own []conformance.Record, known map[string]bool, err error) {
	if slices.Contains(cmd.Cases, "-") && slices.Contains(cmd.Known, "-") {
		return nil, nil, errors.New("--cases and --known cannot both read standard input")
	}
	own, err = ReadCases(c, d, cmd.Cases)
	if err != nil {
		return nil, nil, err
	}
	known = map[string]bool{}
	for _, file := range cmd.Known {
		err = console.WithFile(c, file, func(name string, text io.Reader) error {
			listed, err := readKnown(name, console.Decoded(text), maxKnownSize)
			maps.Copy(known, listed)
			return err
		})
		if err != nil {
			return nil, nil, err
		}
	}
	return own, known, nil
}

func (cmd *Conformance) casesFor(c *console.Console, catalog *languages.Catalog, d *grammar.Dialect, own []conformance.Record) ([]conformance.Record, error) {
	switch {
	case cmd.Generate != nil:
		generated, err := conformance.Generate(d, *cmd.Generate, cmd.seed())
		return slices.Concat(own, generated), err
	case len(cmd.Cases) > 0:
		return own, nil
	case cmd.Dialect.Examples != nil:
		return cmd.Dialect.Examples.Cases, nil
	}
	embedded, err := EmbeddedCases(catalog, d)
	if err != nil || len(embedded) > 0 {
		return embedded, err
	}
	const notice = "numlit: %s has no embedded cases, so generated ones are run; they want what its declaration reads\n"
	c.Tell(fmt.Sprintf(notice, console.Printable(d.Name())))
	return conformance.Generate(d, usualGenerated, cmd.seed())
}

func (cmd *Conformance) seed() uint64 {
	if cmd.Seed == nil {
		return 1
	}
	return *cmd.Seed
}

func (cmd *Conformance) subjects(ctx context.Context, d *grammar.Dialect) []subject {
	if len(cmd.Command) > 0 {
		words := make([]string, len(cmd.Command))
		for i, word := range cmd.Command {
			words[i] = string(word)
		}
		adapter := conformance.Adapter(ctx, time.Duration(cmd.Timeout), words[0], words[1:]...)
		return []subject{{"adapter", adapter}}
	}
	return []subject{
		{"compiled", conformance.Of(d)},
		{"participle", conformance.Of(d.Interpreted())},
	}
}
