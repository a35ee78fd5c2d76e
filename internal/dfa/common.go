package dfa

import "slices"

// Common returns the alphabet that tells apart whatever either does. The order of the
// two makes no difference.
func Common(a, b *Alphabet) *Alphabet {
	starts := slices.Concat(a.starts, b.starts)
	slices.Sort(starts)
	common := &Alphabet{starts: slices.Compact(starts)}
	known := map[[2]int]uint16{}
	classify := func(r rune) uint16 {
		classes := [2]int{a.ClassOf(r), b.ClassOf(r)}
		if _, ok := known[classes]; !ok {
			known[classes] = uint16(len(common.Samples))
			common.Samples = append(common.Samples, r)
		}
		return known[classes]
	}
	for _, r := range asciiByPreference() {
		common.ascii[r] = classify(r)
	}
	for _, r := range common.starts {
		common.classes = append(common.classes, classify(r))
	}
	return common
}
