package host

import (
	"cmp"
	"runtime"
	"slices"
	"sync/atomic"

	"github.com/alecthomas/participle/v2/lexer"
)

// shelfSize is how many parses can be under way before the oldest has to read its
// numbers again.
const shelfSize = 16

// shelf carries readings from the lexer to the parser. Participle hands over only
// tokens, all of which the host can see, so the readings go beside them.
//
// It is a cache. A reading is found by its whole text and position, so one that
// is missing, or that another parse made, changes no result. Nothing tells it
// that a parse has ended, so like a sync.Pool it drops what has gone unused from
// one garbage collection to the next.
type shelf struct {
	slots    [shelfSize]atomic.Pointer[batch]
	newest   atomic.Uint32 // modulo shelfSize
	sweepDue atomic.Bool
}

// batch is the readings of one text, in order.
type batch struct {
	readings []*reading
	idle     atomic.Bool // unused since the last sweep
}

func (s *shelf) put(readings []*reading) {
	slot := s.newest.Add(1) % shelfSize
	s.slots[slot].Store(&batch{readings: readings})
	s.planSweep()
}

// find returns the reading of text at pos, or nil.
func (s *shelf) find(text string, pos lexer.Position) *reading {
	newest := s.newest.Load()
	for age := range uint32(shelfSize) {
		b := s.slots[(newest-age)%shelfSize].Load()
		if b == nil {
			continue
		}
		found := b.find(text, pos)
		if found != nil {
			b.idle.Store(false)
			return found
		}
	}
	return nil
}

func (b *batch) find(text string, pos lexer.Position) *reading {
	i, found := slices.BinarySearchFunc(b.readings, pos.Offset, func(r *reading, offset int) int {
		return cmp.Compare(r.literal.Pos.Offset, offset)
	})
	if !found {
		return nil
	}
	r := b.readings[i]
	if r.literal.Text != text || r.literal.Pos != pos {
		return nil
	}
	return r
}

// sweeper is garbage from the start, so its finalizer runs after a collection.
type sweeper struct{ shelf *shelf }

func (s *shelf) planSweep() {
	if s.sweepDue.CompareAndSwap(false, true) {
		runtime.SetFinalizer(&sweeper{s}, func(w *sweeper) { w.shelf.sweep() })
	}
}

// sweep drops the idle batches. Once none is left, nothing holds the shelf.
func (s *shelf) sweep() {
	s.sweepDue.Store(false)
	for i := range s.slots {
		b := s.slots[i].Load()
		if b == nil {
			continue
		}
		if b.idle.Swap(true) {
			s.slots[i].CompareAndSwap(b, nil)
		} else {
			s.planSweep()
		}
	}
}
