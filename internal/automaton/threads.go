package automaton

import "github.com/numlit/numlit/internal/tags"

// Thread is one guess at which part each character of a text belongs to. The
// recognizer's states cannot tell that, as they stand for many guesses.
type Thread struct {
	// Part is that of the last character.
	Part tags.Part
	// Final says that a literal can end here.
	Final bool
	// Next holds the threads that follow, by the recognizer's class.
	Next [][]int
}

// Threads returns the threads that r was made of, with the start first. They know of
// no refusal.
func (r *Recognizer) Threads() []Thread {
	guesses := r.explore()
	threads := make([]Thread, len(guesses.threads))
	for id, t := range guesses.threads {
		next := make([][]int, guesses.alphabet.End())
		for _, a := range guesses.arcs[id] {
			next[a.class] = append(next[a.class], int(a.to))
		}
		threads[id] = Thread{Part: t.part, Final: len(guesses.finals[id]) > 0}
		for _, char := range r.Samples {
			threads[id].Next = append(threads[id].Next, next[guesses.alphabet.ClassOf(char)])
		}
	}
	return threads
}
