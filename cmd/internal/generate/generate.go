// Package generate holds the command that writes a dialect's reader as Go source.
package generate

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/gofile"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/cmd/internal/suite"
	"github.com/numlit/numlit/conformance"
)

// derivedCases is how many stand in for embedded ones: about as many as those are.
const derivedCases = 200

// Generate is the command "numlit generate".
type Generate struct {
	Dialect    languages.Flag     `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options, or a file of examples."`
	Package    console.Argument   `placeholder:"NAME" help:"The file's package. Under go generate, the default is the package of the directive."`
	Output     console.Argument   `short:"o" placeholder:"FILE" help:"Write this file, not standard output."`
	Prefix     console.Argument   `placeholder:"NAME" help:"Put this before every name."`
	Unexported bool               `help:"Start every name in lower case."`
	Test       bool               `help:"Write a table test beside the file, from the dialect's cases."`
	Cases      []console.Argument `placeholder:"FILE" sep:"none" help:"Make the test of the cases in this file. May be repeated."`
}

// Help is the rest of the command's help.
func (*Generate) Help() string {
	return `The file has ReadNumber and ParseNumber, and needs only the standard library of Go 1.18. No file is replaced unless this command made it. Examples:

	numlit generate -d toml --package scan -o number.go --test
	numlit generate -d rhai+only_i32 --package lexer --prefix rhai --unexported`
}

// Run is called by kong.
func (cmd *Generate) Run(c *console.Console, catalog *languages.Catalog) error {
	if err := cmd.settleFlags(); err != nil {
		return err
	}
	call := gofile.Call{
		Dialect: cmd.Dialect.Argument(), IsUsers: catalog.IsUsers(cmd.Dialect.Dialect),
		Package: string(cmd.Package), Prefix: string(cmd.Prefix), Unexported: cmd.Unexported, Output: string(cmd.Output),
	}
	for _, path := range cmd.Cases {
		call.Cases = append(call.Cases, string(path))
	}
	reader, err := gofile.NewReader(cmd.Dialect.Dialect, call)
	if err != nil {
		return err
	}
	if err := cmd.write(c, catalog, reader); err != nil {
		return err
	}
	if reader.NeedsCustom {
		const notice = "numlit: %s reads some literals with a Go function, so write this one in package %s:\n" +
			"\tfunc %s(parts %s) (*big.Rat, error)\n"
		dialect := console.Printable(cmd.Dialect.Name())
		c.Tell(fmt.Sprintf(notice, dialect, call.Package, reader.Name("ReadCustomNumber"), reader.Name("NumberParts")))
	}
	return nil
}

// settleFlags fills in the defaults, and refuses flags that do not go together.
func (cmd *Generate) settleFlags() error {
	if cmd.Output == "-" {
		cmd.Output = ""
	}
	if cmd.Package == "" {
		cmd.Package = console.Argument(directivePackage(string(cmd.Output)))
	}
	switch {
	case cmd.Package == "":
		return errors.New("say with --package which package the file is for")
	case cmd.Test && !strings.HasSuffix(string(cmd.Output), ".go"):
		return errors.New("--test writes a second file beside the reader, so it needs -o NAME.go")
	case len(cmd.Cases) > 0 && !cmd.Test:
		return errors.New("--cases needs --test")
	}
	return nil
}

// directivePackage returns the package for a file, if the //go:generate line that is being
// run is in its folder. Only a test's file can be in an external test package.
func directivePackage(output string) string {
	directive, name := os.Getenv("GOFILE"), os.Getenv("GOPACKAGE")
	if _, err := os.Stat(filepath.Join(filepath.Dir(output), directive)); err != nil {
		return ""
	}
	if strings.HasSuffix(directive, "_test.go") && !strings.HasSuffix(output, "_test.go") {
		return strings.TrimSuffix(name, "_test")
	}
	return name
}

func (cmd *Generate) write(c *console.Console, catalog *languages.Catalog, reader *gofile.Reader) error {
	path := string(cmd.Output)
	if path == "" {
		c.Printf("%s", reader.Source)
		return nil
	}
	if !cmd.Test {
		return replaceAll(file{path, reader.Source})
	}
	test, err := cmd.test(c, catalog, reader)
	if err != nil {
		return err
	}
	return replaceAll(file{path, reader.Source}, file{strings.TrimSuffix(path, ".go") + "_test.go", test})
}

func (cmd *Generate) test(c *console.Console, catalog *languages.Catalog, reader *gofile.Reader) ([]byte, error) {
	d := cmd.Dialect.Dialect
	if len(cmd.Cases) > 0 {
		cases, err := suite.ReadCases(c, d, cmd.Cases)
		if err != nil {
			return nil, err
		}
		return reader.Test(cases, "those of --cases")
	}
	if file := cmd.Dialect.Examples; file != nil {
		return reader.Test(file.Cases, "the lines of the file of examples")
	}
	cases, err := suite.EmbeddedCases(catalog, d)
	if err != nil {
		return nil, err
	}
	if len(cases) > 0 {
		return reader.Test(cases, "those of numlit's conformance suite")
	}
	cases, err = conformance.Generate(d, derivedCases, 1)
	if err != nil {
		return nil, err
	}
	const notice = "numlit: %s has no embedded cases, so the test wants what its declaration reads; give your own with --cases\n"
	c.Tell(fmt.Sprintf(notice, console.Printable(d.Name())))
	return reader.Test(cases, "derived from the dialect's declaration, and want what that reads")
}
