package emit

// groupsOf returns the group of each state, by Moore's algorithm. The groups are numbered
// in the order of their first states.
//
// States of different kinds are never in one group. Next has a row of equal length for
// each state, with the state that each class of characters leads to, or -1.
func groupsOf[Kind comparable](kinds []Kind, next [][]int) []int {
	groups := make([]int, len(kinds))
	ids := map[Kind]int{}
	for state, kind := range kinds {
		if _, known := ids[kind]; !known {
			ids[kind] = len(ids)
		}
		groups[state] = ids[kind]
	}
	refined := make([]int, len(kinds))
	// The first states of the pieces of each group form a list.
	latest, earlier := make([]int, len(kinds)), make([]int, len(kinds))
	for before := len(ids); ; {
		for group := range before {
			latest[group] = -1
		}
		count := 0
		for state, group := range groups {
			first := latest[group]
			for first >= 0 && !leadAlike(next[state], next[first], groups) {
				first = earlier[first]
			}
			if first >= 0 {
				refined[state] = refined[first]
				continue
			}
			earlier[state], latest[group] = latest[group], state
			refined[state] = count
			count++
		}
		if count == before {
			return groups
		}
		groups, refined, before = refined, groups, count
	}
}

func leadAlike(row, other, groups []int) bool {
	for class, to := range row {
		if to != other[class] && (to < 0 || other[class] < 0 || groups[to] != groups[other[class]]) {
			return false
		}
	}
	return true
}
