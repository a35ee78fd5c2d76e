package console

import (
	"bytes"
	"unicode"

	"golang.org/x/text/width"
)

// Table prints rows in aligned columns.
func (c *Console) Table(indent string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Columns(Printable(cell)))
		}
	}
	for _, row := range rows {
		c.Printf("%s", indent)
		c.Row(row, widths)
	}
}

// Row prints cells, each padded to its column's width where it has one.
func (c *Console) Row(cells []string, widths []int) {
	line := c.out.AvailableBuffer()
	for i, cell := range cells {
		cell, gap := Printable(cell), 2
		if i < len(widths) {
			gap += max(0, widths[i]-Columns(cell))
		}
		for line = append(line, cell...); gap > 0; gap-- {
			line = append(line, ' ')
		}
	}
	_, _ = c.Write(append(bytes.TrimRight(line, " "), '\n')) // it keeps the error
}

// Columns returns how wide a terminal shows printable text.
func Columns(text string) int {
	n := 0
	for _, r := range text {
		if r <= unicode.MaxASCII {
			n++
		} else if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			n += 2
		} else if !unicode.Is(unicode.Mn, r) {
			n++
		}
	}
	return n
}
