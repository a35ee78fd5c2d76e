package trait

import (
	"math/bits"
	"slices"
)

// index finds texts by their traits.
type index struct {
	all     set
	byTrait map[Trait]set
}

func indexOf(texts []Sample) index {
	words := len(texts)/64 + 1
	x := index{make(set, words), map[Trait]set{}}
	for i, sample := range texts {
		x.all.add(i)
		for _, t := range sample.Traits {
			for _, key := range [...]Trait{t, {Name: t.Name}} {
				if x.byTrait[key] == nil {
					x.byTrait[key] = make(set, words)
				}
				x.byTrait[key].add(i)
			}
		}
	}
	return x
}

func (x index) having(traits []Trait) set {
	found := slices.Clone(x.all)
	for _, t := range traits {
		with := x.byTrait[t]
		found = found[:min(len(found), len(with))]
		for i := range found {
			found[i] &= with[i]
		}
	}
	return found
}

// take removes the texts that have the traits, and returns their indexes.
func (x index) take(traits []Trait) (taken []int) {
	for i, word := range x.having(traits) {
		x.all[i] &^= word
		for ; word != 0; word &= word - 1 {
			taken = append(taken, 64*i+bits.TrailingZeros64(word))
		}
	}
	return taken
}

// set has a bit for each text.
type set []uint64

func (s set) add(i int) { s[i/64] |= 1 << (i % 64) }

func (s set) has(i int) bool { return s[i/64]&(1<<(i%64)) != 0 }

func (s set) size() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}
