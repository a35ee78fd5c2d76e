package reader

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

var formats = map[int]Format{32: {24, 127}, 64: {53, 1023}}

func scaled(w uint64, base int64, exp int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(max(exp, -exp))), nil))
	if exp < 0 {
		power.Inv(power)
	}
	return power.Mul(power, new(big.Rat).SetUint64(w))
}

// nearest compares for itself, because big.Rat calls some underflows exact.
func nearest(width int, x *big.Rat) (f float64, exact bool) {
	f, _ = x.Float64()
	if narrow, _ := x.Float32(); width == 32 {
		f = float64(narrow)
	}
	return f, !math.IsInf(f, 0) && new(big.Rat).SetFloat64(f).Cmp(x) == 0
}

// checkDecimal holds the shortcut and the slow path to math/big, and reports
// whether the shortcut declined.
func checkDecimal(t *testing.T, width int, w uint64, q int) (declined bool) {
	t.Helper()
	want, wantExact := nearest(width, scaled(w, 10, q))
	got, exact, ok := formats[width].Decimal(w, q, false)
	if ok && (got != want || exact != wantExact) {
		t.Errorf("Decimal(%d, %de%d) = %v, %v; want %v, %v", width, w, q, got, exact, want, wantExact)
	}
	l := Literal{Base: 10, ExponentBase: 10, Leading: w, Exponent: q}
	if got := l.byStrconv(formats[width]); got != want {
		t.Errorf("byStrconv(%d, %de%d) = %v; want %v", width, w, q, got, want)
	}
	r := NewRatio()
	defer r.Release()
	r.SetUint64(w)
	r.Scale(10, q)
	if got, exact := r.Float(formats[width]); got != want || exact != wantExact {
		t.Errorf("Ratio.Float(%d) of %de%d = %v, %v; want %v, %v", width, w, q, got, exact, want, wantExact)
	}
	return !ok
}

func TestDecimalAtEveryPower(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	declined := 0
	for q := leastTen - 5; q <= greatestTen+5; q++ {
		ws := []uint64{0, 1, 5, 9, 1<<24 + 1, 1<<53 - 1, 1 << 53, 1<<53 + 1, 1e19 - 1, math.MaxUint64}
		for range 10 {
			ws = append(ws, random.Uint64()>>random.IntN(64))
		}
		for _, w := range ws {
			for _, width := range []int{32, 64} {
				if checkDecimal(t, width, w, q) {
					declined++
				}
			}
		}
	}
	if declined > 100 { // of 26,000; about one float64 in 500 lies near a tie
		t.Errorf("the shortcut declined %d ordinary numbers", declined)
	}
}

// The 19-digit numbers on both sides of a tie are the hardest to round.
func TestDecimalBesideTies(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, f := range []struct{ width, precision, least, most int }{{32, 24, -149, 104}, {64, 53, -1074, 971}} {
		top := uint64(1) << f.precision
		for i := range 4000 {
			m, exp := top/2+random.Uint64N(top/2), f.least+random.IntN(f.most-f.least+1)
			switch i % 8 {
			case 0: // subnormal, down to the tie with zero
				m, exp = m>>random.IntN(f.precision+1), f.least
			case 1: // the last of a binade, up to the tie with infinity
				m, exp = top-1, []int{exp, f.most, f.least}[i%3]
			case 2: // few enough digits for the tie itself
				exp = random.IntN(14) - 4
			}
			tie := scaled(2*m+1, 2, exp-1)
			q := int(math.Floor(math.Log10(float64(2*m+1))+float64(exp-1)*math.Log10(2))) - 18
			tie.Mul(tie, scaled(1, 10, -q))
			w := new(big.Int).Quo(tie.Num(), tie.Denom()).Uint64()
			for _, near := range []uint64{w - 1, w, w + 1} {
				checkDecimal(t, f.width, near, q)
			}
		}
	}
}

func TestBinary(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for exp := -1200; exp < 1100; exp++ {
		for _, m := range []uint64{1, 3, 1<<24 + 1, 1<<24 + 3, 1<<25 - 1, 1<<53 + 1, 1<<53 + 3, 1<<54 - 1, 1 << 63, 1<<63 + 1<<10, 1<<63 + 1<<39, random.Uint64()} {
			for _, width := range []int{32, 64} {
				x, sticky := scaled(m, 2, exp), m >= 1<<56 && exp%2 == 0
				if sticky {
					x.Add(x, scaled(1, 2, exp-9))
				}
				want, wantExact := nearest(width, x)
				if got, exact := formats[width].Binary(m, exp, sticky); got != want || exact != wantExact {
					t.Fatalf("Binary(%d, %#x, %d, %v) = %v, %v; want %v, %v", width, m, exp, sticky, got, exact, want, wantExact)
				}
			}
		}
	}
}
