package cmd_test

import (
	"github.com/numlit/numlit/cmd"
	"github.com/numlit/numlit/docs/examples/gauge"
)

// This is the whole of a main function. It gives "eval -d gauge" and every other
// subcommand.
func ExampleMain() {
	cmd.Main(gauge.New)
}
