// Gaugelit is the numlit command with one more language, gauge.
package main

import (
	"github.com/numlit/numlit/cmd"
	"github.com/numlit/numlit/docs/examples/gauge"
)

func main() { cmd.Main(gauge.New) }
