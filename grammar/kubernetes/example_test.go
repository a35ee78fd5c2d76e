package kubernetes_test

import (
	"fmt"

	"github.com/numlit/numlit/grammar/kubernetes"
)

func ExampleNew() {
	d := kubernetes.New()
	for _, text := range []string{"100m", "1.5Gi", "12e3", "0.1n"} {
		v, err := d.Eval(text)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(v.Type(), v)
	}
	// Output:
	// quantity 0.1
	// quantity 1610612736
	// quantity 12000
	// quantity 0.000000001
}
