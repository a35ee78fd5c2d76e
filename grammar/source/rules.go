package source

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/internal/usage"
	"github.com/numlit/numlit/internal/relex"
)

func isNumber(r lexer.Rule) bool { return r.Name == numberRule }

// compileLexer checks a language's source rules, and builds their lexer.
func compileLexer(declared grammar.Source) (*relex.Rules, error) {
	definition, err := relex.Define(declared.Lexer)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(definition.Rules()["Root"], isNumber) {
		return nil, errors.New(`the state "Root" reads no literals: add the rule {Name: "Number"} to it`)
	}
	for _, name := range declared.Operands {
		if _, ok := definition.Symbols()[name]; !ok {
			return nil, fmt.Errorf("the operand %s is no token: name one of the lexer's rules", name)
		}
	}
	typing := slices.Sorted(maps.Keys(declared.TypedAfter))
	for _, name := range slices.Concat(declared.Negations, declared.Excuses, declared.InferredAfter, typing) {
		if _, ok := definition.Symbols()[name]; !ok {
			return nil, fmt.Errorf("%s is no token: name one of the lexer's rules", name)
		}
	}
	types := slices.AppendSeq(slices.Clone(declared.Inferred), maps.Values(declared.TypedAfter))
	if slices.ContainsFunc(types, func(t eval.Type) bool { return t.Kind() == 0 }) {
		return nil, errors.New("an inferred type is invalid: mend its width")
	}
	if err := checkLayout(declared.Layout, definition); err != nil {
		return nil, err
	}
	if _, err := usage.Lookalikes(declared); err != nil {
		return nil, err
	}
	if err := checkOthers(declared.Others); err != nil {
		return nil, err
	}
	options := relex.Options{IsNumber: isNumber, Notable: []string{badNumberRule}}
	for i, c := range declared.Conditions {
		condition, err := conditionOf(c, definition.Symbols())
		if err != nil {
			return nil, fmt.Errorf("condition %d: %w", i+1, err)
		}
		options.Conditions = append(options.Conditions, condition)
		if c.AtLineStart {
			lineStart := relex.Condition{Rule: c.Rule}
			lineStart.Behind = `[\r\n]|^` + byteOrderMark + `?`
			options.Conditions = append(options.Conditions, lineStart)
		}
	}
	return options.Compile(definition), nil
}

func conditionOf(c grammar.Condition, symbols map[string]lexer.TokenType) (relex.Condition, error) {
	condition := relex.Condition{Rule: c.Rule, After: c.After, NotAfter: c.NotAfter, Extensions: c.Extensions}
	condition.Ahead = c.Before
	condition.Behind = c.Follows
	for i, name := range slices.Concat([]string{c.Rule}, c.After, c.NotAfter) {
		if _, ok := symbols[name]; name == "" && i == 0 || name != "" && !ok {
			return condition, fmt.Errorf("%q is no token: name one of the lexer's rules", name)
		}
		if i > 0 && relex.IsDropped(name) {
			return condition, fmt.Errorf("%q starts in lower case, so it never counts as the token before: rename it", name)
		}
	}
	return condition, condition.Check()
}

func checkLayout(layout grammar.Layout, definition *lexer.StatefulDefinition) error {
	for _, name := range slices.Concat(layout.Keys, layout.Bullets) {
		if _, ok := definition.Symbols()[name]; !ok {
			return fmt.Errorf("the layout's %q is no token: name one of the lexer's rules", name)
		}
	}
	for _, name := range layout.Indented {
		if _, ok := definition.Rules()[name]; !ok || name == "Root" {
			return fmt.Errorf("the layout's %q is no state that is pushed: name one of the lexer's", name)
		}
	}
	return nil
}
