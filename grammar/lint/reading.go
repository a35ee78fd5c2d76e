package lint

import (
	"fmt"
	"math"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/source"
)

// longestShown is the most bits of a whole number that a message prints in full. No hint
// is longer, even in hexadecimal.
const longestShown = 4 * longestHint

// reading is what one reader makes of a text: a number, or else a string.
type reading struct {
	value    eval.Value
	isNumber bool
}

// readingOf returns that of an item's own dialect.
func readingOf(item *source.Item, v eval.Value) reading {
	return reading{value: v, isNumber: !item.Foreign}
}

// equal reports whether both are the same number, of whatever types, or strings.
func (r reading) equal(other reading) bool {
	if !r.isNumber || !other.isNumber {
		return r.isNumber == other.isNumber
	}
	x, xErr := r.value.Coefficient().Float64()
	y, yErr := other.value.Coefficient().Float64()
	if xErr == nil && yErr == nil {
		return x == y || math.IsNaN(x) && math.IsNaN(y)
	}
	exactX, xErr := r.value.Coefficient().Rat()
	exactY, yErr := other.value.Coefficient().Rat()
	return xErr == nil && yErr == nil && exactX.Cmp(exactY) == 0
}

// isLong reports whether v is an integer of too many digits to be any help.
func isLong(v eval.Value) bool {
	if v.Type().Kind() != eval.IntegerKind {
		return false
	}
	whole, err := v.BigInt()
	return err == nil && whole.BitLen() > longestShown
}

func (r reading) String() string {
	switch {
	case !r.isNumber:
		return "a string"
	case isLong(r.value):
		return fmt.Sprintf("a very large %s", r.value.Type())
	}
	return fmt.Sprintf("the %s %s", r.value.Type(), r.value)
}

// isRoundedFrom reports whether r is only as near as its type gets to the other.
func (r reading) isRoundedFrom(other reading) bool {
	return r.isNumber && other.isNumber && r.value.Loss() != eval.Exact && other.value.Loss() == eval.Exact
}

// beside is String, but has all the digits of a float that is rounded from the
// other reading, as its shortest spelling may be that very number.
func (r reading) beside(other reading) string {
	if !r.isRoundedFrom(other) {
		return r.String()
	}
	whole, err := r.value.BigInt()
	if err != nil || whole.BitLen() > longestShown {
		return r.String()
	}
	return fmt.Sprintf("the %s %s", r.value.Type(), whole)
}
