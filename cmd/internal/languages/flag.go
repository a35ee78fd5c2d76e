package languages

import (
	"fmt"
	"reflect"
	"sync"

	"github.com/alecthomas/kong"

	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/grammar"
)

// Flag is a flag that names a dialect, or a file of examples. Its Dialect is nil if it was
// not given.
type Flag struct {
	*grammar.Dialect
	// Examples is the file that the dialect was read from, if any.
	Examples *examples.File
}

// Argument returns what names the dialect in a call.
func (f Flag) Argument() string {
	if f.Examples != nil {
		return f.Examples.Path
	}
	return f.Name()
}

// FlagMapper has kong look up each [Flag] in c. Only a flag opens a file: [Catalog.Lookup]
// also gets names from the page's visitors.
func (c *Catalog) FlagMapper() kong.Option {
	decode := func(call *kong.DecodeContext, target reflect.Value) error {
		token, err := call.Scan.PopValue("dialect")
		if err != nil {
			return err
		}
		flag, err := c.flag(fmt.Sprint(token.Value))
		target.Set(reflect.ValueOf(flag))
		return err
	}
	return kong.TypeMapper(reflect.TypeFor[Flag](), kong.MapperFunc(decode))
}

func (c *Catalog) flag(name string) (Flag, error) {
	if !examples.IsFile(name) {
		d, err := c.Lookup(name)
		return Flag{Dialect: d}, err
	}
	file, err := c.OpenExamples(name)
	if err != nil {
		return Flag{}, err
	}
	return Flag{file.Dialect, file}, nil
}

// OpenExamples reads and builds a file of examples, once however often a call needs it.
func (c *Catalog) OpenExamples(path string) (*examples.File, error) {
	if c.files[path] == nil {
		c.files[path] = sync.OnceValues(func() (*examples.File, error) { return examples.Open(path) })
	}
	return c.files[path]()
}
