package lane

// A number is so short that its time goes mostly to branches that the processor
// guesses wrongly. So a sign costs no branch, and a run of digits one for every
// eight.

// MaxDigits is how many digits always fit a coefficient.
const MaxDigits = 19

var powersOfTen = [8]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7}

// Read reads as much of text as is a plain number: ±coefficient × 10^exponent, in
// length bytes. If it has more than MaxDigits digits, the coefficient is
// meaningless, and [Leading] gives one.
func Read(text string) (form Form, coefficient uint64, exponent, digits, length int) {
	if text == "" {
		return None, 0, 0, 0, 0
	}
	sign := asInt(text[0] == '-')
	form = Form(sign)

	var w word
	switch n := len(text); {
	case n >= 8:
		w = loadFrom(text, sign)
	case n >= 4:
		w = (load4(text)|load4(text[n-4:])<<(uint(8*n-32)&63))>>(uint(8*sign)&63) ^ '0'*ones
	default:
		w = word(text[0]) | word(text[n/2])<<(uint(n/2*8)&63) | word(text[n-1])<<(uint(8*n-8)&63)
		w = w>>(uint(8*sign)&63) ^ '0'*ones
	}
	stops := w.stops()
	if stops&0x80 != 0 || w&0xFF|stops&0x8000 == 0 { // no digit, or a zero and another
		return None, 0, 0, 0, 0
	}

	var next byte
	if later := stops & (stops - 1); stops == 0 {
		coefficient, length, next = run(text, sign+8, w.value())
	} else if whole := digitBits(stops); byte(w>>(whole&63)) != flipped('.') || later == 0 || digitBits(later) == whole+8 {
		coefficient = w.leading(whole)
		length = sign + int(whole/8)
		next = flipped(byte(w >> (whole & 63)))
	} else { // the fraction ends in this word too, so close up the point
		end := digitBits(later)
		below := word(1)<<(whole&63) - 1
		coefficient = (w&below | w>>8&^below).leading(end - 8)
		length = sign + int(end/8)
		exponent = int(whole/8) + 1 - int(end/8)
		form |= Pointed
		next = flipped(byte(w >> (end & 63)))
	}
	if next == '.' && form&Pointed == 0 && length+1 < len(text) && flipped(text[length+1]) <= 9 {
		start := length + 1
		coefficient, length, next = run(text, start, coefficient)
		exponent = start - length
		form |= Pointed
	}
	digits = length - sign - int(form&Pointed/Pointed)
	if next|0x20 != 'e' {
		return form, coefficient, exponent, digits, length
	}
	marks, power, length := readExponent(text, length)
	return form | marks, coefficient, exponent + power, digits, length
}

// run adds the digits from an offset to a number, in a text of at least eight
// bytes. It returns where they end, and the byte there or zero. It gives up soon
// after MaxLength.
func run(text string, offset int, number uint64) (sum uint64, end int, next byte) {
	for ; offset <= MaxLength; offset += 8 {
		w := loadFrom(text, offset)
		if stops := w.stops(); stops != 0 {
			bits := digitBits(stops)
			return number*powersOfTen[bits/8&7] + w.leading(bits), offset + int(bits/8), flipped(byte(w >> (bits & 63)))
		}
		number = number*1e8 + w.value()
	}
	return number, offset, 0
}

// readExponent reads from the 'e' or 'E' at an offset, up to four digits. Where
// there are none or more, it reads nothing.
func readExponent(text string, offset int) (marks Form, power, end int) {
	var w word
	if len(text) >= 8 {
		w = loadFrom(text, offset+1)
	} else {
		for i := len(text) - 1; i > offset; i-- {
			w = w<<8 | word(text[i])
		}
		w ^= '0' * ones
	}
	plus := asInt(byte(w) == flipped('+'))
	minus := asInt(byte(w) == flipped('-'))
	w >>= uint(8*(plus|minus)) & 63
	bits := digitBits(w.stops())
	if bits == 0 || bits > 32 {
		return 0, 0, offset
	}
	marks = LowerExponent << asInt(text[offset] == 'E')
	marks |= ExponentPlus*Form(plus) | ExponentMinus*Form(minus)
	power = int(w.leading(bits)) * (1 - 2*minus)
	return marks, power, offset + 1 + (plus | minus) + int(bits/8)
}
