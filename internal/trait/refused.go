package trait

// This file explains why one reader refuses literals of another.

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/internal/speller"
)

// Refusal is a reason to refuse literals, and the plainest text that shows it.
type Refusal struct {
	Text, Reason string
}

// Refusals finds the traits that some refused literals have and no taken one has, or
// else few. The taken ones must be a thorough sample. It sorts the refused.
func Refusals(refused, taken []Sample) (found []Refusal) {
	slices.SortFunc(refused, PlainestFirst)
	worth := func(s Suspect) float64 {
		switch {
		case s.Passing == 0 && len(s.Traits) == 1: // the first wins, which is the most basic
			return math.Inf(1)
		case s.Passing == 0:
			return float64(s.Failing)
		}
		return float64(s.Failing) / float64(s.Failing+s.Passing+len(s.Traits)) // of equals, the simpler
	}
	for _, g := range Divide(refused, taken, worth) {
		first := refused[g.Members[0]]
		// Between two texts with the same traits, only the digits or a suffix's own letters can tell.
		hasTwin := slices.ContainsFunc(taken, func(s Sample) bool { return slices.Equal(s.Traits, first.Traits) })
		switch {
		case g.Reason == "":
			found = append(found, Refusal{first.Text, "these digits, or so many of them"})
		case hasTwin && first.indexOf(ownSuffix) < 0:
			found = append(found, Refusal{first.Text, g.Reason + ", with these digits or so many of them"})
		case g.Exceptions > 0:
			found = append(found, Refusal{first.Text, g.Reason + ", in some literals"})
		case slices.Equal(g.traits, []Trait{{Name: prefix}}): // each is a notation of its own
			for _, i := range g.Members {
				reason := prefix + " " + refused[i].spellingOf(prefix)
				if !slices.ContainsFunc(found, func(r Refusal) bool { return r.Reason == reason }) {
					found = append(found, Refusal{refused[i].Text, reason})
				}
			}
		default:
			found = append(found, Refusal{first.Text, g.Reason})
		}
	}
	return found
}

// PlainestFirst orders samples by their length, and then by how much in them could distract.
func PlainestFirst(a, b Sample) int {
	if order := cmp.Or(len(a.Text)-len(b.Text), len(a.Traits)-len(b.Traits)); order != 0 {
		return order
	}
	return cmp.Or(dullness(a.Text)-dullness(b.Text), compareSpellings(a.Text, b.Text))
}

// dullness counts the zeros that start a run of digits, as zero shows little, and
// control characters, which show nothing.
func dullness(text string) (count int) {
	isLeading := true
	for _, r := range text {
		if unicode.IsControl(r) {
			count++
		}
		if r != '0' {
			isLeading = !strings.ContainsRune("123456789_'", r)
		} else if isLeading {
			count++
		}
	}
	return count
}

// WithOtherDigits respells a literal with digits that an automaton may not tell apart:
// zero, leading zeros, the greatest digit of the base, and separators in a row.
func WithOtherDigits(lit ast.Literal) (texts []string) {
	greatest := strconv.FormatInt(int64(lit.Base-1), lit.Base)
	separated := "1" + strings.Repeat(Separator(lit), 2) + "0"
	for _, digits := range []string{"0", "1", "10", "00", "01", "08", "010", greatest, strings.ToUpper(greatest), separated} {
		texts = append(texts,
			speller.Respell(lit, digits, "0", lit.Exponent),
			speller.Respell(lit, digits, "1", lit.Exponent),
			speller.Respell(lit, digits, "1", strings.ReplaceAll(lit.Exponent, "0", "1")))
	}
	return texts
}
