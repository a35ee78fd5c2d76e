package languages

import (
	"fmt"
	"reflect"

	"github.com/alecthomas/kong"

	"github.com/numlit/numlit/grammar"
)

// Flag is a flag that names a dialect. Its Dialect is nil if it was not given.
type Flag struct{ *grammar.Dialect }

// FlagMapper has kong look up each [Flag] in c.
func (c *Catalog) FlagMapper() kong.Option {
	decode := func(call *kong.DecodeContext, target reflect.Value) error {
		token, err := call.Scan.PopValue("dialect")
		if err != nil {
			return err
		}
		d, err := c.Lookup(fmt.Sprint(token.Value))
		if err != nil {
			return err
		}
		target.Set(reflect.ValueOf(Flag{d}))
		return nil
	}
	return kong.TypeMapper(reflect.TypeFor[Flag](), kong.MapperFunc(decode))
}
