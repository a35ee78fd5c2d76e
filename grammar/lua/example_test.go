package lua_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/lua"
)

func ExampleNew() {
	d := lua.New()
	for _, text := range []string{"0xFFFFFFFFFFFFFFFF", "-9223372036854775808", "0x1.8"} {
		v, _ := d.Eval(text)
		fmt.Printf("%s is the %s %s (%s)\n", text, v.Type(), v, v.Loss())
	}
	// Output:
	// 0xFFFFFFFFFFFFFFFF is the integer -1 (wrapped)
	// -9223372036854775808 is the float -9.223372036854776e+18 (promoted)
	// 0x1.8 is the float 1.5 (exact)
}
