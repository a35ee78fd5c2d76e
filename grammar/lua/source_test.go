package lua_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/lua"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, lua.New(), []sourcetest.Case{
		{"x = a..1 .. 2 ..3, a.. .5, ... -4, #t-5", "1 2 3 .5 4 5"},
		{`return -1, a and -2, f() -3, t[4] -5, "" -6, - -7, order -8`, "-1 -2 3 4 5 6 -7 8"},
		{"x = 1 --2\r3 --[ 4\n5 --[= 6\n7 ---[[ 8\n9", "1 3 5 7 9"},
		{"--[[ 1\n]] 2 --[==[ 3 ]] ]=] ]===] 4 ]]==] 5", "2 5"},
		{"x = [[1\\]] .. 2 .. [=[\n3]]4]=] -5, a[b[6]]", "2 5 6"},
		{`x = "1\"2" .. '3\'"' .. "\\" .. 4`, "4"},
		{"x = \"1\\z \r\n\n 2\" .. \"3\\\r\n4\" .. \"5\\\n6\" .. 7", "7"},
		{"\uFEFF#!/usr/bin/lua5.4 '\nx1 = #{2} + #{3}", "2 3"},
		{"# 1 \"\nx = 0x.8p1 + 0xe+2", "0x.8p1 0xe 2"},
		{"x = 1LL + 0xffULL - 2i + -3ll + 0b11 + é4 + 5", "5"},
		{"x = 7LLU + 0b1llu + 0x10i + 0x.8p-1I + 0b11i + 5, 7ULLU, 1.5LL", "5 !7ULLU !1.5LL"},
		{"x = 1..2, 3x, 0x, 1e, 4", "!1..2 !3x !0x !1e 4"},
		{"x = \"1 ' 2\n3 [=[ 4 ]]", `!" 3 ![=[`},
		{"1 --[[ 2", "1 !--[["},
	})
}

func TestOtherLanguages(t *testing.T) {
	sourcetest.Faults(t, lua.New(), []sourcetest.Case{
		{"a = 10_000", "10_000"},
		{"a = -0xFF_FF", "-0xFF_FF"},
		{"a += 10_000", "Luau"},
		{"a ..= 0b1_0", "Luau"},
		{"--!strict\na = 1_0", "Luau"},
		{"local a: number = 1_0", "Luau"},
		{"function m.f(a, b: number) return 1_0 end", "Luau"},
		{"local function f(): number return 1_0 end", "Luau"},
		{"export type Id = number", "Luau"},
		{"local p = game:GetService('Players')", "Luau"},
		{"local a ::l:: function m:f(a) a:g(1_0) end type = a <= 1 or a ~= 2; f(function() end):g()", "1_0"},
		{"a = `it's the {n}th, 1st`", "Luau"},
		{"a = 1\n// it's\n", "Garry's Mod Lua"},
		{"-- `a` 1_0\na1_0 = '`b`' .. [[ 1_0 ]] // 3x + 1_x", "3x 1_x"},
	})
}
