package loads

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// These keep the results from being optimised away.
var (
	SinkFloat float64
	SinkInt   int64
)

// ByStrconv returns a reading of the numbers, already cut out, by package strconv.
func (l *Load) ByStrconv() func() error {
	return func() (err error) {
		for i := 0; i < len(l.Numbers) && err == nil; i++ {
			err = convert(l.Numbers[i].Bare, l.Numbers[i].Float)
		}
		return err
	}
}

func convert(bare string, floatBits int) (err error) {
	if floatBits != 0 {
		SinkFloat, err = strconv.ParseFloat(bare, floatBits)
	} else {
		SinkInt, err = strconv.ParseInt(bare, 0, 64)
	}
	return err
}

// ByHand returns a reading of the list as a usual lexer does it: a loop finds each number's
// end, and strconv converts it. It checks nothing else.
func (l *Load) ByHand() func() error {
	list := l.List()
	return func() (err error) {
		for i, at := 0, 0; i < len(l.Numbers) && err == nil; i++ {
			at += scan(list[at:]) + Gap
			err = convert(l.Numbers[i].Bare, l.Numbers[i].Float)
		}
		return err
	}
}

func scan(text string) (length int) {
	for length = 1; ; length++ {
		switch c := text[length]; {
		case '0' <= c && c <= '9', 'a' <= c|0x20 && c|0x20 <= 'z', c == '_', c == '.', c == '`', c == '#':
		case (c == '-' || c == '+') && (text[length-1]|0x20 == 'e' || text[length-1]|0x20 == 'p'):
		default:
			return length
		}
	}
}

// Timing is how long a way to read takes on a load.
type Timing struct {
	Load        string
	Ratio       float64 // of its time to strconv's
	Nanoseconds float64 // for one number
}

// Time gives the medians of some rounds. The two take turns, so that a change in the
// machine's speed touches both.
func (l *Load) Time(read func() error) (Timing, error) {
	const rounds = 41
	var err error
	timeOf := func(read func() error) float64 {
		start := time.Now()
		if failure := read(); failure != nil {
			err = failure
		}
		return float64(time.Since(start))
	}
	var ratios, times []float64
	for range rounds {
		own := timeOf(read)
		times = append(times, own/float64(len(l.Numbers)))
		ratios = append(ratios, own/timeOf(l.ByStrconv()))
	}
	slices.Sort(ratios)
	slices.Sort(times)
	return Timing{l.Dialect + " " + l.Name, ratios[rounds/2], times[rounds/2]}, err
}

// Summary returns the geometric mean of some timings' ratios, and a line that lists them.
func Summary(timings []Timing) (mean float64, line string) {
	product := 1.0
	var rows []string
	for _, t := range timings {
		product *= t.Ratio
		rows = append(rows, fmt.Sprintf("%s: %.2f (%.0f ns)", t.Load, t.Ratio, t.Nanoseconds))
	}
	return math.Pow(product, 1/float64(len(timings))), strings.Join(rows, ", ")
}
