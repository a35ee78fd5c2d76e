package automaton

import (
	"math"
	"unicode/utf8"
)

// A literal is so short that its time goes mostly to branches that the processor
// guesses wrongly. So Gather's loop has no branch but its end: every byte does the
// same arithmetic, with numbers from a table. Splitting the text and then reading
// its parts takes four times as long.

// Gatherer is an exact automaton, laid out to sum a literal's digits.
type Gatherer struct{ table table[gatherStep] }

// gatherStep is what a byte does in a state. A row's last step has the state's
// outcome as its tally.
type gatherStep struct {
	next uint32 // where the next state's row starts
	// The coefficient is multiplied by scale, and gains the bits of the byte's value
	// as a digit that mask has. So does the exponent, by its own two.
	scale, mask                 uint8
	exponentScale, exponentMask uint8
	tally                       tally
}

// tally is several counters in one word, so that one addition serves them all.
type tally uint64

// Each of these is one of a counter. The counters have a byte each, but for the
// last, and Gather takes no text that is long enough to overflow them.
const (
	fractionDigit tally = 1 << (8 * iota)
	exponentDigit
	minus
	exponentMinus
	// share bounds the coefficient. Each digit adds its share of capacity: a 19th
	// in base 10, as 19 digits always fit 64 bits.
	share

	capacity    = 1 << 14
	maxGathered = 255
)

func (t tally) count(one tally) int { return int(uint8(t / one)) }

// Gatherer lays the automaton out. outcomes gives what Gather is to return for each
// shape; a negative one declines it.
func (a *Recognizer) Gatherer(outcomes []int) *Gatherer {
	return &Gatherer{layOut(a, gatherStepOf, func(state int) gatherStep {
		return gatherStep{tally: tally(a.outcome(uint16(state), outcomes) + 1)}
	})}
}

func (a *Recognizer) outcome(state uint16, outcomes []int) int {
	if a.Table.Labels[state] == noShape {
		return -1
	}
	return outcomes[a.Table.Labels[state]]
}

func gatherStepOf(m move, next uint32) gatherStep {
	step := gatherStep{next: next, scale: 1, exponentScale: 1}
	switch {
	case m.op == opDecline:
		step.tally = share * (capacity + 1)
	case m.op == opMinus:
		step.tally = minus
	case m.op == opExponentMinus:
		step.tally = exponentMinus
	case m.op == opExponent:
		step.exponentScale, step.exponentMask = 10, 0xFF
		step.tally = exponentDigit
	case m.op == opFraction:
		step.addDigit(10)
		step.tally += fractionDigit
	case m.op > opDigit:
		step.addDigit(int(m.op - opDigit))
	}
	return step
}

func (s *gatherStep) addDigit(base int) {
	s.scale, s.mask = uint8(base), 0xFF
	// Rounding down cannot let one more digit in, as capacity exceeds 64 × 65.
	mostDigits := int(64 / math.Log2(float64(base)))
	s.tally = share * tally(capacity/mostDigits)
}

// Gather reads text until no literal can go on. If what it has read is a literal, it
// returns the outcome for its shape, and its value as ±coefficient × 10^(exponent -
// places). It declines, with a negative outcome, any other text, and some literals:
// above all, those too long for that form.
func (g *Gatherer) Gather(text string) (outcome int, negative bool, coefficient uint64, exponent, places, length int) {
	text = text[:min(len(text), maxGathered)]
	steps, row, sum := g.table.steps, start*g.table.width, tally(0)
	for ; length < len(text); length++ {
		step := &steps[row+uint32(g.table.columns[text[length]])]
		if step.next == dead {
			break
		}
		row = step.next
		value := DigitValues[text[length]]
		coefficient = coefficient*uint64(step.scale) + uint64(value&step.mask)
		exponent = exponent*int(step.exponentScale) + int(value&step.exponentMask)
		sum += step.tally
	}
	outcome = int(g.table.last(row).tally) - 1
	mayGoOn := length == maxGathered || length < len(text) && text[length] >= utf8.RuneSelf
	if mayGoOn || sum/share > capacity || sum.count(exponentDigit) > 4 {
		outcome = -1
	}
	exponent *= 1 - 2*sum.count(exponentMinus)
	return outcome, sum&minus != 0, coefficient, exponent, sum.count(fractionDigit), length
}

// DigitValues has each byte's DigitValue, and 255 for one that is no digit in any base.
var DigitValues = func() (values [256]uint8) {
	for c := range values {
		values[c] = uint8(DigitValue(rune(c)))
	}
	return values
}()
