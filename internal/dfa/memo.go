package dfa

// A lexer is quadratic if a rule can read far ahead, fail, and do the same from
// the next token. The cure is that of Reps, "Maximal-munch tokenization in
// linear time": remember the pairs of a state and a place from which nothing
// matched, and stop on meeting one again.
//
// A place is counted from the end of the text, which all of its suffixes share.

// stride is the distance between checkpoints, the only places at which pairs
// are kept. A checkpoint is the first character to start in each stride. So a
// failure is noticed at most one stride late, and a short one is never noted.
const stride = 32

// Memo is what one [Matcher] has found in the suffixes of one text. The zero
// value is empty.
type Memo struct {
	failed  visits   // from which nothing matches
	matched visits   // from which something does
	threads *closure // the NFA's working space
}

// visits is a set of pairs of a state and a checkpoint.
type visits struct {
	pages map[page]uint64 // a bit for each checkpoint
	last  int             // the place nearest to the end
}

// page is 64 checkpoints in a row, for one state.
type page struct{ state, index uint32 }

// isCheckpoint tells whether a character of some size ends at a checkpoint.
func isCheckpoint(place, size int) bool { return place%stride+size >= stride }

func locate(state uint32, place int) (page, uint64) {
	checkpoint := place / stride
	return page{state, uint32(checkpoint / 64)}, 1 << (checkpoint % 64)
}

func (v *visits) has(state uint32, place int) bool {
	page, bit := locate(state, place)
	return v.pages[page]&bit != 0
}

func (v *visits) add(state uint32, place int) {
	if v.pages == nil {
		v.pages = map[page]uint64{}
		v.last = place
	}
	page, bit := locate(state, place)
	v.pages[page] |= bit
	v.last = min(v.last, place)
}

// horizon returns the offset in text from which on there is no visit.
func (v *visits) horizon(text string) int {
	if v.pages == nil {
		return 0
	}
	return len(text) - v.last + 1
}
