package tags

import "strings"

// String prints the grammar, and a line for each reason not to trust it.
func (g *Grammar) String() string {
	lines := []string{g.Root.String()}
	if g.Storage != Faithful {
		lines = append(lines, "storage: "+g.Storage.String())
	}
	return strings.Join(lines, "\n")
}

func (s Storage) String() string { return [...]string{"faithful", "early", "unordered"}[s] }

// String prints e as one tag, in which each capture names its field.
func (e *Expr) String() string {
	subs := make([]string, len(e.Subs))
	for i, sub := range e.Subs {
		subs[i] = sub.String()
	}
	switch e.Op {
	case Terminal:
		return e.terminalString()
	case Sequence:
		return strings.Join(subs, " ")
	case Choice:
		return "(" + strings.Join(subs, " | ") + ")"
	case Capture:
		return e.field.name + "=" + e.Subs[0].operand()
	case Struct:
		return e.field.name + "={" + subs[0] + "}"
	case Ahead:
		return "(?= " + subs[0] + ")"
	case NotAhead:
		return "(?! " + subs[0] + ")"
	case End:
		return "EOF"
	}
	return e.Subs[0].operand() + modifiers[e.Op]
}

// operand prints e so that an operator beside it applies to all of it.
func (e *Expr) operand() string {
	if e.Op == Sequence || modifiers[e.Op] != "" {
		return "(" + e.String() + ")"
	}
	return e.String()
}

func (e *Expr) terminalString() string {
	switch {
	case e.Text == "" && e.Token == "":
		return "any"
	case e.Text == "":
		return e.Token
	case e.Token == "":
		return "'" + e.Text + "'"
	}
	return "'" + e.Text + "':" + e.Token
}
