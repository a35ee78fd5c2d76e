package emit

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/numlit/numlit/internal/reader"
)

// These have the names of the reader's constants.
var (
	roleNames = [...]string{
		reader.DecimalDigit: "DecimalDigit", "HexDigit", "OctalDigit", "BinaryDigit", "LoneDigit", "WrittenDigit",
		"ExponentDigit", "ExponentSign", "Minus", "Doubtful",
	}
	anchorNames  = [...]string{reader.BeforeStop: "BeforeStop", "AtStart", "AfterSign", "AfterStem"}
	verdictNames = [...]string{reader.EndsHere: "EndsHere", "GivesBack", "Spoils", "NoLiteral", "RunsOn"}
)

func (p *printer) printStates() {
	classCount := reader.FirstClass + len(p.Alphabet.Samples)
	noWay := 100 // a power of ten, so that a cell is easy to read
	for noWay < max(len(p.States), len(p.Stops)) {
		noWay = min(10*noWay, reader.NoWay)
	}
	p.printf("\nconst classCount = %d\n\n// row has a cell for each class.\ntype row = [classCount]uint16\n", classCount)
	p.printf("\n// NoWay is more than any state.\nconst NoWay = %d\n\nvar dialect = Tables{\n", noWay)
	p.printClasses(classCount)

	var marks []string
	p.printf("// A cell below %d is the next state. Any other is %[1]d or %d, plus the index of a stop.\n", noWay, 2*noWay)
	p.printf("States: []State{\n")
	for i := reader.Start; i < len(p.States); i++ {
		state := &p.States[i]
		f := p.stateRow(state)
		f.add("Marks", fmt.Sprintf("&marks[%d]", indexIn(&marks, marksRow(state.Marks[:classCount]))))
		p.printf("%d: %s\n", i, inTwoLines(f, fmt.Sprintf("after %q", p.Examples[i]), fields{"Next: " + nextRow(state.Next[:classCount], noWay)}))
	}
	p.printf("},\nFirst: %s,\n", nextRow(p.First[:classCount], noWay))
	p.printStops()
	p.printEnds()
	p.printSettings()
	p.printf("}\n\n// marks has the Marks of the states. Bit n stands for the start of part n, and bit n+1 for its end.\n")
	p.printf("var marks = [...][classCount]uint32{\n")
	for i, row := range marks {
		p.printf("%d: %s,\n", i, row)
	}
	p.printf("}\n\n%s", wideClassFunction(p.Alphabet))
}

// nextRow puts a file's own NoWay in the place of the library's.
func nextRow(next []uint16, noWay int) string {
	cells := make([]int, len(next))
	for class, to := range next {
		cells[class] = int(to)/reader.NoWay*noWay + int(to)%reader.NoWay
	}
	return "row{" + joined(cells) + "}"
}

// printClasses goes class by class, so that it is a legend of the other tables' columns.
func (p *printer) printClasses(classCount int) {
	const perLine = 12
	members := make([]fields, classCount)
	for char, class := range p.Classes[:utf8.RuneSelf] {
		members[class].number(strconv.QuoteRune(rune(char)), int(class))
	}
	p.printf("Classes: [256]uint8{\n")
	for _, f := range members {
		for line := range slices.Chunk(f, perLine) {
			p.printf("%s,\n", strings.Join(line, ", "))
		}
	}
	p.printf("},\nWideClass: wideClass,\n")
}

func (p *printer) stateRow(state *reader.State) (f fields) {
	f.add("Takes", roleNames[state.Takes])
	f.number("Base", int(state.Base))
	f.number("Place", int(state.Place))
	if state.Mask != 0 {
		f.add("Mask", fmt.Sprintf("%#02x", state.Mask))
	}
	f.flag("Loops", state.Loops)
	f.flag("Refused", state.Refused)
	if state.Shape != nil {
		f.add("Shape", fmt.Sprintf("&shapes[%d]", slices.Index(p.shapes, state.Shape)))
	}
	return f
}

func marksRow(byClass []uint32) string {
	var f fields
	for class, marks := range byClass {
		if marks != 0 {
			f.add(strconv.Itoa(class), fmt.Sprintf("%#x", marks))
		}
	}
	return f.String()
}

func (p *printer) printStops() {
	p.printf("Stops: []Stop{\n")
	for i, stop := range p.Stops {
		var f fields
		if stop.Code != "" {
			f.add("Code", strings.Replace(constantFor(stop.Code), "Number", "NumberCode", 1))
		}
		f.text("Msg", stop.Msg)
		f.add("At", anchorNames[stop.At])
		p.printf("%d: %s,\n", i, f)
	}
	p.printf("},\n")
}

func (p *printer) printEnds() {
	p.printf("Ends: Ends{\nRules: []End{\n")
	for i, rule := range p.Ends.Rules {
		var f fields
		f.number("Behind", int(rule.Behind))
		f.number("Ahead", int(rule.Ahead))
		f.add("Verdict", verdictNames[rule.Verdict])
		f.flag("Unpointed", rule.Unpointed)
		f.flag("Unit", rule.Unit)
		p.printf("%s, // %#q before %#q\n", f, p.Patterns[i].Literal, p.Patterns[i].Next)
	}
	p.printf("},\nSides: [][]uint16{\n")
	for i, row := range p.Ends.Sides {
		p.printf("%d: {%s},\n", i, joined(row))
	}
	var f fields
	f.number("Declared", p.Ends.Declared)
	f.number("PointInNumber", int(p.Ends.PointInNumber))
	f.flag("DigitNames", p.Ends.DigitNames)
	p.printf("},\n%s,\n},\n", strings.Join(f, ",\n"))
}

func (p *printer) printSettings() {
	p.printf("Separator: %q,\n", p.Separator)
	if p.Minus != 0 {
		p.printf("Minus: %q,\n", p.Minus)
	}
	if p.features["hasWrittenBases"] {
		p.printf("GreatestBase: %d,\nExponentBases: []uint8{%s},\n", p.GreatestBase, joined(p.ExponentBases))
	}
}
