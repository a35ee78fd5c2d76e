package lane

// Append returns number with a run of decimal digits added at its end. It declines
// a run that has anything else. The caller must see to it that the result fits.
func Append(number uint64, run string) (sum uint64, ok bool) {
	for ; len(run) >= 8; run = run[8:] {
		w := load8(run)
		if w.stops() != 0 {
			return 0, false
		}
		number = number*1e8 + w.value()
	}
	if run == "" {
		return number, true
	}
	w := loadShort(run) ^ '0'*ones
	bits := uint(8 * len(run))
	return number*powersOfTen[len(run)] + w.leading(bits), digitBits(w.stops()) == bits
}

// loadShort returns the one to seven bytes of a text, not flipped, by loads that overlap.
func loadShort(text string) word {
	n := len(text)
	if n >= 4 {
		return load4(text) | load4(text[n-4:])<<(uint(8*n-32)&63)
	}
	return word(text[0]) | word(text[n/2])<<(uint(n/2*8)&63) | word(text[n-1])<<(uint(8*n-8)&63)
}
