package eval

import "fmt"

// MarshalJSON writes v as a JSON number, in the digits of [Value.String]; a
// rational is written as its decimal, so 3/2 is 1.5. The zero Value is null.
//
// What no JSON number equals is an error: [ErrInexact] for a rational whose
// digits never end, and [ErrType] for infinity, NaN and an imaginary value.
// [Value.MarshalText] takes them all.
func (v Value) MarshalJSON() ([]byte, error) {
	switch kind := v.Type().Kind(); {
	case kind == 0:
		return []byte("null"), nil
	case kind == ImaginaryKind || !v.open().IsFinite():
		return nil, fmt.Errorf("%w: JSON has no number for %s", ErrType, v.text())
	case kind == RationalKind:
		decimal, err := exactly(v.open(), jsonNumberType)
		if err != nil {
			return nil, err
		}
		return appendFixed(decimal, nil), nil
	}
	return []byte(v.String()), nil
}

// jsonNumberType is named for its messages.
var jsonNumberType = BigDecimal("a JSON number")

// MarshalText writes v as [Value.String] does, but with an i after an imaginary
// value. The zero Value is an [ErrType].
func (v Value) MarshalText() ([]byte, error) {
	if v.Type().Kind() == 0 {
		return nil, fmt.Errorf("%w: the zero Value has no text", ErrType)
	}
	return []byte(v.text()), nil
}

func (v Value) text() string {
	if v.Type().Kind() == ImaginaryKind {
		return v.String() + "i"
	}
	return v.String()
}

var errNoTypeToRead = fmt.Errorf(
	"%w: an eval.Value cannot be unmarshalled, as a number does not tell its type; "+
		"decode a string or a json.Number, and evaluate that with a dialect", ErrType)

// UnmarshalJSON reads null as the zero Value. All else is an [ErrType], as a
// number does not tell its type: decode a json.Number, and have a dialect
// evaluate that.
func (v *Value) UnmarshalJSON(data []byte) error {
	if string(data) != "null" {
		return errNoTypeToRead
	}
	*v = Value{}
	return nil
}

// UnmarshalText always fails with [ErrType], for the reason that
// [Value.UnmarshalJSON] gives. It keeps a decoder from skipping v in silence.
func (v *Value) UnmarshalText([]byte) error { return errNoTypeToRead }

// MarshalText returns t's name. A name does not declare a type, so there is no
// way back.
func (t Type) MarshalText() ([]byte, error) { return []byte(t.Name()), nil }
