package diagram

import (
	"fmt"
	"maps"
	"slices"

	"github.com/numlit/numlit/internal/automaton"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/dfa"
	"github.com/numlit/numlit/internal/tags"
)

// row is a kind of literal. It has a character for each of its words, which is their index.
type row = string

// place is where a text leads, with a given part for each of its characters.
type place struct {
	threads string    // a rune for each
	state   int       // of the literals
	part    tags.Part // of the last character
}

// cutter cuts the literals where their parts meet. The threads know the parts, and the
// automaton of the literals knows which texts are refused.
type cutter struct {
	*compile.Program
	literals *dfa.Texts
	threads  []automaton.Thread
	words    *words
	known    map[place][]row
	work     int
}

// The bounds on the places and rows that are found, and on the rows and words that are
// kept. The built-in languages need at most a fifth of each.
const maxWork, maxRows, maxWords = 200_000, 1000, 100

// rowsOf returns the rows that make up the literals, or none if they are too many.
func rowsOf(p *compile.Program, literals *dfa.Texts, w *words) []row {
	c := cutter{Program: p, literals: literals, threads: p.Automaton.Threads(), words: w, known: map[place][]row{}}
	rows := c.rowsAfter(place{threads: "\x00", state: dfa.Start, part: noPart})
	if c.work > maxWork || len(rows) > maxRows || len(w.all) > maxWords {
		return nil
	}
	return rows
}

// noPart is the part of the last character of the empty text.
const noPart = tags.Custom + 1

// rowsAfter returns the rows that may follow if a part ends at a place.
func (c *cutter) rowsAfter(at place) (rows []row) {
	if rows, known := c.known[at]; known || c.work > maxWork {
		return rows
	}
	isFinal := func(thread rune) bool { return c.threads[thread].Final }
	if c.literals.IsFinal(at.state) && slices.ContainsFunc([]rune(at.threads), isFinal) {
		rows = append(rows, "")
	}
	for part := range noPart {
		if part != at.part {
			rows = append(rows, c.rowsWith(part, at)...)
		}
	}
	c.known[at] = rows
	c.work += len(rows)
	return rows
}

// rowsWith returns the rows that start with a part. Each way to go on after it gets one
// word, which has all the texts that it may follow.
func (c *cutter) rowsWith(part tags.Part, first place) (rows []row) {
	texts, complete := dfa.Explore(c.literals.Alphabet, dfa.MaxStates, func(from place, class int) place {
		return c.step(from, class, part)
	}, first)
	if !complete {
		c.work += maxWork
	}
	places := texts.Labels
	c.work += len(places)
	ends := map[row][]int{}
	for i := dfa.Start + 1; i < len(places); i++ {
		for _, rest := range c.rowsAfter(places[i]) {
			ends[rest] = append(ends[rest], i)
		}
	}
	indexes := map[string]rune{}
	for _, rest := range slices.Sorted(maps.Keys(ends)) {
		key := fmt.Sprint(ends[rest])
		if _, known := indexes[key]; !known {
			indexes[key] = c.words.index(part, dfa.Relabel(texts, func(state int, _ place) bool {
				_, isEnd := slices.BinarySearch(ends[rest], state)
				return isEnd
			}))
		}
		rows = append(rows, string(indexes[key])+rest)
	}
	return rows
}

// step takes a character into a part.
func (c *cutter) step(from place, class int, part tags.Part) place {
	state := c.literals.Next(from.state, class)
	if state == dfa.Dead || c.work > maxWork {
		return place{}
	}
	own := c.Automaton.ClassOf(c.literals.Samples[class])
	var threads []rune
	for _, thread := range from.threads {
		for _, next := range c.threads[thread].Next[own] {
			if c.threads[next].Part == part {
				threads = append(threads, rune(next))
			}
		}
	}
	slices.Sort(threads)
	if threads == nil {
		return place{}
	}
	return place{string(slices.Compact(threads)), state, part}
}
