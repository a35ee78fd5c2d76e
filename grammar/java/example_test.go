package java_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/java"
)

func ExampleNew() {
	d := java.New()
	for _, text := range []string{"0xFFFF_FFFF", "0xFFFF_FFFFL", "017", "017f"} {
		v, _ := d.Eval(text)
		fmt.Printf("%s is the %s %s (%s)\n", text, v.Type(), v, v.Loss())
	}
	// Output:
	// 0xFFFF_FFFF is the int -1 (wrapped)
	// 0xFFFF_FFFFL is the long 4294967295 (exact)
	// 017 is the int 15 (exact)
	// 017f is the float 17.0 (exact)
}
