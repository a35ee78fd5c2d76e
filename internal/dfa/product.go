package dfa

import "slices"

// Pair is the states to which one text leads in two tables.
type Pair struct{ First, Second uint16 }

// Product runs two tables together, with the effects of the first. It goes on while keep
// holds of their states; a nil keep goes on while either table does. The limit is as for [Build].
func Product[A, B, Effect, Other comparable](first *Table[A, Effect], second *Table[B, Other], limit int, keep func(Pair) bool) (t *Table[Pair, Effect], complete bool) {
	classes := Common(first.Alphabet, second.Alphabet)
	inFirst, inSecond := first.classesOf(classes), second.classesOf(classes)
	return Build(classes, limit, func(from Pair, class int) (Pair, Effect) {
		to := Pair{first.Row(int(from.First))[inFirst[class]], second.Row(int(from.Second))[inSecond[class]]}
		if keep != nil && !keep(to) {
			to = Pair{}
		}
		return to, first.Effect(int(from.First), inFirst[class])
	}, Pair{Start, Start})
}

// maxPairs bounds the product of Probes. Real declarations need about a thousand.
const maxPairs = 1 << 14

// Probes returns, sorted, a shortest text through each move that two tables can make
// together: one that only the first accepts, one that only the second does, and one that
// both do, as far as there are such texts. It reports false if the moves were too many.
func Probes[A, B, Effect, Other comparable](first *Table[A, Effect], second *Table[B, Other]) (probes []string, complete bool) {
	t, complete := Product(first, second, maxPairs, nil)
	examples := t.Examples()
	for _, wanted := range [][2]bool{{true, false}, {false, true}, {true, true}} {
		endings := t.Endings(func(state int) bool {
			at := t.Labels[state]
			return wanted == [2]bool{first.IsFinal(int(at.First)), second.IsFinal(int(at.Second))}
		})
		for state, example := range examples {
			for class, to := range t.Moves(state) {
				if endings[to].Goal != Dead {
					probes = append(probes, example+string(t.Samples[class])+endings[to].Text)
				}
			}
		}
	}
	slices.Sort(probes)
	return slices.Compact(probes), complete
}
