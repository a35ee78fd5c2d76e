package trait

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Suspect is one trait or two that a fault may hang on. A trait without its spelling
// stands for every spelling.
type Suspect struct {
	Traits []Trait
	// Failing and Passing count the texts that have the traits, of AllFailing and AllPassing.
	// A text that is in a group already does not count.
	Failing, Passing, AllFailing, AllPassing int
}

// Share returns the part of the texts with the traits that fail.
func (s Suspect) Share() float64 { return float64(s.Failing) / float64(s.Failing+s.Passing) }

// Worth weighs a suspect. One that is worth nothing is ruled out.
type Worth func(Suspect) float64

// Group is failing texts that are laid to the same traits.
type Group struct {
	Reason     string  // empty for the texts that no trait sets apart
	Members    []int   // indexes of failing texts, in order
	Exceptions int     // how many passing texts have the traits too
	traits     []Trait // without their spellings
}

// Divide groups failing texts, which come plainest first. It lays the first to the
// worthiest suspect among its own traits, together with every other text that has those,
// and goes on with the rest. What one Worth leaves over goes to the next. Suspects that
// differ only in spelling share a group.
func Divide(failing, passing []Sample, worths ...Worth) (groups []Group) {
	fails, passes := indexOf(failing), indexOf(passing)
	for _, worth := range worths {
		unexplained := map[string]bool{} // by traits, which many texts have in common
		for i, first := range failing {
			if !fails.all.has(i) || unexplained[fmt.Sprint(first.Traits)] {
				continue
			}
			if best, found := worthiest(first.Traits, fails, passes, worth); found {
				groups = join(groups, best, fails.take(best.Traits))
			} else {
				unexplained[fmt.Sprint(first.Traits)] = true
			}
		}
	}
	for i := range groups {
		g := &groups[i]
		g.Members = append(g.Members, fails.take(g.traits)...) // any that are left, in other spellings
		slices.Sort(g.Members)
		g.Reason = g.reason(failing)
	}
	if rest := fails.take(nil); len(rest) > 0 {
		groups = append(groups, Group{Members: rest})
	}
	return groups
}

func worthiest(traits []Trait, fails, passes index, worth Worth) (best Suspect, found bool) {
	allFailing, allPassing := fails.all.size(), passes.all.size()
	most := 0.0
	for _, suspected := range onesAndTwos(traits) {
		s := Suspect{suspected, fails.having(suspected).size(), passes.having(suspected).size(), allFailing, allPassing}
		if w := worth(s); w > most {
			best, most = s, w
		}
	}
	return best, most > 0
}

// onesAndTwos returns each trait, without its spelling and with it, and then each pair.
func onesAndTwos(traits []Trait) (suspects [][]Trait) {
	for _, t := range traits {
		suspects = append(suspects, []Trait{{Name: t.Name}})
		if t.Spelling != "" {
			suspects = append(suspects, []Trait{t})
		}
	}
	ones := suspects
	for i, first := range ones {
		for _, second := range ones[i+1:] {
			if first[0].Name != second[0].Name {
				suspects = append(suspects, slices.Concat(first, second))
			}
		}
	}
	return suspects
}

// join adds a suspect's texts to the group for its traits, which may be new.
func join(groups []Group, s Suspect, members []int) []Group {
	var traits []Trait
	for _, t := range s.Traits {
		traits = append(traits, Trait{Name: t.Name})
	}
	at := slices.IndexFunc(groups, func(g Group) bool { return slices.Equal(g.traits, traits) })
	if at < 0 {
		return append(groups, Group{Members: members, Exceptions: s.Passing, traits: traits})
	}
	groups[at].Members = append(groups[at].Members, members...)
	groups[at].Exceptions += s.Passing
	return groups
}

// Fits reports whether a text has the group's traits, in any spelling.
func (g Group) Fits(s Sample) bool {
	return !slices.ContainsFunc(g.traits, func(t Trait) bool { return s.indexOf(t.Name) < 0 })
}

// reason names each of a group's traits with the spellings that its members have.
func (g Group) reason(failing []Sample) string {
	var phrases []string
	for _, t := range g.traits {
		var spellings []string
		for _, i := range g.Members {
			spellings = append(spellings, failing[i].spellingOf(t.Name))
		}
		slices.SortFunc(spellings, compareSpellings)
		phrases = append(phrases, strings.TrimSpace(t.Name+" "+list(slices.Compact(spellings))))
	}
	return strings.Join(phrases, " and ")
}

func list(spellings []string) string {
	const most = 6
	if len(spellings) > most {
		spellings = append(spellings[:most-1], fmt.Sprint(len(spellings)-most+1, " more"))
	}
	last := len(spellings) - 1
	if last == 0 {
		return spellings[0]
	}
	return strings.Join(spellings[:last], ", ") + " or " + spellings[last]
}

// compareSpellings puts the shorter first, and small letters before capitals.
func compareSpellings(a, b string) int {
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	for i := range len(a) {
		x, y := rune(a[i]), rune(b[i])
		if x != y {
			return cmp.Or(cmp.Compare(unicode.SimpleFold(x), unicode.SimpleFold(y)), cmp.Compare(x, y))
		}
	}
	return 0
}
