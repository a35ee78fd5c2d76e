package grimoire_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/grimoire"
)

func Example_overflowError() {
	d := grimoire.New()
	for _, sum := range [][2]string{{"2147483647", "1"}, {"255b", "1b"}} {
		a, _ := d.Eval(sum[0])
		b, _ := d.Eval(sum[1])
		_, err := a.Add(b)
		fmt.Println(err)
	}

	large, _ := d.Eval("3_000_000_000")
	signed, _ := d.Type("int")
	_, err := large.Convert(signed)
	fmt.Println(large.Type(), err)
	// Output:
	// overflow: OverflowError: 2147483647 + 1 is out of range for int (-2147483648 to 2147483647)
	// overflow: OverflowError: 255 + 1 is out of range for byte (0 to 255)
	// uint overflow: OverflowError: 3000000000 is out of range for int (-2147483648 to 2147483647)
}
