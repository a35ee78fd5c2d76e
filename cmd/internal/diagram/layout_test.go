package diagram

// This file rides trains along the tracks of the finished picture, as a reader's eye would.

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/numlit/numlit/internal/tags"
)

type rect struct {
	X      int    `xml:"x,attr"`
	Y      int    `xml:"y,attr"`
	Width  int    `xml:"width,attr"`
	Height int    `xml:"height,attr"`
	Stroke string `xml:"stroke,attr"`
}

func (r rect) holds(x, y int) bool { return r.X < x && x < r.X+r.Width && r.Y < y && y < r.Y+r.Height }

// train heads right for 1, and left for -1.
type train struct{ x, y, heading int }

// ride is a way on for a train, which may lead through a box.
type ride struct {
	to      train
	entries []string
	part    string
}

// ridesOf returns the ways on from each place, and where the tracks start and end.
func ridesOf(p picture) (rides map[train][]ride, terminals []train) {
	rides = map[train][]ride{}
	join := func(from train, r ride) {
		rides[from] = append(rides[from], r)
		back := train{r.to.x, r.to.y, -r.to.heading}
		r.to = train{from.x, from.y, -from.heading}
		rides[back] = append(rides[back], r)
	}
	for _, track := range strings.Split(p.Path.D, "M") {
		var x, y, length, in, out, down, turn int
		scans := func(format string, into ...any) bool {
			_, err := fmt.Sscanf(track, "%d %d"+format, append([]any{&x, &y}, into...)...)
			return err == nil
		}
		switch {
		case scans("h%d", &length):
			for i := range length {
				join(train{x + i, y, 1}, ride{to: train{x + i + 1, y, 1}})
			}
		case scans("q%d 0 %d %dV%dq0 %d %d", &in, &in, &down, &turn, &down, &out):
			join(train{x, y, in / radius}, ride{to: train{x + in + out, turn + down, out / radius}})
		case scans("v%d", &length):
			terminals = append(terminals, train{x, y + length/2, 1})
		}
	}
	for _, box := range p.Rects {
		if box.Stroke == "" {
			continue
		}
		middle := box.Y + box.Height/2
		r := ride{to: train{box.X + box.Width, middle, 1}, entries: p.wordsIn(box)}
		for _, frame := range p.Rects[1:] {
			if frame.Stroke == "" && frame.holds(box.X, middle) {
				r.part = p.wordsIn(frame)[0]
			}
		}
		join(train{box.X, middle, 1}, r)
	}
	return rides, terminals
}

func (p picture) wordsIn(r rect) (words []string) {
	for _, text := range p.Texts {
		if r.holds(text.X, text.Y) {
			words = append(words, strings.Fields(text.Text)...)
		}
	}
	return words
}

func TestEveryRideSpellsALiteralWithItsParts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, d := range compiled() {
		p := programOf(t, d)
		svg := SVG(p)
		if strings.Contains(string(svg), " times<") {
			continue // a train cannot count
		}
		rides, terminals := ridesOf(parse(t, svg))
		for range 60 {
			var text string
			parts := map[string]string{}
			for at := terminals[0]; at != terminals[1]; {
				if rides[at] == nil {
					t.Fatalf("%s: the track breaks off at %v", d.Name(), at)
				}
				r := rides[at][random.IntN(len(rides[at]))]
				at = r.to
				if r.entries != nil {
					piece := spell(r.entries[random.IntN(len(r.entries))], random)
					text += piece
					parts[r.part] += piece
				}
			}
			if !d.Accepts(text) && !isBadlyBased(p, text) {
				t.Fatalf("%s: %q is drawn, but is no literal", d.Name(), text)
			}
			want, _ := p.Automaton.Match(text)
			for part := tags.Sign; part < noPart; part++ {
				if got := parts[strings.ToLower(part.String())]; got != want[part] {
					t.Fatalf("%s: the %s of %q is drawn as %q, want %q", d.Name(), part, text, got, want[part])
				}
			}
		}
	}
}

// spell returns a text that an entry stands for.
func spell(entry string, random *rand.Rand) string {
	chars := []rune(entry)
	switch {
	case chars[0] == '†': // C++'s letters
		return "é"
	case len(chars) == 3 && chars[1] == '–':
		return string(chars[0] + random.Int32N(chars[2]-chars[0]+1))
	}
	return entry
}
