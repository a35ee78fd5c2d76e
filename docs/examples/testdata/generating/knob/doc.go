// Package knob reads the numbers that knob.numlit shows.
package knob

//go:generate numlit generate -d knob.numlit -o number.go --test
