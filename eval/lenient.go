package eval

import (
	"unique"

	"github.com/numlit/numlit/internal/reader"
)

// Leniency is what becomes of a literal that its type cannot hold.
type Leniency struct {
	does reader.Overflow
	// to is the type promoted to, or the last that Truncate tries. bits is as for Wrap or Truncate.
	to   Type
	bits int
	// next is what Then added, if anything.
	next unique.Handle[Leniency]
}

// Infinity makes a float that is too large infinite.
func Infinity() Leniency { return Leniency{does: reader.ToInfinity} }

// Wrap keeps the low bits of an integer whose digits fit in the given width, or
// of any integer if that is zero. A larger one stays an error.
func Wrap(bits int) Leniency { return Leniency{does: reader.Wrap, bits: bits} }

// Truncate keeps the low bits of an integer's digits, 1 to 65,536 of them, and
// then chooses a type anew: the first of the rule's that holds what is left, or
// else the integer type last. [Wrap] never changes the type.
func Truncate(bits int, last Type) Leniency {
	return Leniency{does: reader.Truncate, to: last, bits: bits}
}

// Promote reads the literal as a value of type t instead. If t is a float type
// and too small as well, that is infinity under [Rule.Lenient], and still an
// error under [Rule.Overflow]. [Leniency.Then] gives it another end.
func Promote(t Type) Leniency { return Leniency{does: reader.Promote, to: t} }

// Saturate gives the nearest end of the range, or the rule's Limit.
func Saturate() Leniency { return Leniency{does: reader.Saturate} }

// Then returns a Leniency that tries l, and next for a literal that l gives no value.
// After [Promote], next applies to the type promoted to. So with
// Promote(float).Then(Infinity()) an integer that is too large becomes a float, and
// one too large for that becomes infinite.
func (l Leniency) Then(next Leniency) Leniency {
	switch {
	case l == Leniency{}:
		return next
	case next != Leniency{}:
		l.next = unique.Make(l.rest().Then(next))
	}
	return l
}

// rest returns the steps after the first.
func (l Leniency) rest() Leniency {
	if l.next == (unique.Handle[Leniency]{}) {
		return Leniency{}
	}
	return l.next.Value()
}

// promotions returns the types that l's steps promote to.
func (l Leniency) promotions() (types []Type) {
	for ; l.does != 0; l = l.rest() {
		if l.does == reader.Promote {
			types = append(types, l.to)
		}
	}
	return types
}

// suits reports whether each step can apply, and is reached.
func (l Leniency) suits(rule *Rule) bool {
	for t := rule.lastType(); l.does != 0; l = l.rest() {
		var applies, mayFail bool
		switch l.does {
		case reader.ToInfinity:
			applies = t.layout().IsBinaryFloat()
		case reader.Wrap:
			applies, mayFail = t.Kind() == IntegerKind && 0 <= l.bits && l.bits <= reader.MaxBits, l.bits != 0
		case reader.Truncate:
			applies, mayFail = t.Kind() == IntegerKind && l.to.Kind() == IntegerKind && 1 <= l.bits && l.bits <= reader.MaxBits, l.to.Bits() != 0
		case reader.Promote:
			t = l.to
			applies, mayFail = t.Kind() != 0, t.layout().IsBounded()
		case reader.Saturate:
			applies = t.layout().IsBounded() || rule.Limit != nil
		}
		if !applies || !mayFail && l.rest().does != 0 {
			return false
		}
	}
	return true
}

// appendSteps appends l's steps, of which the first applies to the type on, or for nil to the
// last that was tried. It also returns the type that the last step promotes to, if it does.
func (l Leniency) appendSteps(steps []reader.Step, on *reader.Layout) (_ []reader.Step, promoted *reader.Layout) {
	for ; l.does != 0; l = l.rest() {
		step := reader.Step{Does: l.does, On: on, Bits: l.bits}
		promoted = nil
		switch l.does {
		case reader.Promote:
			on, promoted = l.to.layout(), l.to.layout()
			step.On = on
		case reader.Truncate:
			step.On = l.to.layout()
		}
		steps = append(steps, step)
	}
	return steps, promoted
}
