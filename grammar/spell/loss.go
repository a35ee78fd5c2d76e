package spell

import (
	"errors"
	"fmt"

	"github.com/numlit/numlit/eval"
)

// ErrLoss is in [Translate]'s error for a value that is not the number that it was
// made from, if a literal would pass it off as that number.
var ErrLoss = errors.New("the number has changed")

// isChanged reports whether v may not be the number that it was made from. A wrap
// is no change: it is what Java's 0xFFFFFFFF and C's -1u mean.
func (v printed) isChanged() bool { return v.Loss() != eval.Exact && v.Loss() != eval.Wrapped }

// carriesLoss reports whether t would show v as what it is, an approximation.
func (v printed) carriesLoss(t eval.Type) bool {
	return t == v.Type() || isBinaryFloat(t) && isBinaryFloat(v.Type())
}

func (w *writer) lossError(v printed) error {
	return fmt.Errorf("%w to the %s %s (%s), and a literal of %s would hide that", ErrLoss, v.Type(), v.inFull(), v.Loss(), w.dialect.Name())
}

// inFull gives a float more than its shortest digits, which would hide that 0.1 is
// another number.
func (v printed) inFull() string {
	const mostDigits = 60
	if !isBinaryFloat(v.Type()) || !v.isFinite() || v.magnitude().Sign() == 0 {
		return v.brief()
	}
	text := fmt.Sprintf("%.*g", mostDigits, v.Value)
	if f, _ := v.figures(10); len(f.digits) > mostDigits {
		return "of about " + text
	}
	return text
}
