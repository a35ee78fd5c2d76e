package source

import (
	"errors"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// evaluate sets the value or the error of an item that is well formed.
func (p *pass) evaluate(item *Item) {
	v, err := p.dialect.EvalLiteral(item.Literal)
	if item.Context.Typed && v.Type() != p.stated && err == nil {
		v, err = p.types.EvalAs(item.Literal, p.stated)
	}
	if p.mayInfer() && item.Literal.Suffix == "" && isOutOfRange(v, err) {
		if inferred, ok := p.infer(&item.Literal); ok {
			v, err = inferred, nil
		}
	}
	item.Value = v
	if err != nil {
		item.Err = faultOf(err)
	}
}

// negate mends an item's overflow by the minus that stands apart before it, if
// that is enough.
func (p *pass) negate(item *Item) {
	if item.Literal.Sign != "" {
		return
	}
	negative := Item{Literal: item.Literal}
	negative.Literal.Sign = "-"
	p.evaluate(&negative)
	if negative.Err == nil {
		*item = negative
	}
}

// mayInfer reports whether context may give the last literal its type.
func (p *pass) mayInfer() bool {
	if len(p.declared.InferredAfter) > 0 {
		return slices.Contains(p.declared.InferredAfter, p.before.Name)
	}
	return len(p.declared.Inferred) > 0
}

func isOutOfRange(v eval.Value, err error) bool {
	return v.Loss() > eval.Rounded || err != nil && errors.Is(err, ast.ErrOverflow)
}

// infer returns the literal as the first type that context could give it.
func (s *Scanner) infer(lit *ast.Literal) (eval.Value, bool) {
	for _, t := range s.declared.Inferred {
		if (t.Kind() == eval.IntegerKind) != (lit.Form() != ast.Float) {
			continue
		}
		if v, err := s.types.EvalWritten(*lit, t); err == nil && v.Loss() <= eval.Rounded {
			return v, true
		}
	}
	return eval.Value{}, false
}

// tolerate reads a malformed item as the implementation does, if that takes it.
func (s *Scanner) tolerate(item *Item) bool {
	tolerated := s.declared.Tolerated
	if tolerated == nil || !tolerated.Accepts(item.Literal.Text) {
		return false
	}
	lit, _ := tolerated.Parse(item.Literal.Text)
	lit.Pos = item.Literal.Pos
	v, err := tolerated.EvalLiteral(lit)
	if err != nil {
		return false
	}
	*item = Item{Literal: lit, Value: v, Tolerated: true}
	return true
}
