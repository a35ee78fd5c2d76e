package compile

import (
	"fmt"
	"slices"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
)

// Difference is a grammar.Difference.
type Difference struct {
	Why        string
	Example    string
	Rejects    func(lit ast.Literal, v eval.Value) bool
	Contextual bool
}

// Rejections returns the differences by which the implementation rejects a valid
// literal, whose value is v.
func (p *Program) Rejections(lit ast.Literal, v eval.Value) (found []*Difference) {
	for i := range p.Differences {
		if p.Differences[i].Rejects(lit, v) {
			found = append(found, &p.Differences[i])
		}
	}
	return found
}

// checkDifferences holds each difference to its example.
func (p *Program) checkDifferences() error {
	for i, difference := range p.Differences {
		if difference.Why == "" || difference.Rejects == nil {
			return fmt.Errorf("difference %d is incomplete: set its Why, Example and Rejects", i+1)
		}
		if slices.Contains(p.Inherited, difference.Example) || p.isRefused(difference.Example) {
			continue
		}
		lit, v, ok := p.Read(difference.Example)
		if !ok {
			return fmt.Errorf("the example %.40q of difference %d is no valid literal: mend it, or declare the difference only for the options that allow it", difference.Example, i+1)
		}
		if !difference.Rejects(lit, v) {
			return fmt.Errorf("difference %d does not reject its own example %.40q: mend its Rejects or its Example", i+1, difference.Example)
		}
	}
	return nil
}
