package automaton

// trie follows a text for as long as it is the start of one of some words. A
// thread then needs only a small number to remember it by.
type trie struct {
	next  map[[2]rune]spelled
	words []string // by node; empty where no word ends
}

// spelled is a node of a trie. Zero is the empty text.
type spelled uint16

// astray is the node of every text that starts no word.
const astray spelled = 1

func newTrie(words []string) *trie {
	t := &trie{map[[2]rune]spelled{}, []string{0: "", astray: ""}}
	for _, word := range words {
		var at spelled
		for _, r := range word {
			if t.extend(at, r) == astray {
				t.next[[2]rune{rune(at), r}], t.words = spelled(len(t.words)), append(t.words, "")
			}
			at = t.extend(at, r)
		}
		t.words[at] = word
	}
	return t
}

func (t *trie) extend(at spelled, r rune) spelled {
	if at == astray {
		return astray
	}
	return max(astray, t.next[[2]rune{rune(at), r}])
}
