package grammar

// Alphabet returns a character of each class that d's automaton tells apart.
func Alphabet(d *Dialect) []rune {
	m, err := d.build()
	if err != nil {
		panic(err)
	}
	return m.automaton.Alphabet()
}
