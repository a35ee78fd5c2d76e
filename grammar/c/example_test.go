package c_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/c"
)

func ExampleNew() {
	d := c.New()
	for _, text := range []string{"-2147483648", "020000000000", "-1u", "0.1L"} {
		v, _ := d.Eval(text)
		fmt.Printf("%s is the %s %s (%s)\n", text, v.Type(), v, v.Loss())
	}
	// Output:
	// -2147483648 is the long -2147483648 (exact)
	// 020000000000 is the unsigned int 2147483648 (exact)
	// -1u is the unsigned int 4294967295 (wrapped)
	// 0.1L is the long double 0.1 (rounded)
}
