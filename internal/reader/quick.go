package reader

import (
	"math/bits"
)

// tally is what Quick has found of a number, besides its leading digits.
type tally struct {
	minus, exponentMinus bool
	writtenBase          uint8
	places, dropped      int32
	exponent             uint32
}

// Quick reads the literal at the start of a text in one pass, and returns its value, its
// length and its shape. It declines, with no shape, a text that has a fault, an end that
// needs a closer look or too many digits, and a few rare shapes. ReadInFull takes those.
//
// It is one function because a call would cost as much as a run of digits does.
func Quick[T Text](t *Tables, text T) (v Value, length int, shape *Shape) {
	if len(text) == 0 {
		return v, 0, nil
	}
	// The first character is most often a digit or a minus. No branch tells those apart,
	// as it would be hard to predict.
	next := t.First[t.Classes[text[0]]]
	if int(next) >= len(t.States) {
		return v, 0, nil
	}
	state := &t.States[next]
	size := uint64(text[0] & state.Mask)
	n := tally{minus: state.Takes == Minus}

	// Each turn takes one mark, or up to eight digits.
	for length = 1; ; {
		if uint(length) >= uint(len(text)) {
			next = state.Next[EndOfText]
			break
		}
		// More decimal digits need no table, and the sooner a branch is decided, the less a
		// wrong guess costs.
		if char := text[length]; char-'0' > 9 || state.Takes != DecimalDigit {
			next = state.Next[t.Classes[char]]
			if int(next) >= len(t.States) {
				break
			}
			state = &t.States[next]
			if state.Takes == Mark {
				length++
				continue
			}
		}

		var w word
		switch {
		case uint(length+8) <= uint(len(text)):
			w = eightAt(text, length)
		case length+4 <= len(text): // the two may overlap
			w = fourAt(text, length) | fourAt(text, len(text)-4).moved(len(text)-4-length)
		default:
			w = fewAt(text, length)
		}

		count := 1
		switch role := state.Takes; {
		case role == DecimalDigit:
			count = w.digitCount(10)
			switch {
			case size < Tens[19-count]:
				size = size*Tens[count] + w.value(count, 10)
			case size < Tens[18]:
				size, count = size*10+w.value(1, 10), 1
			default:
				n.dropped += int32(count)
			}
		case role == HexDigit:
			count = w.hexCount()
			if bits.Len64(size)+4*count > 64 {
				return v, 0, nil
			}
			size = size<<(4*count) | w.hexValue(count)
		case role == OctalDigit && size>>40 == 0:
			count = w.digitCount(8)
			size = size<<(3*count) | w.value(count, 8)
		case role == BinaryDigit && size>>56 == 0:
			count = w.digitCount(2)
			size = size<<count | w.value(count, 2)
		case role == ExponentSign:
			n.exponentMinus = byte(w) != '+'
		case role == ExponentDigit:
			if state.Loops {
				count = w.digitCount(10)
			}
			exponent := uint64(n.exponent)*Tens[count] + w.value(count, 10)
			if exponent > MaxNumeral {
				exponent = MaxNumeral
			}
			n.exponent = uint32(exponent)
		case role == Minus:
			n.minus = true
		case hasWrittenBases && role == WrittenDigit && size>>58 == 0:
			if n.writtenBase == 0 { // the digits so far were the base
				if size < 2 || size > uint64(t.GreatestBase) {
					return v, 0, nil
				}
				n.writtenBase, size = uint8(size), 0
			}
			digit := DigitValue(byte(w))
			if digit >= int(n.writtenBase) {
				return v, 0, nil
			}
			size = size*uint64(n.writtenBase) + uint64(digit)
		case state.Base != 0 && bits.Len64(size)+bits.Len8(state.Base-1) <= 64:
			size = size*uint64(state.Base) + uint64(DigitValue(byte(w)))
		default:
			return v, 0, nil
		}
		length += count
		n.places += int32(count) * int32(state.Place)
	}
	if next < SureEnd || length > MaxLength {
		return v, 0, nil
	}

	shape = state.Shape
	if shape.Whole.Holds(n.minus, size) && n.dropped == 0 {
		return shape.Whole.Value(n.minus, size), length, shape
	}
	exponent := int(n.exponent) * (1 - 2*bit(n.exponentMinus))
	if hasFloats && shape.Float != nil {
		f, exact, isSettled := shape.Float.Format.Decimal(size, exponent+int(n.dropped-n.places), n.dropped > 0)
		if v, ok := shape.Float.Estimated(n.minus, f, exact, isSettled); ok {
			return v, length, shape
		}
	}
	if !shape.Plain || n.dropped > 0 {
		return v, 0, nil
	}
	v, fault := t.byRule(shape, n.minus, size, int(n.places), exponent, int(n.writtenBase))
	if fault != NoFault {
		return v, 0, nil
	}
	return v, length, shape
}

// byRule returns the value of a number that Quick has found.
func (t *Tables) byRule(s *Shape, minus bool, size uint64, places, exponent, writtenBase int) (Value, Fault) {
	if s.IsConstant {
		return s.constant(minus)
	}
	if hasScales && s.Scaled.Holds(minus, size) {
		if whole, isWhole := Rescaled(size*s.Scaled.Times, -places); isWhole {
			return s.Scaled.Type.Short(minus, whole, 0, Exact), NoFault
		}
	}
	if hasRanges {
		if v, ok := s.ValueBeyond(minus, size); ok {
			return v, NoFault
		}
	}
	l := Literal{
		Minus:        minus,
		Base:         int(s.Base),
		ExponentBase: int(s.ExponentBase),
		Leading:      size,
		Places:       places,
		Exponent:     exponent,
		BarePoint:    s.Pointed && places == 0,
		Scale:        s.Scale,
	}
	if hasWrittenBases && writtenBase != 0 {
		l.Base, l.ExponentBase = writtenBase, int(t.ExponentBases[writtenBase])
	}
	return s.Rule.Value(&l)
}
