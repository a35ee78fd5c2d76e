package cpp_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/cpp"
	"github.com/numlit/numlit/grammar/internal/sourcetest"
)

func TestSource(t *testing.T) {
	sourcetest.Items(t, cpp.New(), []sourcetest.Case{
		{"auto a = 1'000'000 + '2' + u8'3' + 0b1'0uz;", "1'000'000 0b1'0uz"},
		{"f(R\"(1\")\", u8R\"x(2)\" 3\n)x\"_s, 4, LR\"--(5)-\")--\", FOOR\"(\", 6)", "4 6"},
		{`auto a = 10ms + 2.5_km - 5_µm + "6"s -7; X operator""_x8(long double);`, "10ms 2.5_km 5_µm 7"},
		{"co_return -1; throw -2; a or -3; order -4; std::array<int, 5> b;", "-1 -2 -3 4 5"},
		{"auto a = 10ms.count(); b = 1_hp+1; c = 1_hp +1; d = 09_x; e = 1e;", "!10ms.count !1_hp+1 1_hp 1 !09_x !1e"},
		{"#define V 1.2.3\n#if 0\n1'2\n#endif\n3", "0 3"},
		{"R\"a(\n)\\\na\" 9\n)a\" + 1\\\n0_k\\\nm", "10_km"}, // a raw string has no splices
		{"1 R\"x(2)\"", `1 !R"x(`},
	})
}
