package main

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

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// maxGenerated bounds the cases, which are all held in memory.
const maxGenerated = 1_000_000

type conformanceCommand struct {
	Dialect  dialect    `short:"d" placeholder:"DIALECT" help:"Run this dialect only. A command needs one."`
	Cases    []argument `placeholder:"FILE" sep:"none" help:"Run the cases in this file, not the embedded ones. May be repeated."`
	Generate *int       `placeholder:"N" help:"Run N cases derived from the dialect's declaration, besides any --cases but not the embedded ones."`
	Seed     uint64     `default:"1" placeholder:"S" help:"The seed for --generate (default 1)."`
	Known    argument   `placeholder:"FILE" help:"Excuse the failures listed in this file, and report those that pass."`
	Timeout  patience   `default:"10s" placeholder:"TIME" help:"How long the command may be silent (default 10s)."`
	JSON     bool       `help:"Print a JSON object for each failure and each run."`
	Command  []argument `arg:"" optional:"" help:"After --, an implementation to run in place of numlit's own."`
}

func (*conformanceCommand) Help() string {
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

func (cmd *conformanceCommand) Run(c *console) error {
	chosen, err := cmd.dialects()
	if err != nil {
		return err
	}
	own, known, err := cmd.readFiles(c)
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
		cases, err := cmd.casesFor(d, own)
		if err != nil {
			return err
		}
		for _, s := range cmd.subjects(ctx, d) {
			o := judge(d.Name(), s.name, len(cases), conformance.Run(s.read, cases), known)
			if cmd.Generate != nil {
				o.failures = shrinkGenerated(s.read, d, o.failures)
			}
			if ctx.Err() != nil {
				return errors.New("the run was interrupted")
			}
			runs = append(runs, o)
		}
	}
	c.reportRuns(runs, cmd.JSON)
	return nil
}

func (cmd *conformanceCommand) dialects() ([]*grammar.Dialect, error) {
	switch {
	case cmd.Generate != nil && (*cmd.Generate < 0 || *cmd.Generate > maxGenerated):
		return nil, fmt.Errorf("--generate takes a count of at most %d", maxGenerated)
	case cmd.Dialect.Dialect != nil:
		return []*grammar.Dialect{cmd.Dialect.Dialect}, nil
	case len(cmd.Cases) == 1:
		name := filepath.Base(string(cmd.Cases[0]))
		if d, err := dialects.Lookup(strings.TrimSuffix(name, filepath.Ext(name))); err == nil {
			return []*grammar.Dialect{d}, nil
		}
	}
	if len(cmd.Cases)+len(cmd.Command) > 0 {
		return nil, errors.New("say with -d which dialect the cases or the command are for")
	}
	return dialects.Variants(), nil
}

func (cmd *conformanceCommand) readFiles(c *console) (own []conformance.Record, known map[string]bool, err error) {
	for _, name := range cmd.Cases {
		err := c.withFile(name, func(name string, text io.Reader) error {
			cases, err := conformance.ReadCases(name, decoded(text))
			c.warnOfCases(cases)
			own = append(own, cases...)
			return err
		})
		if err != nil {
			return nil, nil, err
		}
	}
	if cmd.Known != "" {
		err = c.withFile(cmd.Known, func(name string, text io.Reader) (err error) {
			known, err = readKnown(name, decoded(text))
			return err
		})
	}
	return own, known, err
}

func (c *console) warnOfCases(cases []conformance.Record) {
	for _, r := range cases {
		if r.Warning != "" {
			c.tell(fmt.Sprintf("%s:%d: warning: %s\n", printable(r.File), r.Line, r.Warning))
		}
	}
}

func (cmd *conformanceCommand) casesFor(d *grammar.Dialect, own []conformance.Record) ([]conformance.Record, error) {
	switch {
	case cmd.Generate != nil:
		generated, err := conformance.Generate(d, *cmd.Generate, cmd.Seed)
		return slices.Concat(own, generated), err
	case len(cmd.Cases) > 0:
		return own, nil
	}
	return conformance.Cases(d)
}

func (cmd *conformanceCommand) subjects(ctx context.Context, d *grammar.Dialect) []subject {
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
	first := slices.IndexFunc(failures, func(f conformance.Failure) bool { return f.Want.File == "" })
	if first < 0 {
		return failures
	}
	return append(failures[:first], conformance.Shrink(read, d, failures[first:])...)
}
