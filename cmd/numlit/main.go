// Numlit reads the numeric literals of programming languages exactly. Run
// "numlit --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// The exit statuses besides 0.
const (
	statusFailed = 1 // a bad literal or a failed case
	statusUsage  = 2 // a wrong call, an unreadable file or a failed write

	// statusClosedPipe is what a shell reports for a death by SIGPIPE, which is
	// how Go ends a program whose standard output has no reader.
	statusClosedPipe = 141
)

type commands struct {
	Version kong.VersionFlag `help:"Print numlit's version."`

	Eval        evalCommand        `cmd:"" help:"Print the type and value of literals."`
	AST         astCommand         `cmd:"" name:"ast" help:"Print how literals are parsed."`
	Grammar     grammarCommand     `cmd:"" help:"Print a dialect's lexer rules, grammar and types."`
	Dialects    dialectsCommand    `cmd:"" help:"List the dialects and their options."`
	Compare     compareCommand     `cmd:"" help:"Show how every dialect reads one text."`
	Conformance conformanceCommand `cmd:"" help:"Run the conformance suite on numlit or on another implementation."`
	Scan        scanCommand        `cmd:"" help:"List the literals in source files."`
	Check       checkCommand       `cmd:"" help:"Report bad and suspect literals in source files."`
	Convert     convertCommand     `cmd:"" help:"Respell literals for another language."`
}

const description = `Read the numeric literals of programming languages exactly.

For example:

	numlit eval -d wolf 0xF_F 0xABC.DEF tau

The exit status is 0 if all is good, 1 for a bad literal or a failed case, 2 for a wrong call or an unreadable file, and 141 for a closed pipe.`

// dialect is a flag that names a dialect.
type dialect struct{ *grammar.Dialect }

func (d *dialect) Decode(call *kong.DecodeContext) error {
	token, err := call.Scan.PopValue("dialect")
	if err == nil {
		d.Dialect, err = dialects.Lookup(fmt.Sprint(token.Value))
	}
	return err
}

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	c := newConsole(stdin, stdout, stderr)
	if err := dispatch(args, c); err != nil && c.writeErr == nil {
		c.problem(err)
	}
	err := c.flush()
	if errors.Is(err, syscall.EPIPE) {
		return statusClosedPipe
	}
	if err != nil {
		_, _ = fmt.Fprintln(stderr, "numlit: cannot write the output:", printable(err.Error()))
		return statusUsage
	}
	return c.status
}

func dispatch(args []string, c *console) error {
	if len(args) > 0 && args[0] == "help" {
		args = append(args[1:len(args):len(args)], "--help")
	}
	answered := false // by --help or --version
	parser, err := kong.New(&commands{},
		kong.Name("numlit"), kong.Description(description), kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.Vars{"version": versionLine(debug.ReadBuildInfo())}, kong.Bind(c),
		kong.Writers(c, c), kong.Exit(func(int) { answered = true }))
	if err != nil {
		return err
	}
	if len(args) == 0 {
		args, c.status = []string{"--help"}, statusUsage
	}
	if args[0] == "conformance" && args[len(args)-1] == "--" && slices.Index(args, "--") == len(args)-1 {
		return errors.New("no command follows the --") // an unset $ADAPTER must not pass
	}
	call, err := parser.Parse(flagsFirst(parser.Model, args))
	if answered {
		return nil
	} else if err != nil {
		return fmt.Errorf("%w (see numlit --help)", err)
	}
	return call.Run(c)
}
