package emit

import "testing"

func TestPrune(t *testing.T) {
	const whole = `package p

func RootNumber() int { return table[0].get() + second + seen[key{half: 1}] }

type key struct{ half int }

var seen map[key]int

// lonely calls only itself.
func lonely() { lonely() }

type row struct {
	kept, dropped int
	other         *unused
}

func (r *row) get() int { return r.kept }

func (*row) kept() {}

func (r *row) put() { r.dropped = spare }

type unused struct{}

func (unused) get() int { return spare }

var table = []row{{dropped: spare, kept: one, other: nil}}

const (
	one   = 1
	spare = 2
)

const (
	first = iota
	skipped
	second
)
`
	const want = `package p
func RootNumber() int { return table[0].get() + second + seen[key{half: 1}] }
type key struct{ half int }
var seen map[key]int
type row struct { kept int }
func (r *row) get() int { return r.kept }
var table = []row{{kept: one, }}
const ( one = 1 )
const ( first = iota second )
`
	got := prune(whole, func(name string) bool { return name == "RootNumber" })
	if words(got) != words(want) {
		t.Errorf("got %s, want %s", got, want)
	}
}
