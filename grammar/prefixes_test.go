package grammar_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/numlit/numlit/grammar"
)

func TestALexersPrefixesAreParsePrefixs(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	runs := []string{"1", "0", "1_", "a"}
	marks := []string{".", "x", "`", "0x", "0b", "e+", "-", " ", "é", "2", "$"}
	letters := grammar.New[prefixed](with(spec(`P=\$ D=[0-9a-f]+`, integers), func(s *grammar.Spec) {
		s.Bases = map[string]int{"$": 16}
	}))
	for _, d := range []*grammar.Dialect{lookup(t, "wolf"), letters} {
		for range 20 {
			text := ""
			for range 4 {
				text += marks[random.IntN(len(marks))]
				text += strings.Repeat(runs[random.IntN(len(runs))], random.IntN(300))
			}
			parseAt := grammar.Program(d).Cursor(text).ParseAt
			for offset := range text {
				got, gotLength, gotErr := parseAt(offset)
				if offset > 0 && strings.Contains("012_abe", text[offset-1:offset]) && gotLength == 0 {
					continue // within a long name, it need find no number
				}
				want, wantLength, wantErr := d.ParsePrefix(text[offset:])
				if got != want || gotLength != wantLength || (gotErr == nil) != (wantErr == nil) {
					t.Fatalf("%q at %d gives %d, %v; want %d, %v", text, offset, gotLength, gotErr, wantLength, wantErr)
				}
			}
		}
	}
}
