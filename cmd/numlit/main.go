// Numlit reads the numeric literals of programming languages exactly. Run
// "numlit --help" for its commands.
package main

import "github.com/numlit/numlit/cmd"

func main() { cmd.Main() }
