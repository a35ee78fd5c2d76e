package tags

// The compiler takes a part's text to be its tokens, in the order written.
// Participle's fields may end up with something else, and this file finds where.
//
// Participle holds back a branch's captures until the branch has matched. But
// whenever a nested struct ends, it stores all that the current branch holds back.
// Such an early capture stays if the branch is then abandoned, and it overtakes
// the captures that outer branches still hold back.

// Storage tells how a grammar's fields may differ from the text that matched.
type Storage uint8

// The kinds of storage, from the best to the worst.
const (
	Faithful Storage = iota
	// Early storage differs only if a branch is abandoned after it took a token.
	Early
	// Unordered storage may overwrite a capture, or put two in the wrong order.
	Unordered
)

// outermost returns what passes a test in the tags of e's own struct, but
// nothing that lies within another find.
func outermost(e *Expr, test func(*Expr) bool) (found []*Expr) {
	switch {
	case test(e):
		return []*Expr{e}
	case e.Op == Struct:
		return nil
	}
	for _, sub := range e.Subs {
		found = append(found, outermost(sub, test)...)
	}
	return found
}

// stores reports whether e puts some part into a field.
func stores(e *Expr) bool { return (e.Op == Capture || e.Op == Struct) && e.parts() != 0 }

// overwrites reports whether a store takes the place of its field's earlier one.
func overwrites(store *Expr) bool { return store.Op == Struct && !store.field.isSlice() }

// audit notes the storage of one struct. It refuses a loop that loses or reorders
// text, as that gives another number than the one written.
func (r *reader) audit(body *Expr) {
	r.Storage = max(r.Storage, storageOf(body))
	for _, loop := range outermost(body, (*Expr).isLoop) {
		repeated := outermost(loop, stores)
		for i, store := range repeated {
			if overwrites(store) {
				r.refuse("the field %s is repeated, and participle keeps only its last match: make it a slice", store.field)
			}
			for _, other := range repeated[:i] {
				if other.field != store.field && other.parts()&store.parts() != 0 {
					r.refuse("the fields %s and %s capture one part in one loop, so the order of its text is lost: repeat one field that has both as branches", other.field, store.field)
				}
			}
		}
	}
}

func storageOf(body *Expr) Storage {
	uses := map[*field]int{}
	for _, store := range outermost(body, stores) {
		uses[store.field]++
		if overwrites(store) && uses[store.field] > 1 {
			return Unordered
		}
	}
	for _, loop := range outermost(body, (*Expr).isLoop) {
		for _, store := range outermost(loop, stores) {
			uses[store.field]++
		}
	}

	var whole branch
	storage := Faithful
	for _, f := range whole.earlyIn(body) {
		if uses[f] > 1 {
			return Unordered
		}
		storage = Early
	}
	return storage
}

// branch is participle's state while it tries a branch.
type branch struct {
	abandonable bool
	heldBack    []*field
}

// earlyIn goes through e, and returns the fields that may be stored early.
func (b *branch) earlyIn(e *Expr) (early []*field) {
	switch e.Op {
	case Capture, Struct:
		if e.Op == Struct && b.abandonable {
			early = b.heldBack
			b.heldBack = nil
		}
		if stores(e) {
			b.heldBack = append(b.heldBack, e.field)
		}
	case Sequence, NonEmpty:
		for _, sub := range e.Subs {
			early = append(early, b.earlyIn(sub)...)
		}
	default:
		for _, sub := range e.Subs {
			inner := branch{abandonable: true}
			early = append(early, inner.earlyIn(sub)...)
			b.heldBack = append(b.heldBack, inner.heldBack...)
		}
	}
	return early
}
