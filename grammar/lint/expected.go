package lint

// This file judges a literal by what its key or its call expects.

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/usage"
	"github.com/numlit/numlit/grammar/source"
)

// isCustomary reports whether an item is just what its place expects, however it
// would look elsewhere.
func (c *Checker) isCustomary(item *source.Item, v eval.Value) bool {
	switch place := item.Context.Place; {
	case place == nil || place.Kind == grammar.Amount:
		return false
	case place.Kind == grammar.Infinity:
		return v.Loss() == eval.Infinite
	}
	mode, isMarked := usage.Marked(item.Literal.Text)
	return isMarked && c.panel.someRead(item.Literal.Text, mode)
}

func isDecimalMode(item *source.Item, v eval.Value) bool {
	place := item.Context.Place
	if place == nil || place.Kind != grammar.FileMode && place.Kind != grammar.FileMask {
		return false
	}
	_, isSlip := usage.Slip(place.Kind, item.Literal.Digits)
	_, err := v.Int64()
	return isSlip && err == nil && item.Literal.Base == 10
}

func (c *Checker) wordDecimalMode(w *Warning, item *source.Item) {
	meant, _ := usage.Slip(item.Context.Place.Kind, item.Literal.Digits)
	written, _ := w.Value.Int64()
	w.Msg = fmt.Sprintf("file modes are octal, but this number is decimal, so it gives the mode %#o and not %#o", written, meant)
	w.Hint = fmt.Sprintf("write %s, which changes the value from %d to %d", c.modeSpelling(meant, item.Literal.Suffix), written, meant)
}

// modeSpelling returns a literal for a mode, in octal if the language has that.
func (c *Checker) modeSpelling(mode int64, suffix string) string {
	digits := strconv.FormatInt(mode, 8) + suffix
	prefixed := c.octalPrefix + digits
	switch {
	case c.octalPrefix != "" && c.panel.allRead(prefixed, mode):
		return prefixed
	case c.dialect.Accepts("0"+digits) && c.panel.someRead("0"+digits, mode):
		return "0" + digits
	}
	return strconv.FormatInt(mode, 10) + suffix
}

// withModeHint has the error of a mode whose leading zero the language forbids offer
// only the mode.
func (c *Checker) withModeHint(fault *ast.Error, item *source.Item) *ast.Error {
	mode, isMarked := usage.Marked(item.Literal.Text)
	if !isMarked || item.Context.Place == nil || errors.Is(fault, ast.ErrOverflow) {
		return fault
	}
	hinted := *fault
	hinted.Hint = fmt.Sprintf("write %s for the octal mode", c.modeSpelling(mode, ""))
	return &hinted
}

func hasWrongUnit(item *source.Item) bool {
	place := item.Context.Place
	if place == nil || place.Kind != grammar.Amount {
		return false
	}
	lit, _ := place.Reader.Parse(item.Literal.Text)
	v, err := place.Reader.Eval(item.Literal.Text)
	return err == nil && lit.Suffix != "" && !isLikely(place, v)
}

func wordWrongUnit(w *Warning, item *source.Item) {
	expected, text := item.Context.Place, item.Literal.Text
	reader := expected.Reader
	lit, _ := reader.Parse(text)
	w.Value, _ = reader.Eval(text)
	w.Msg = fmt.Sprintf("as a %s %s, this is %s %s", reader.Name(), w.Value.Type(), w.Value, expected.Unit)

	// The slip is in a letter's case, or in the letter after it.
	suffixes := slices.SortedFunc(maps.Keys(reader.Rules().Scales), func(a, b string) int {
		return cmp.Or(len(b)-len(a), strings.Compare(a, b))
	})
	for _, suffix := range suffixes {
		other := strings.TrimSuffix(text, lit.Suffix) + suffix
		meant, err := reader.Eval(other)
		if err == nil && strings.EqualFold(suffix[:1], lit.Suffix[:1]) && isLikely(expected, meant) {
			w.Hint = fmt.Sprintf("write %s, which changes the value to %s %s", other, meant, expected.Unit)
			break
		}
	}
}

func isLikely(expected *usage.Place, v eval.Value) bool {
	exact, err := v.Rat()
	if err != nil {
		return false
	}
	amount, _ := exact.Float64()
	return amount == 0 || amount >= expected.Least && (expected.Most == 0 || amount <= expected.Most)
}
