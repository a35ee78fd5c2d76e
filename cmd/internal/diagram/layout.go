package diagram

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/internal/tags"
)

// Lengths, in pixels.
const (
	radius     = 8 // of a bend
	gap        = 8
	lineHeight = 16
	charWidth  = 9
	smallWidth = 7 // of a character in a caption
)

// hues tint the frames. They are faint enough for either background.
var hues = [noPart]string{
	tags.Sign: "#e5484d", tags.Width: "#12a594", tags.Base: "#8e4ec6", tags.Prefix: "#8e4ec6",
	tags.Digits: "#0090ff", tags.Point: "#8b8d98", tags.Fraction: "#30a46c", tags.Exponent: "#f76b15",
	tags.Suffix: "#d6409f", tags.Scale: "#12a594", tags.Constant: "#d4a000", tags.Custom: "#d4a000",
}

// figure is a piece of track, which is entered and left at the same height.
type figure struct {
	width, above, below int
	// draw takes the place of the track's left end.
	draw func(x, y int)
}

// canvas collects what the figures draw.
type canvas struct {
	shapes, tracks   strings.Builder
	notes, footnotes []string
}

// figureOf lays a tree out. A track on the way back of a loop runs backward.
func (c *canvas) figureOf(t *tree, backward bool) figure {
	var subs []figure
	for i, sub := range t.subs {
		subs = append(subs, c.figureOf(sub, backward != (t.kind == loop && i == 1)))
	}
	switch t.kind {
	case sequence:
		return c.row(subs...)
	case choice, option:
		return c.branches(subs, t.kind == option)
	case frame:
		return c.frame(t.part, subs[0])
	case loop:
		return c.rounds(t, subs[0], subs[1], backward)
	}
	return c.box(c.entriesOf(t))
}

func (c *canvas) track(x, y int, path string, lengths ...any) {
	fmt.Fprintf(&c.tracks, "M%d %d%s", x, y, fmt.Sprintf(path, lengths...))
}

// bend draws a track that leaves a place sideways, turns up or down, and comes to a new
// height. It comes in and goes out to the right for 1, and to the left for -1.
func (c *canvas) bend(x, y, newY, in, out int) {
	down := radius
	if newY < y {
		down = -radius
	}
	c.track(x, y, "q%d 0 %[1]d %dV%dq0 %[2]d %[4]d %[2]d", in*radius, down, newY-down, out*radius)
}

// place draws a figure at an indent within a wider stretch of track.
func (c *canvas) place(f figure, x, y, indent, width int) {
	if indent > 0 {
		c.track(x, y, "h%d", indent)
	}
	f.draw(x+indent, y)
	if rest := width - indent - f.width; rest > 0 {
		c.track(x+width-rest, y, "h%d", rest)
	}
}

func (c *canvas) caption(x, y int, anchor, text string) {
	fmt.Fprintf(&c.shapes, `<text x="%d" y="%d" font-size="11" text-anchor="%s">%s</text>`+"\n", x, y, anchor, escape(text))
}

// terminated adds the marks at which every track starts and ends.
func (c *canvas) terminated(f figure) figure {
	mark := figure{width: gap / 2, above: gap, below: gap, draw: func(x, y int) {
		c.track(x, y-gap, "v%dm%d 0v-%[1]d", 2*gap, gap/2)
		c.track(x, y, "h%d", gap/2)
	}}
	return c.row(mark, f, mark)
}

func (c *canvas) box(entries []string) figure {
	const mostColumns = 24
	lines := wrap(entries, mostColumns)
	half := (len(lines)*lineHeight + gap) / 2
	f := figure{above: half, below: half}
	for _, line := range lines {
		f.width = max(f.width, columnsOf(line)*charWidth+2*gap-2)
	}
	f.draw = func(x, y int) {
		fmt.Fprintf(&c.shapes, `<rect class="paper" x="%d" y="%d" width="%d" height="%d" rx="6" fill="#fff" stroke="currentColor"/>`+"\n", x, y-half, f.width, 2*half)
		for i, line := range lines {
			fmt.Fprintf(&c.shapes, `<text x="%d" y="%d" font-weight="bold">%s</text>`+"\n", x+f.width/2, y-half+(i+1)*lineHeight, escape(line))
		}
	}
	return f
}

func (c *canvas) frame(part tags.Part, inner figure) figure {
	name := strings.ToLower(part.String())
	const pad = 6
	f := figure{width: max(inner.width+2*pad, len(name)*smallWidth+gap), above: inner.above + lineHeight + 2, below: inner.below + pad}
	f.draw = func(x, y int) {
		fmt.Fprintf(&c.shapes, `<rect x="%d" y="%d" width="%d" height="%d" rx="6" fill="%s" fill-opacity=".2"/>`+"\n", x, y-f.above, f.width, f.above+f.below, hues[part])
		c.caption(x+f.width/2, y-f.above+12, "middle", name)
		c.place(inner, x, y, (f.width-inner.width)/2, f.width)
	}
	return f
}

func (c *canvas) row(items ...figure) (f figure) {
	for i, item := range items {
		f.width += item.width + min(i, 1)*gap
		f.above = max(f.above, item.above)
		f.below = max(f.below, item.below)
	}
	f.draw = func(x, y int) {
		for i, item := range items {
			indent := min(i, 1) * gap
			c.place(item, x, y, indent, indent+item.width)
			x += indent + item.width
		}
	}
	return f
}

// branches has the first on the track, the others below it, and any bypass above.
func (c *canvas) branches(branches []figure, bypass bool) figure {
	f := figure{above: branches[0].above, below: branches[0].below}
	inner := branches[0].width
	drops := []int{0}
	for _, branch := range branches[1:] {
		inner = max(inner, branch.width)
		drop := f.below + gap + branch.above
		drops = append(drops, drop)
		f.below = drop + branch.below
	}
	if bypass {
		f.above = max(f.above+gap, 2*radius)
		branches = append(branches, c.row())
		drops = append(drops, -f.above)
	}
	f.width = inner + 4*radius
	f.draw = func(x, y int) {
		c.place(branches[0], x, y, 2*radius, f.width)
		for i := 1; i < len(branches); i++ {
			c.bend(x, y, y+drops[i], 1, 1)
			c.place(branches[i], x+2*radius, y+drops[i], 0, inner)
			c.bend(x+f.width, y, y+drops[i], -1, -1)
		}
	}
	return f
}

// rounds lays out a loop. One box that may be passed by goes on the way back.
func (c *canvas) rounds(t *tree, body, back figure, backward bool) figure {
	least := max(t.least, 1)
	var count string
	switch {
	case least == t.most:
		count = fmt.Sprintf("%d times", least)
	case t.most >= 0:
		count = fmt.Sprintf("%d to %d times", least, t.most)
	case least > 1:
		count = fmt.Sprintf("%d or more times", least)
	case t.least == 0 && len(t.subs[0].subs) == 0:
		return c.loop(back, body, "", backward)
	}
	f := c.loop(body, back, count, backward)
	if t.least == 0 {
		return c.branches([]figure{f}, true)
	}
	return f
}

func (c *canvas) loop(body, back figure, count string, backward bool) figure {
	inner := max(body.width+gap/2, back.width, len(count)*smallWidth)
	drop := max(body.below+gap+back.above, 3*radius)
	const side = radius + gap/2
	f := figure{width: inner + 2*side, above: body.above, below: drop + back.below}
	if count != "" {
		f.below += lineHeight
	}
	f.draw = func(x, y int) {
		c.place(body, x, y, (f.width-body.width)/2, f.width)
		c.bend(x+side, y, y+drop, -1, 1)
		c.place(back, x+side, y+drop, (inner-back.width)/2, inner)
		c.bend(x+side+inner, y, y+drop, 1, -1)
		rising := x + side - radius
		if backward {
			rising = x + side + inner + radius
		}
		c.track(rising-3, y+drop/2+3, "l3-5 3 5")
		if count != "" {
			c.caption(x+f.width/2, y+f.below-3, "middle", count)
		}
	}
	return f
}
