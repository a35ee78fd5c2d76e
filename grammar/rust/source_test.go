package rust_test

import (
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/rust"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, rust.New(), []sourcetest.Case{
		{"fn f<'a, 'b1>(x: &'a [u8; 1]) -> &'static [u8; 2] { 'l: loop { break 'l -3 } }", "1 2 -3"},
		{`f('1', '\'', '"', b'\\', '\u{32}', '\x33', 'é', '(', ['a','b'], 4)`, "4"},
		{"f(\"1\\\"\n2\", b\"3\", c\"4\", \"\\\\\", 5)", "5"},
		{`f(r"1\", 2, r#"3"4"#, br##"5"#6"##, cr"7\", r#type, r#return -8)`, "2 8"},
		{"/* 1 /* 2 */ 3 \" */ 4 /*/ 5 */ // 6 /*\r\n7", "4 7"},
		{"t.0.1 + t. 2 .3 + f().4 + m!(t.0.1) + 5.0", "5.0"},
		{"f(0..1, 2..=3, ..4, 5.max(6), 7., 8.0.abs(), a1, é2)", "0 1 2 3 4 5 6 7. 8.0"},
		{"return -1 + a -2u8 + f()? -3 + m!() -4u8 - -5", "-1 2u8 3 4u8 -5"},
		{"f(5_000_000_000, -5_000_000_000, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff)", "5_000_000_000 -5_000_000_000 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff"},
		{"f(- 128i8, -(128i8), m!(-(128i8), - 128i8)); match x { 0 => {} -128i8 => {} }", "128i8 128i8 128i8 128i8 0 128i8"},
		{"f(a - 128i8, - 129i8, 256u8, 0x1_0000_0000_0000_0000_0000_0000_0000_0000)", "!128i8 !129i8 !256u8 !0x1_0000_0000_0000_0000_0000_0000_0000_0000"},
		{"css! { a: [1px, -2.5px], b: 3 } #[size(4kb)] macro_rules! m { (5x) => {} } 6px", "3 !6px"},
		{"f(1f16, -2.5e-3_f128, 3f64, 4f8)", "3f64 !4f8"},
		{"if !(1px) {} a != (0b12)", "!1px !0b12"},
		{"#!/usr/bin/env run-1.2 \"\n#![limit = 3]", "3"},
		{"1 \"2\n3", `1 !"`},
		{`1 r#"2"`, `1 !r#"`},
		{"1 /* /* 2 */", "1 !/*"},
	})
}

// The answers are those of rustc 1.95, for a macro that takes any tokens.
func TestAMacroExcusesOnlyASuffix(t *testing.T) {
	var cases []sourcetest.Case
	for _, rejected := range strings.Fields("0b12 0o8 0b102u8 0b1_2 0o78x 0x 0b_ 0xg 0bar 1e 1e+ 1em 1.0em 1.0e_ 0x1.5 0b1.0 0b1e3 0o7e1") {
		cases = append(cases, sourcetest.Case{Text: `println!("{}", ` + rejected + ")", Want: "!" + rejected})
	}
	for _, taken := range strings.Fields("1px 0b1px 0b1f32 0b1a 0x1g 0x1eg 0X1F 0B1 1e3x 1.5e-3x 1e_3x 1é") {
		cases = append(cases, sourcetest.Case{Text: "m!(" + taken + ")"})
	}
	sourcetest.Items(t, rust.New(), cases)
}
