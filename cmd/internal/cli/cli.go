// Package cli reads the command line, and runs the command that it names.
package cli

import (
	"errors"
	"fmt"
	"runtime/debug"
	"slices"

	"github.com/alecthomas/kong"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/describe"
	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/cmd/internal/generate"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/cmd/internal/literals"
	"github.com/numlit/numlit/cmd/internal/serve"
	"github.com/numlit/numlit/cmd/internal/sources"
	"github.com/numlit/numlit/cmd/internal/suite"
)

type globalFlags struct {
	Version kong.VersionFlag `help:"Print numlit's version."`
}

type command struct {
	name  string
	flags any
	help  string
}

// commandsFor declares only the command that is called, if there is one. To declare all
// takes kong a tenth of a short run.
func commandsFor(args []string) []kong.Option {
	commands := []command{
		{"eval", &literals.Eval{}, "Print the type and value of literals."},
		{"ast", &literals.AST{}, "Print how literals are parsed."},
		{"grammar", &describe.Grammar{}, "Print a dialect's lexer rules, grammar, types and worked examples."},
		{"dialects", &describe.Dialects{}, "List the dialects and their options."},
		{"compare", &literals.Compare{}, "Show how every dialect reads one text."},
		{"diff", &literals.Diff{}, "Show the texts on which two dialects disagree."},
		{"conformance", &suite.Conformance{}, "Run the conformance suite on numlit or on another implementation."},
		{"scan", &sources.Scan{}, "List the literals in source files."},
		{"check", &sources.Check{}, "Report bad and suspect literals in source files."},
		{"convert", &literals.Convert{}, "Respell literals for another language."},
		{"generate", &generate.Generate{}, "Write a dialect's reader as one Go file that has no dependency."},
		{"serve", &serve.Serve{}, "Serve a page that shows how every language reads a number."},
	}
	if i := slices.IndexFunc(commands, func(c command) bool { return c.name == args[0] }); i >= 0 {
		commands = commands[i : i+1]
	} else if len(args) == 1 { // such as --help, which needs their names alone
		for i := range commands {
			commands[i].flags = &struct{}{}
		}
	}
	var options []kong.Option
	for _, c := range commands {
		options = append(options, kong.DynamicCommand(c.name, c.help, "", c.flags))
	}
	return options
}

const description = `Read the numeric literals of programming languages exactly.

For example:

	numlit eval -d wolf 0xF_F 0xABC.DEF tau

The exit status is 0 if all is good, 1 for a bad literal, a failed case or dialects that disagree, 2 for a wrong call or an unreadable file, and 141 for a closed pipe.`

// Run runs one command, with a user's languages beside the built-in ones, and
// returns the exit status.
func Run(args []string, c *console.Console, users []languages.Language) int {
	err := dispatch(args, c, users)
	if err != nil && c.WriteErr() == nil {
		c.Problem(err)
	}
	return c.Finish()
}

func dispatch(args []string, c *console.Console, users []languages.Language) error {
	catalog, err := languages.NewCatalog(users)
	if err != nil {
		return err
	}
	switch {
	case len(args) == 0:
		args = []string{"--help"}
		c.Raise(console.StatusUsage)
	case args[0] == "help":
		args = slices.Concat(args[1:], []string{"--help"})
	case args[0] == "conformance" && slices.Index(args, "--") == len(args)-1:
		return errors.New("no command follows the --") // an unset $ADAPTER must not pass
	}
	answered := false // by --help or --version
	options := append(commandsFor(args),
		kong.Name("numlit"),
		kong.Description(description),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.Vars{"version": versionLine(debug.ReadBuildInfo())},
		kong.Bind(c, catalog),
		catalog.FlagMapper(),
		kong.Writers(c, c),
		kong.Exit(func(int) { answered = true }))
	parser, err := kong.New(&globalFlags{}, options...)
	if err != nil {
		return err
	}
	call, err := parser.Parse(flagsFirst(parser.Model, args, catalog))
	if answered {
		return nil
	}
	if faults := examples.Faults(nil); errors.As(err, &faults) {
		return faults // the call is right
	}
	if err == nil {
		err = checkRepeats(call)
	}
	if err != nil {
		return fmt.Errorf("%w (see numlit --help)", err)
	}
	return call.Run()
}
