package yaml11_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/yaml11"
)

func ExampleNew() {
	d := yaml11.New()
	for _, text := range []string{"010", "190:20:30", "-1:30.5", "1.0e+3"} {
		v, err := d.Eval(text)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(v.Type(), v)
	}
	// Output:
	// int 8
	// int 685230
	// float -90.5
	// float 1000.0
}
