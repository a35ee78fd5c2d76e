package automaton

// op is what Gather does with a character.
type op uint8

const (
	opDecline op = iota
	opSkip
	opSign
	opFraction
	opExponentSign
	opExponent
	opAfterExponent
	// opDigit plus a base is a digit before the point.
	opDigit
)

// mergeOps returns the op of all the arcs, or declines if they differ.
func mergeOps(sources []source) (merged op) {
	for i, s := range sources {
		if i > 0 && s.op != merged {
			return opDecline
		}
		merged = s.op
	}
	return merged
}
