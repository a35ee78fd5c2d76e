package conformance_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/eval"
)

func TestBitsOfEveryWidth(t *testing.T) {
	// -1.5 has the sign, the bias and the first bit after the point.
	for width, want := range map[int]string{
		16: "0xBE00", 32: "0xBFC00000", 64: "0xBFF8000000000000",
		80: "0xBFFFC000000000000000", 128: "0xBFFF8000000000000000000000000000",
	} {
		v, err := eval.Of(-1.5).Convert(eval.Float("float", width))
		if got := conformance.NewRecord("-1.5", v, err).Bits; got != want {
			t.Errorf("-1.5 in %d bits is %s, want %s", width, got, want)
		}
	}
}

func TestOnlyAFormatThatCanBeToldHasBits(t *testing.T) {
	for typ, want := range map[eval.Type]string{
		eval.BinaryFloat("bfloat16", 8, 127): "0xBFC0",
		eval.BinaryFloat("e5m2", 3, 15):      "",
		eval.BinaryFloat("e11m20", 21, 1023): "",
	} {
		v, err := eval.Of(-1.5).Convert(typ)
		if got := conformance.NewRecord("-1.5", v, err); got.Bits != want || got.Value != "-1.5" {
			t.Errorf("-1.5 as %s is %+v, want the bits %q", typ, got, want)
		}
	}
}

func TestAValueThatContradictsItsBits(t *testing.T) {
	for _, c := range []struct {
		value, bits string
		warned      bool
	}{
		{"1.0", "0x3FF0000000000000", false},
		{"10e-1", "0x3ff0000000000000", false},
		{"0.1", "0x3DCCCCCD", false},
		{"-inf", "0xFF800000", false},
		{"", "0x3F800000", false},
		{"2.0", "0x3FF0000000000000", true},
		{"0.1", "0x3DCCCCCC", true},
		{"0.0", "0x8000000000000000", true},
		{"nan", "0x7F800000", true},
		{"zero", "0x00000000", true},
		{"0.1", "0x2E66", false},
		{"0.1", "0x3DCD", false}, // a bfloat16
		{"0.1", "0x2E67", true},
		{"6e-8", "0x0001", false},
		{"-0.0", "0x0000", true},
		{"65520", "0x7C00", false},
		{"0.1", "0x3FFBCCCCCCCCCCCCCCCD", false},
		{"0x1p-16445", "0x00000000000000000001", false},
		{"-inf", "0xFFFF8000000000000000", false},
		{"1e999999999999", "0x3FFF8000000000000000", true},
		{"0.1", "0x3FFB999999999999999999999999999a", false},
		{"1.5", "0x3FFF0000000000000000000000000000", true},
	} {
		line := fmt.Sprintf(`{"input":"1","type":"f","value":%q,"bits":%q}`, c.value, c.bits)
		cases, err := conformance.ReadCases("f", strings.NewReader(line))
		if err != nil || len(cases) != 1 || (cases[0].Warning != "") != c.warned {
			t.Errorf("%s gives %+v, %v", line, cases, err)
		}
	}
}
