// Package cmd is the numlit command, as a function that takes more languages.
package cmd

import (
	"os"

	"github.com/numlit/numlit/cmd/internal/cli"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar"
)

// Main runs the numlit command on [os.Args], and exits. Every subcommand knows
// the given languages beside the built-in ones.
//
// A language is a function that returns its dialect with some options chosen,
// as each built-in package's New does. It replaces a built-in or an earlier
// language of the same name, and takes over any file extension that it shares
// with one. So a language that numlit gains later never displaces yours.
//
// A dialect that does not build gives its error where it is used, and leaves
// the others working.
func Main(languages ...func(...grammar.Option) *grammar.Dialect) {
	streams := console.New(os.Stdin, os.Stdout, os.Stderr)
	os.Exit(cli.Run(os.Args[1:], streams, languages))
}
