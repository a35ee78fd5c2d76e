package literals_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestConvert(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "convert --from css --to css 1.5px 2.5%", Stdout: "1.5px\n2.5%\n"},
		cmdtest.Call{Args: "convert --from css --to json 1.5px", Status: 1, Stderr: `…json has no literal for 1.5 with the suffix "px"…`},
		cmdtest.Call{Args: "convert --from postgresql --to json 99999999999999999999", Stdout: "99999999999999999999\n"},
		cmdtest.Call{Args: "convert --from json --to postgresql 99999999999999999999", Stdout: "99999999999999999999\n"},
		cmdtest.Call{Args: "convert --from lua --to lua51 0xFF 9007199254740993", Status: 1, Stdout: "0xFF\n", Stderr: "…no number is exactly equal…"},
		cmdtest.Call{Args: "convert --from wolf --to rhai 0xABC.DEF -0xFF", Stdout: "2748.870849609375\n-255\n"},
		cmdtest.Call{Args: "convert --from go --to rust --base 2 --group 4", Stdin: "0644\n", Stdout: "0b1_1010_0100\n"},
		cmdtest.Call{Args: "convert --from wolf --to rhai nan 1_ 1", Status: 1, Stdout: "1\n", Stderr: "<argument>:1:1: refused: rhai has no literal for nan\n…<argument>:2:2: syntax…"},
		cmdtest.Call{Args: "convert --from wolf --to rhai --base 1 1", Status: 2, Stderr: "…--base…"},
	)
}

func TestConvertKeepsAUnitOrRefuses(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "convert --from cpp --to css 5px -5px 0x10_km 2.5pt", Stdout: "5px\n-5px\n16_km\n2.5pt\n"},
		cmdtest.Call{Args: "convert --from cpp --to cpp -5s 5s", Stdout: "-5s\n5s\n"},
		cmdtest.Call{Args: "convert --from cpp --to css 9007199254740993px", Status: 1, Stderr: "…no dimension is exactly equal…"},
		cmdtest.Call{Args: "convert --from css --to json 50%", Status: 1, Stderr: `…json has no literal for 50.0 with the suffix "%"…`},
		cmdtest.Call{Args: "convert --from css --to cpp 50%", Status: 1, Stderr: `…cpp has no literal for 50.0 with the suffix "%"…`},
	)
}

func TestConvertNamesBothNumbersIfReadingChangedOne(t *testing.T) {
	for _, c := range []struct{ from, to, written, read string }{
		{"json", "postgresql", "12345678901234567890.12", "12345678901234567168 (rounded)"},
		{"go", "ada", "1e-400", "0.0 (underflow)"},
		{"lua", "ada", "9223372036854775809", "9223372036854775808 (promoted)"},
		{"kubernetes+lenient", "json", "8Ei", "9223372036854775807 (saturated)"},
		{"json+lenient", "postgresql", "1e999", "inf (infinite)"},
		{"rust+lenient", "json", "256u8", "0 (wrapped)"},
		{"c+lenient", "json", "18446744073709551617", "1 (wrapped)"},
		{"lua", "json", "0x10000000000000001", "1 (wrapped)"},
	} {
		cmdtest.Check(t, cmdtest.Call{
			Args:   "convert --from " + c.from + " --to " + c.to + " " + c.written,
			Status: 1,
			Stderr: "<argument>:1:1: refused: in reading " + c.written + ", … " + c.read + "…",
		})
	}
}

func TestConvertTakesAWrapOrAPromotionThatLosesNothing(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "convert --from java --to json 0xFFFFFFFF", Stdout: "-1\n"},
		cmdtest.Call{Args: "convert --from c --to json -1u", Stdout: "4294967295\n"},
		cmdtest.Call{Args: "convert --from lua --to ada 9223372036854775808", Stdout: "9223372036854775808.0\n"},
		cmdtest.Call{Args: "convert --from c+lenient --to json 9223372036854775808", Stdout: "9223372036854775808\n"},
	)
}
