// Package suite holds the command that runs the conformance suite.
package suite

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/input"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

// maxGenerated bounds the cases, which are all held in memory.
const maxGenerated = 1_000_000

// usualGenerated is how many cases stand in for embedded ones.
const usualGenerated = 1000

// Conformance is the command "numlit conformance".
type Conformance struct {
	Dialect  languages.Flag   `short:"d" placeholder:"DIALECT" help:"Run this dialect only. A command needs one."`
	Cases    []input.Argument `placeholder:"FILE" sep:"none" help:"Run the cases in this file, not the embedded ones. May be repeated."`
	Generate *int             `placeholder:"N" help:"Run N cases derived from the dialect's declaration, besides any --cases but not the embedded ones."`
	Seed     uint64           `default:"1" placeholder:"S" help:"The seed for --generate (default 1)."`
	Known    input.Argument   `placeholder:"FILE" help:"Excuse the failures listed in this file, and report those that pass."`
	Timeout  patience         `default:"10s" placeholder:"TIME" help:"How long the command may be silent (default 10s)."`
	JSON     bool             `help:"Print a JSON object for each failure and each run."`
	Command  []input.Argument `arg:"" optional:"" help:"After --, an implementation to run in place of numlit's own."`
}

// Help is the rest of the command's help.
func (*Conformance) Help() string {
	return `A command gets one literal a line on standard input, and answers each with a line like those of "numlit eval --json". Examples:

	numlit conformance
	numlit conformance -d wolf --cases mine.jsonl
	numlit conformance -d rhai -- ./my-adapter
	numlit conformance -d rhai --generate 5000 --seed 7 -- ./my-adapter`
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
	own, known, err := cmd.readFiles(c, chosen[0]) // with --cases there is only one
	if err != nil {
		return err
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
	var runs []outcome
	for _, d := range chosen {
		err := d.Build()
		if err != nil {
			c.Problem(err) // a user's dialect, which must not stop the others
			continue
		}
		cases, err := cmd.casesFor(c, catalog, d, own)
		if err != nil {
			return err
		}
		for _, s := range cmd.subjects(ctx, d) {
			o := judge(d.Name(), s.name, len(cases), conformance.Run(s.read, cases), known)
			if slices.ContainsFunc(cases, isGenerated) {
				o.failures = shrinkGenerated(s.read, d, o.failures)
			}
			if ctx.Err() != nil {
				return errors.New("the run was interrupted")
			}
			runs = append(runs, o)
		}
	}
	reportRuns(c, runs, cmd.JSON)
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
	return catalog.Variants(), nil
}

func (cmd *Conformance) readFiles(c *console.Console, d *grammar.Dialect) (own []conformance.Record, known map[string]bool, err error) {
	for _, name := range cmd.Cases {
		err := input.WithFile(c, name, func(name string, text io.Reader) error {
			cases, err := conformance.ReadCases(name, input.Decoded(text))
			cases = conformance.Select(d, cases)
			warnOfCases(c, cases)
			own = append(own, cases...)
			return err
		})
		if err != nil {
			return nil, nil, err
		}
	}
	if cmd.Known != "" {
		err = input.WithFile(c, cmd.Known, func(name string, text io.Reader) (err error) {
			known, err = readKnown(name, input.Decoded(text))
			return err
		})
	}
	return own, known, err
}

func warnOfCases(c *console.Console, cases []conformance.Record) {
	for _, r := range cases {
		if r.Warning != "" {
			c.Tell(fmt.Sprintf("%s:%d: warning: %s\n", console.Printable(r.File), r.Line, r.Warning))
		}
	}
}

func (cmd *Conformance) casesFor(c *console.Console, catalog *languages.Catalog, d *grammar.Dialect, own []conformance.Record) ([]conformance.Record, error) {
	switch {
	case cmd.Generate != nil:
		generated, err := conformance.Generate(d, *cmd.Generate, cmd.Seed)
		return slices.Concat(own, generated), err
	case len(cmd.Cases) > 0:
		return own, nil
	}
	// The embedded cases go by name, and are not for a user's language of that name.
	if !catalog.IsUsers(d) {
		embedded, err := conformance.Cases(d)
		if err != nil || len(embedded) > 0 {
			return embedded, err
		}
	}
	const notice = "numlit: %s has no embedded cases, so generated ones are run; they want what its declaration reads\n"
	c.Tell(fmt.Sprintf(notice, console.Printable(d.Name())))
	return conformance.Generate(d, usualGenerated, cmd.Seed)
}

func isGenerated(r conformance.Record) bool { return r.File == "" }

func (cmd *Conformance) subjects(ctx context.Context, d *grammar.Dialect) []subject {
	if len(cmd.Command) > 0 {
		words := make([]string, len(cmd.Command))
		for i, word := range cmd.Command {
			words[i] = string(word)
		}
		return []subject{{"adapter", conformance.Adapter(ctx, time.Duration(cmd.Timeout), words[0], words[1:]...)}}
	}
	return []subject{{"compiled", conformance.Of(d)}, {"participle", conformance.Of(d.Interpreted())}}
}

// shrinkGenerated leaves alone the failures of cases that come from a file.
func shrinkGenerated(read conformance.Implementation, d *grammar.Dialect, failures []conformance.Failure) []conformance.Failure {
	first := slices.IndexFunc(failures, func(f conformance.Failure) bool { return isGenerated(f.Want) })
	if first < 0 {
		return failures
	}
	return append(failures[:first], conformance.Shrink(read, d, failures[first:])...)
}
