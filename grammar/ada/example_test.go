package ada_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/ada"
)

func ExampleNew() {
	d := ada.New()
	for _, text := range []string{"2#1#E10", "16#F.FF#E+2", "3#0.1#"} {
		v, _ := d.Eval(text)
		fmt.Println(v.Type(), v, v.Loss())
	}
	// Output:
	// universal_integer 1024 exact
	// universal_real 4095 exact
	// universal_real 1/3 exact
}
