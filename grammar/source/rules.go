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
	if err := checkNames(declared, definition); err != nil {
		return nil, err
	}
	if declared.Escapes.Starts != "" && declared.Escapes.Read == nil {
		return nil, errors.New("its escapes cannot be read: set Escapes.Read")
	}
	types := slices.AppendSeq(slices.Clone(declared.Inferred), maps.Values(declared.TypedAfter))
	if slices.ContainsFunc(types, func(t eval.Type) bool { return t.Kind() == 0 }) {
		return nil, errors.New("an inferred type is invalid: mend its width")
	}
	if _, err := usage.Lookalikes(declared); err != nil {
		return nil, err
	}
	if err := checkOthers(declared.Others); err != nil {
		return nil, err
	}
	options := relex.Options{IsNumber: isNumber, Notable: []string{badNumberRule, declared.Versions.Directive, declared.Versions.End}}
	for i, c := range declared.Conditions {
		condition, err := conditionOf(c)
		if err != nil {
			return nil, fmt.Errorf("condition %d: %w", i+1, err)
		}
		options.Conditions = append(options.Conditions, condition)
		if c.AtLineStart {
			lineStart := relex.Condition{Rule: c.Rule, Behind: `[\r\n]|^` + byteOrderMark + `?`}
			options.Conditions = append(options.Conditions, lineStart)
		}
	}
	return options.Compile(definition), nil
}

func conditionOf(c grammar.Condition) (relex.Condition, error) {
	condition := relex.Condition{Rule: c.Rule, After: c.After, NotAfter: c.NotAfter, Extensions: c.Extensions, Behind: c.Follows, Ahead: c.Before}
	if c.Rule == "" {
		return condition, errors.New("it has no Rule: name one of the lexer's")
	}
	for _, name := range slices.Concat(c.After, c.NotAfter) {
		if relex.IsDropped(name) {
			return condition, fmt.Errorf("%q starts in lower case, so it never counts as the token before: rename it", name)
		}
	}
	return condition, condition.Check()
}

// checkNames reports a token or a state that the lexer lacks.
func checkNames(s grammar.Source, definition *lexer.StatefulDefinition) error {
	tokens := slices.Concat(s.Operands, s.Negations, s.Excuses, s.InferredAfter, slices.Sorted(maps.Keys(s.TypedAfter)), s.Layout.Keys, s.Layout.Bullets)
	tokens = append(tokens, s.Macros.Argument, s.Macros.Definition, s.Escapes.Verbatim, s.Versions.Directive, s.Versions.End)
	for _, c := range s.Conditions {
		tokens = slices.Concat(tokens, []string{c.Rule}, c.After, c.NotAfter)
	}
	for _, name := range tokens {
		if _, ok := definition.Symbols()[name]; !ok && name != "" {
			return fmt.Errorf("%q is no token: name one of the lexer's rules", name)
		}
	}
	for _, name := range s.Layout.Indented {
		if _, ok := definition.Rules()[name]; !ok || name == "Root" {
			return fmt.Errorf("the layout's %q is no state that is pushed: name one of the lexer's", name)
		}
	}
	return nil
}
