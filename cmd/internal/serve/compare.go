package serve

import (
	"cmp"
	"fmt"
	"sync"
	"time"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar"
)

const (
	// comparisonWait is enough for most pairs. The slowest take several times as long.
	comparisonWait  = time.Second
	mostComparisons = 2
)

// comparison is how two dialects disagree.
type comparison struct {
	First, Second, Problem string
	Rows                   []disagreement
	// IsPending tells the script to ask again.
	IsPending bool
}

type disagreement struct {
	Text, Difference, Reason string
	Verdicts                 [2]verdict
}

// comparer compares each pair once, and apart from any request, so that a slow pair does
// not hold up the rest of the page.
type comparer struct {
	mutex   sync.Mutex
	known   map[[2]*grammar.Dialect]*comparison
	running int
}

// ask returns a pending comparison unless the real one is soon there.
func (c *comparer) ask(first, second *grammar.Dialect) *comparison {
	pair := [2]*grammar.Dialect{first, second}
	pending := &comparison{IsPending: true}
	c.mutex.Lock()
	if known := c.known[pair]; known != nil || c.running == mostComparisons {
		c.mutex.Unlock()
		return cmp.Or(known, pending)
	}
	c.known[pair] = pending
	c.running++
	c.mutex.Unlock()

	done := make(chan *comparison, 1)
	go func() {
		result := comparisonBetween(first, second)
		c.mutex.Lock()
		defer c.mutex.Unlock()
		c.known[pair] = result
		c.running--
		done <- result
	}()
	select {
	case result := <-done:
		return result
	case <-time.After(comparisonWait):
		return pending
	}
}

func comparisonBetween(first, second *grammar.Dialect) (c *comparison) {
	c = &comparison{First: first.Name(), Second: second.Name()}
	defer func() {
		if cause := recover(); cause != nil { // in a user's function
			c.Problem = fmt.Sprint("Comparing these failed: ", cause)
		}
	}()
	rows, err := conformance.Diff(first, second)
	if err != nil {
		c.Problem = err.Error()
	}
	for _, row := range rows {
		verdicts := [2]verdict{verdictOf(first, row.Input), verdictOf(second, row.Input)}
		c.Rows = append(c.Rows, disagreement{row.Input, row.Difference, row.Reason, verdicts})
	}
	return c
}
