package main

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// table prints rows in aligned columns.
func (c *console) table(indent string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], columns(printable(cell)))
		}
	}
	for _, row := range rows {
		c.printf("%s%s\n", indent, align(row, widths))
	}
}

// align pads each cell to its column's width, where it has one.
func align(row []string, widths []int) string {
	var line strings.Builder
	for i, cell := range row {
		cell, gap := printable(cell), 2
		if i < len(widths) {
			gap += max(0, widths[i]-columns(cell))
		}
		line.WriteString(cell)
		line.WriteString(strings.Repeat(" ", gap))
	}
	return strings.TrimRight(line.String(), " ")
}

// columns returns how wide a terminal shows printable text.
func columns(text string) int {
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
