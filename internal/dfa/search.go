package dfa

// Examples returns, for each state, the first of the shortest texts that lead to it from
// Start. It is empty for Dead, and where no text leads.
func (t *Table[Label, Effect]) Examples() []string {
	examples := make([]string, t.States())
	for queue := []int{Start}; len(queue) > 0; queue = queue[1:] {
		for class, to := range t.Moves(queue[0]) {
			if examples[to] == "" && to != Start {
				examples[to] = examples[queue[0]] + string(t.Samples[class])
				queue = append(queue, to)
			}
		}
	}
	return examples
}

// Ending is a shortest way from a state to a goal.
type Ending struct {
	Text string
	Goal int // Dead if there is no way
}

// Endings returns the ending of each state. Dead is never a goal.
func (t *Table[Label, Effect]) Endings(isGoal func(state int) bool) []Ending {
	type arrival struct{ from, class int }
	arrivals := make([][]arrival, t.States())
	endings := make([]Ending, t.States())
	var queue []int
	for state := Start; state < t.States(); state++ {
		for class, to := range t.Moves(state) {
			if n := len(arrivals[to]); n == 0 || arrivals[to][n-1].from != state {
				arrivals[to] = append(arrivals[to], arrival{state, class})
			}
		}
		if isGoal(state) {
			endings[state].Goal = state
			queue = append(queue, state)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		rest := endings[queue[0]]
		for _, a := range arrivals[queue[0]] {
			if endings[a.from].Goal == Dead {
				endings[a.from] = Ending{string(t.Samples[a.class]) + rest.Text, rest.Goal}
				queue = append(queue, a.from)
			}
		}
	}
	return endings
}
