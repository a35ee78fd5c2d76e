package main

import "fmt"

func Example() {
	fmt.Println(show("server.conf"))
	_, err := parser.ParseString("bad.conf", "a = 1\nb = [1, 0o648]")
	fmt.Println(err)
	_, err = parser.ParseString("bad.conf", "c = [-0x10]")
	fmt.Println(err)
	// Output:
	// name = "api 2"
	// info1 = integer(8080)
	// mode = integer(420)
	// floor = integer(-9223372036854775808)
	// timeouts = [float(0.25), float(1000.0), float(inf)]
	// <nil>
	// bad.conf:2:13: syntax: "8" is not an octal digit; hint: with 0o the digits are 0 to 7
	// bad.conf:1:6: syntax: toml allows no "-" sign before this kind of literal; hint: write -16
}

func Example_lookalikes() {
	fmt.Println(parser.ParseString("", "inf = inf\nsince = 2024-01-05"))
	// Output: &{[{inf float(inf)} {since date(2024-01-05)}]} <nil>
}
