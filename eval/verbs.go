package eval

import (
	"fmt"
	"math/big"
	"strings"
)

// Format implements [fmt.Formatter]. Flags, width and precision mean what they
// do for Go's own numbers.
//
//   - %v, %s and %q print [Value.String] as a string, so a precision cuts it short
//     and does not round it.
//   - %d, %b, %o, %O, %x and %X take an integer, or a decimal or a rational that
//     is whole. Of these a float takes %b, %x and %X, as a float64 does.
//   - %e, %E, %f, %F, %g and %G take every value, and round its exact digits
//     once, ties to even. Without a precision, %g has the fewest digits that read
//     back for a float, 34 for a rational whose digits never end, and otherwise
//     all of them.
//
// An imaginary value shows its coefficient. A verb that does not suit v prints
// as in %!d(eval.Value=2.5).
func (v Value) Format(s fmt.State, verb rune) {
	text, ok := formatted(v.open(), s, verb)
	if !ok {
		text = fmt.Sprintf("%%!%c(eval.Value=%s)", verb, v.String())
	}
	_, _ = s.Write([]byte(text)) // a Formatter has no way to report a failure
}

func formatted(v number, s fmt.State, verb rune) (text string, ok bool) {
	switch l := v.Type; {
	case verb == 'v' && s.Flag('#'):
		return fmt.Sprintf("eval.Value(%s %s)", l.Name, textOf(v)), true
	case strings.ContainsRune("vsq", verb):
		return fmt.Sprintf(fmt.FormatString(s, verb), textOf(v)), true
	case l.IsBinaryFloat() && strings.ContainsRune("bxXeEfFgG", verb):
		return formatFloat(v, s, verb), true
	case l.Kind != 0 && strings.ContainsRune("eEfFgG", verb):
		return padNumber(s, v.Negative, decimalNotation(v, s, verb)), true
	case l.Kind != 0 && !l.IsBinaryFloat() && strings.ContainsRune("dboOxX", verb):
		x := v.Rat()
		return formatInteger(s, verb, x.Num()), x.IsInt()
	}
	return "", false
}

func formatFloat(v number, s fmt.State, verb rune) string {
	l := v.Type
	isBinary := strings.ContainsRune("bxX", verb)
	switch {
	case isGoFloat(l) && l.Bits == 32:
		return fmt.Sprintf(fmt.FormatString(s, verb), float32(v.Float()))
	case isGoFloat(l) || !v.IsFinite() || v.IsZero():
		return fmt.Sprintf(fmt.FormatString(s, verb), v.Float())
	case isBinary:
		return padNumber(s, v.IsNegative(), binaryNotation(v, s, verb))
	}
	return padNumber(s, v.IsNegative(), decimalNotation(v, s, verb))
}

// binaryNotation writes the size of a finite float with a binary exponent.
func binaryNotation(v number, s fmt.State, verb rune) string {
	mantissa, exponent := binaryParts(v)
	size := new(big.Float).SetPrec(uint(v.Type.Format.Precision))
	size.SetInt(mantissa)
	size.SetMantExp(size, exponent)
	precision, ok := s.Precision()
	if !ok {
		precision = -1
	}
	switch verb {
	case 'b':
		return size.Text('b', precision)
	case 'x':
		return size.Text('x', precision)
	}
	return strings.ToUpper(size.Text('x', precision))
}

// formatInteger follows fmt's rules for an int. A big.Int's own Format differs
// from them in its padding and its prefixes.
func formatInteger(s fmt.State, verb rune, n *big.Int) string {
	base, prefix := radixOf(verb)
	sign := signOf(s, n.Sign() < 0)
	least, hasPrecision := s.Precision()
	switch {
	case hasPrecision && least == 0 && n.Sign() == 0:
		return padWithSpaces(s, "")
	case !hasPrecision:
		least = zeroPaddedWidth(s) - len(sign)
	}
	digits := padWithZeros(new(big.Int).Abs(n).Text(base), least)
	if !s.Flag('#') || base == 8 && digits[0] == '0' {
		prefix = ""
	}
	text := prefix + digits
	switch verb {
	case 'O':
		text = "0o" + text
	case 'X':
		text = strings.ToUpper(text)
	}
	return padWithSpaces(s, sign+text)
}

// radixOf returns an integer verb's base, and the prefix that the flag # adds.
func radixOf(verb rune) (base int, prefix string) {
	switch verb {
	case 'b':
		return 2, "0b"
	case 'o', 'O':
		return 8, "0"
	case 'x', 'X':
		return 16, "0x"
	}
	return 10, ""
}

func signOf(s fmt.State, negative bool) string {
	switch {
	case negative:
		return "-"
	case s.Flag('+'):
		return "+"
	case s.Flag(' '):
		return " "
	}
	return ""
}

// padNumber gives a size its sign and its width.
func padNumber(s fmt.State, negative bool, size string) string {
	sign := signOf(s, negative)
	return padWithSpaces(s, sign+padWithZeros(size, zeroPaddedWidth(s)-len(sign)))
}

// zeroPaddedWidth returns the width if zeros are to fill it, or else zero.
func zeroPaddedWidth(s fmt.State) int {
	width, ok := s.Width()
	if !ok || !s.Flag('0') || s.Flag('-') {
		return 0
	}
	return width
}

func padWithZeros(digits string, width int) string {
	return strings.Repeat("0", max(0, width-len(digits))) + digits
}

func padWithSpaces(s fmt.State, text string) string {
	width, ok := s.Width()
	if !ok || width <= len(text) {
		return text
	}
	spaces := strings.Repeat(" ", width-len(text))
	if s.Flag('-') {
		return text + spaces
	}
	return spaces + text
}
