package literals

import (
	"github.com/alecthomas/repr"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

// AST is the command "numlit ast".
type AST struct {
	Dialect  languages.Flag     `short:"d" required:"" placeholder:"DIALECT" help:"The language and its options, or a file of examples."`
	Literals []console.Argument `arg:"" name:"literal" help:"The literals to parse."`
}

// Help is the rest of the command's help.
func (*AST) Help() string { return "Example:\n\n\tnumlit ast -d rhai -123_456.789e-10" }

// Run is called by kong.
func (cmd *AST) Run(c *console.Console) error {
	return console.EachLiteral(c, cmd.Literals, nil, func(e *console.Entry) {
		if lit, err := cmd.Dialect.Parse(e.Text); err != nil {
			reject(c, e, err, false)
		} else {
			c.Printf("%s\n", repr.String(lit, repr.Indent("  ")))
		}
	})
}
