package yaml_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/yaml"
)

func ExampleNew() {
	d := yaml.New()
	for _, text := range []string{"010", "0o10", "1e3", "-.inf"} {
		v, err := d.Eval(text)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(v.Type(), v)
	}
	// Output:
	// int 10
	// int 8
	// float 1000.0
	// float -inf
}
