package c_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/c"
	"github.com/numlit/numlit/grammar/cpp"
	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/source"
)

func TestAMacroMayAddTheSuffix(t *testing.T) {
	scanner, err := source.New(c.New())
	if err != nil {
		t.Fatal(err)
	}
	const text = `UINT64_C(18446744073709551615) __UINT64_C( 9223372036854775808 )
		UINT64_C(18446744073709551616) INT64_C(9223372036854775808) 18446744073709551615`
	var found []string
	for item := range scanner.Scan("", text) {
		if item.Err != nil {
			found = append(found, item.Err.Kind.Error())
		} else {
			found = append(found, item.Value.String())
		}
	}
	const want = "18446744073709551615 9223372036854775808 overflow overflow overflow"
	got := strings.Join(found, " ")
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSource(t *testing.T) {
	sourcetest.Items(t, c.New(), []sourcetest.Case{
		{"int a1 = 1'000, $2 = 0x2, é3 = '3' + L'\\'' + '\"' + 4; // 5\r\n/* 6 **/ 7 /*/ 8 */", "1'000 0x2 4 7"},
		{"f(\"1\\\"2\", u8\"3\", \"/*\", 4, R\"x(5\")\" 6\n)x\", 7)", "4 7"},
		{"return -1 + a -2 + i-- -3 + f() -4 - -5u; case 6 ... 7:", "-1 2 3 4 -5u 6 7"},
		{"#include <1/2.h> // 3\n # include \"4\\\"\n#if __has_include(<5//6.h>) && 7\n#endif", "7"},
		{"#error don't use 1.2.3 /*\n4\n#pragma pack(5) /* 6\n7 */ \\\n 8\n#line 09\n# 10 \"f\"\n11", "4 11"},
		{"#if 0\r\ndon't 09 #endif\r\n#ifdef A\r\n1\r\n#else\r\n2\r\n#endif\r\n/*\r\n#endif */\r\n # else\r\n3\r\n#endif", "0 3"},
		{"#if (0) // 1\n2\n#elif 0\n3\n#elif 4\n5\n#elif 0 /* 6 */\n7\n#endif\n8", "0 0 4 5 0 8"},
		{"#if 0 || A\n1\n#endif", "0 1"},
		{"// 1 \\\n2\n\"3\\\r\n4\" a\\\n5 6\\\n7 /\\\n* 8 *\\\n/ 9", "67 9"},
		{"#define V 1.2.3\n#define H(n) 0x##n + \\\n 08 + 4\nint a = 08;", "4 !08"},
		{"#define A -1\n#define B(x) -2\n#define C (x) -3\n#define Q \"4\n#define D 5", "-1 -2 3 5"},
		{"AVAILABLE(macos(10.12.2), 3DES, f(4)); int a[] = {09, 1.2.3, 0xe+1, 5f, 1_000, 1.0ff};", "4 !09 !1.2.3 !0xe+1 !5f !1_000 !1.0ff"},
		{"a = 1.0q + -2.0fi + 3i + 4.0dd + 5.0f32x + 6uwb + 7ui64 + 8ms + 9.5_km + 10uz + 11;", "11"},
		{"{C(3360e827), C(5e1141711d2d), C(00e99999)}; D(1e308); f(3360e827); C(3360e827 + 1);", "1e308 !3360e827 !3360e827 1"},
		{"#ifdef NEVER\nit's 1\n#endif\n2", "2"},
		{"\"1\n2 /* 3", `!" 2 !/*`},
		{"#if 0\n1", "0 !#if"},
	})
}

// gcc rejects each number that has a "!", and takes the others as a macro's arguments.
func TestOnlyACallMayBeAMacros(t *testing.T) {
	sourcetest.Items(t, c.New(), []sourcetest.Case{
		{"if (x > 1f) return (08); while (f(x) < 09) ; switch (0x) {}", "!1f !08 !09 !0x"},
		{"a = (1f + 2) * ((08)); b = (float)(3f); c = sizeof(09); d[(08)] = -(1f);", "!1f 2 !08 !3f !09 !08 !1f"},
		{"for (i = 08; i < 09; i += 1f) g();", "!08 !09 !1f"},
		{"// it's so\nif (a == ';' &&\n (b || g(\")\") > 1f))", "!1f"},
		{"if (" + strings.Repeat("name && ", 30) + "x > 1f)", "!1f"},
		{"#if (A > 08)\n#elif (09)\n#endif", "!08 !09"},
		{"if (M(1.2.3) && m (4x4)) return M((1f), (a + (2f)));", ""},
		{"my_if(1f); M(\";\", 08); a = M(b)(1f); SEQ((1a)(2b));", ""},
	})
}

// gcc rejects each number that has a "!". The others may be a macro's arguments.
func TestOnlyAMacroExcusesAWrongDigit(t *testing.T) {
	for _, d := range []*grammar.Dialect{c.New(), cpp.New()} {
		sourcetest.Items(t, d, []sourcetest.Case{
			{`chmod("f", 0789); f(0b12, g (-08u, 0'9LL)); s.open(09); p->f(08ms); (*f)(09);`, "!0789 !0b12 !-08u !0'9LL !09 !08ms !09"},
			{"M(1); f(08); T(a) { g(09); } Make(08); A[09];", "1 !08 !09 !08 !09"},
			{"U64x(08040201); _M2 (0b12, \";\"); M\n(f(a, (09))); f(M(08), 1); M({08});", "1"},
			{"m(08);\n#define m(x) #x\n# define n m\n// #define o(x)\nm(08); n(09); o(09); mm(08);", "!08 !09 !08"},
			{"#define MODE f(0789)\ninit(08x8, 4x4.1);", ""},
		})
	}
	sourcetest.Items(t, c.New(), []sourcetest.Case{{"f(0o8, 0o644, 0x1G, 0x); a = 08i64;", "!0o8 !0o644 !0x1G !08i64"}})
}

// The values are those of gcc.
func TestASpliceMayStandAnywhereInANumber(t *testing.T) {
	scanner, err := source.New(c.New())
	if err != nil {
		t.Fatal(err)
	}
	for literal, want := range map[string]string{"-0x1'Ful": "18446744073709551585", ".5e+1f": "5.0", "017": "15"} {
		for _, splice := range []string{"\\\n", "\\\r\n", "\\ \n\\\r"} {
			for i := 1; i < len(literal); i++ {
				text := "a =\\\n " + literal[:i] + splice + literal[i:] + ";\n  2"
				items := slices.Collect(scanner.Scan("", text))
				if len(items) != 2 || items[0].Literal.Text != literal || items[0].Value.String() != want {
					t.Fatalf("%q gives %+v", text, items)
				}
				first, last := items[0].Literal.Pos, items[1].Literal.Pos
				if first.String() != "2:2" || last.Offset != len(text)-1 || last.Line != 3+strings.Count(splice, `\`) || last.Column != 3 {
					t.Errorf("%q has literals at %#v and %#v", text, first, last)
				}
			}
		}
	}
}

func TestAssembly(t *testing.T) {
	sourcetest.Faults(t, c.New(), []sourcetest.Case{
		{"#ifdef __ASSEMBLER__\n#if A\n.long 1b\n#endif\n# 2nd\n#else\nint a = 08;\n#endif", "08"},
		{"#if defined(__ASSEMBLY__) && B\n @ 1st \"\n#endif\nint a = 08;", "08"},
		{"#ifndef __ASSEMBLY__\nint a = 08;\n#else\n\tbeq a0, zero, 1f\n1:\tjnz 1b\n#endif", "08"},
		{"/**/\n.macro m a\n 1: .long 1b # 2nd\n.endm\nint a = 08;", "08"},
		{"//\n ldr r0, =1f\n lw a0, %pcrel_lo(1b)(a0)\n eor v0.16b, v1.16b\n b.ne 2f\n sjmp 00101$", ""},
		{"void f() { __asm { mov bl, 41H ; it's \"\n push {r0} \n int 21h } a = 08; }", "08"},
		{"void f() { _asm\n{\n mov al, 0FFh\n}\n __asm mov al, 2Ah\n a = 08; }", "08"},
		{"__asm void f(int a) { MOV r0, #2_1010 }\nint a = 08;", "08"},
		{"__asm\n .db 0x\n__endasm;\n#asm\n db 1x\n#endasm\n#pragma asm\n DB 2x\n#pragma endasm\n08", "08"},
		{"a\\\n\\\n\\\n\\\n; __asm { int 2\\\n1h }08", "08"},
		{"beq a0, zero, 1f", "assembly"},
		{"/* a */\n# 1st\n\t.section .text\n", "assembly"},

		{"#ifdef __ASSEMBLER__\n#endif\n#ifndef __ASSEMBLER__\nint a = 1f;\n#endif", "1f"},
		{"int a[1f];\nint b = 08;", "1f 08"},
		{"asm volatile(\"jmp 1f\"); if (a) { b = 1f; }", "1f"},
		{"/*\n.section a\n__asm { */ float a = 1f; // }", "1f"},
		{"{\n return 1f;\n case 1b: return a * 2f;\n else a = 3f;\n float b[] = {\n a, 4f,\n a * 5f\n}", "1f 1b 2f 3f 4f 5f"},
		{"struct s a = {\n .type = 1f,\n .macro = 08 };", "1f 08"},
	})
}

func TestADigraphStartsADirective(t *testing.T) {
	sourcetest.Items(t, c.New(), []sourcetest.Case{
		{"%:if 0\n9\n%:endif\n%:include <9/9.h>\n%: define V 1.2.3\n1 % 2", "0 1 2"},
	})
}
