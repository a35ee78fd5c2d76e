package lane

// Leading is for a number that Read found at the start of text, with the given
// count of digits. It returns its first MaxDigits that count, how many follow
// them, and the number that its last four spell.
func Leading(text string, digits int) (coefficient uint64, dropped int, last uint64) {
	const full = 1e18
	i := asInt(text[0] == '-')
	for ; digits > 0 && coefficient < full; i++ {
		if text[i] != '.' {
			coefficient = coefficient*10 + uint64(flipped(text[i]))
			digits--
		}
	}
	last = coefficient % 10000
	for left := digits; left > 0; i++ {
		if text[i] != '.' {
			last = (last*10 + uint64(flipped(text[i]))) % 10000
			left--
		}
	}
	return coefficient, digits, last
}
