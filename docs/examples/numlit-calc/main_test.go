package main

import "fmt"

func show(texts ...string) {
	for _, text := range texts {
		if v, err := calculate(text); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(v.Type(), v)
		}
	}
}

func Example() {
	show("2 * (3 -1)", "-128i8", "1. / 4.", "-(-128i8)", "255u8 + 1u8", "1 / 0", "1 + 1.0")
	// Output:
	// i32 4
	// i8 -128
	// f64 0.25
	// 1:1: overflow: -(-128) is out of range for i8 (-128 to 127)
	// 1:7: overflow: 255 + 1 is out of range for u8 (0 to 255)
	// 1:3: division by zero: 1 / 0
	// 1:3: wrong type: i32 + f64 needs one side converted first
}

func Example_powers() {
	show("-2**2", "-(2)**2", "(-2)**2", "2**3**2", "1 - -2**2", "1.5**2", "(-2)**31", "2**31", "2**-1")
	// Output:
	// i32 -4
	// i32 -4
	// i32 4
	// i32 512
	// i32 5
	// f64 2.25
	// i32 -2147483648
	// 1:1: overflow: 1073741824 * 2 is out of range for i32 (-2147483648 to 2147483647)
	// 1:1: an exponent must be a whole number from 0 up, not -1
}

func Example_mostNegative() {
	show("-2147483648", "-9223372036854775808i64 + 1i64", "1 * -2147483648", "-2147483649", "-128i8**1")
	// Output:
	// i32 -2147483648
	// i64 -9223372036854775807
	// i32 -2147483648
	// 1:1: overflow: -2147483649 is out of range for i32 (-2147483648 to 2147483647)
	// 1:2: overflow: 128i8 is out of range for i8 (-128 to 127)
}
