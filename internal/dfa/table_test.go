package dfa

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

var bits = NewAlphabet([]string{"0", "1"})

// remainders reads a binary numeral. Its places are one more than the remainder so far.
func remainders(divisor, limit int) (*Table[int, None], bool) {
	return Explore(bits, limit, func(from, class int) int {
		digit := bits.Samples[class] - '0'
		if from == 0 || digit != 0 && digit != 1 {
			return 0
		}
		return (2*(from-1)+int(digit))%divisor + 1
	}, 1)
}

func multiples(divisor int) *Texts {
	t, _ := remainders(divisor, MaxStates)
	return Relabel(t, func(_, place int) bool { return place == 1 })
}

func TestBuildKeepsToItsLimit(t *testing.T) {
	for limit, want := range map[int]bool{7: false, 8: true} {
		if table, complete := remainders(7, limit); complete != want || table.States() != limit {
			t.Errorf("with a limit of %d there are %d states, and complete is %t", limit, table.States(), complete)
		}
	}
}

// The binary multiples of m·2ⁿ, for an odd m, need m+n states (Alexeev, "Minimal DFA for
// testing divisibility"). Dead is one more.
func TestMinimalHasTheLeastStates(t *testing.T) {
	for divisor, want := range map[int]int{7: 7, 8: 4, 12: 5, 40: 8} {
		small := multiples(divisor).Minimal()
		if small.States() != want+1 {
			t.Errorf("the multiples of %d have %d states, want %d", divisor, small.States(), want+1)
		}
		for n := range 200 {
			if small.Accepts(strconv.FormatInt(int64(n), 2)) != (n%divisor == 0) {
				t.Errorf("%d is misjudged as a multiple of %d", n, divisor)
			}
		}
	}
}

// trace returns the effects and the labels on the way of a text.
func trace(t *Table[int, int], state int, text string) (seen []int) {
	for _, char := range text {
		seen = append(seen, t.Labels[state], t.Effect(state, t.ClassOf(char)))
		state = t.Next(state, t.ClassOf(char))
	}
	return seen
}

func TestMergingKeepsEveryLabelAndEffect(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 26))
	chars := []rune("abéλ")
	classes := NewAlphabet([]string{"a", "b", "é", "λ"})
	rarely := func(n int) int { return max(0, random.IntN(4*n)-3*n) }
	fewerStates, fewerClasses := 0, 0
	for range 300 {
		places, _ := Build(classes, MaxStates, func(from, class int) (to, effect int) {
			if from == 0 || !slices.Contains(chars, classes.Samples[class]) {
				return 0, 0
			}
			return rarely(5), rarely(2)
		}, 1, 2)
		large := Relabel(places, func(int, int) int { return rarely(2) })
		small := large.Minimal()
		small = small.Over(small.Coarsest())
		fewerStates += large.States() - small.States()
		fewerClasses += len(chars) + 1 - small.End()
		for range 20 {
			start := random.IntN(2)
			text := string([]rune{chars[random.IntN(4)], chars[random.IntN(4)], chars[random.IntN(4)], 'z'})
			if !slices.Equal(trace(small, int(small.Starts[start]), text), trace(large, int(large.Starts[start]), text)) {
				t.Fatalf("%q is read in another way from start %d", text, start)
			}
		}
	}
	if fewerStates <= 0 || fewerClasses <= 0 {
		t.Errorf("%d states and %d classes were merged", fewerStates, fewerClasses)
	}
}

func TestShortestTexts(t *testing.T) {
	five := multiples(5)
	state := five.After("1000") // it leaves 3, as 11 does; 1111 is the next multiple
	if got := five.Examples()[state]; got != "11" {
		t.Errorf("the example is %q", got)
	}
	if got := five.Endings(five.IsFinal)[state]; got != (Ending{"11", Start}) {
		t.Errorf("the ending is %v", got)
	}
}

func TestProbesTellTablesApart(t *testing.T) {
	four, six := multiples(4), multiples(6)
	probes, complete := Probes(four, six)
	kinds := map[[2]bool]bool{}
	for _, text := range probes {
		n, _ := strconv.ParseInt(text, 2, 64)
		kinds[[2]bool{n%4 == 0, n%6 == 0}] = true
	}
	if !complete || len(kinds) != 3 || kinds[[2]bool{}] {
		t.Errorf("the probes %q are of the kinds %v", probes, kinds)
	}
}
