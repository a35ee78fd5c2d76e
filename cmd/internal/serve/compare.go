package serve

import (
	"fmt"
	"strings"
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

	done chan struct{} // closed once the rest may be read
}

type disagreement struct {
	conformance.Disagreement
	Verdicts [2]verdict
}

// comparisonOf compares each pair once, and apart from any request, so that a slow pair
// does not hold up the rest of the page. It is pending unless the rows are soon there.
func (s *shelf) comparisonOf(first *dialect, versus string) *comparison {
	second, err := s.dialect(words(versus))
	if err != nil {
		return &comparison{Problem: err.Error()}
	}
	pair := [2]*dialect{first, second}
	s.mutex.Lock()
	c := s.comparisons[pair]
	if c == nil && s.comparing < mostComparisons {
		c = &comparison{First: first.Name(), Second: second.Name(), done: make(chan struct{})}
		s.comparisons[pair] = c
		s.comparing++
		go s.compare(c, first, second)
	}
	s.mutex.Unlock()
	if c != nil {
		select {
		case <-c.done:
			return c
		case <-time.After(comparisonWait):
		}
	}
	return &comparison{IsPending: true}
}

func (s *shelf) compare(c *comparison, first, second *dialect) {
	defer func() {
		if cause := recover(); cause != nil { // in a user's function
			c.Problem = fmt.Sprint("Comparing these failed: ", cause)
		}
		close(c.done)
		s.mutex.Lock()
		defer s.mutex.Unlock()
		s.comparing--
	}()
	a, b := s.asImplemented(first), s.asImplemented(second)
	rows, err := conformance.Diff(a, b)
	if err != nil {
		c.Problem = err.Error()
	}
	for _, row := range rows {
		row.Reason = strings.NewReplacer(a.Name(), c.First, b.Name(), c.Second).Replace(row.Reason)
		c.Rows = append(c.Rows, disagreement{row, [2]verdict{verdictOf(first.Dialect, row.Input), verdictOf(second.Dialect, row.Input)}})
	}
}

// asImplemented returns the dialect that reads an overflow as d's verdicts do.
func (s *shelf) asImplemented(d *dialect) *grammar.Dialect {
	lenient, err := s.dialect(append(words(d.Name()), string(grammar.Lenient)))
	if err != nil || d.Source().OverflowDenied {
		return d.Dialect
	}
	return lenient.Dialect
}
