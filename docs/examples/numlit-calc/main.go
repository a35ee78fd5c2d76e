// Calc evaluates arithmetic on Rust's literals, with every overflow reported.
//
//	go run ./docs/examples/numlit-calc '2 * (3 -1)' '-2**2' '255u8 + 1u8'
package main

import (
	"fmt"
	"math/bits"
	"os"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/host"
	"github.com/numlit/numlit/grammar/rust"
)

type sum struct {
	First product  `parser:"@@"`
	Rest  []addend `parser:"@@*"`
}

type addend struct {
	Pos   lexer.Position
	Op    string  `parser:"@('+' | '-')"`
	Right product `parser:"@@"`
}

type product struct {
	First unary    `parser:"@@"`
	Rest  []factor `parser:"@@*"`
}

type factor struct {
	Pos   lexer.Position
	Op    string `parser:"@('*' | '/')"`
	Right unary  `parser:"@@"`
}

// A minus joins its number, so -128i8 is one literal, unless ** follows: -2**2 is -4.
type unary struct {
	Pos     lexer.Position
	Power   *power `parser:"  (?! '-' ~'(' '**') @@"`
	Negated *unary `parser:"| '-' @@"`
}

type power struct {
	Pos      lexer.Position
	Number   host.Number `parser:"( @@"`
	Group    *sum        `parser:"| '(' @@ ')' )"`
	Exponent *unary      `parser:"( '**' @@ )?"`
}

var (
	numbers = rust.New()
	rules   = lexer.MustSimple([]lexer.SimpleRule{
		host.SimpleRule(numbers),
		{Name: "Mark", Pattern: `\*\*|[-+*/()]`},
		{Name: "blank", Pattern: `\s+`},
	})
	parser = participle.MustBuild[sum](host.Lexer(numbers, rules))

	operations = map[string]func(a, b eval.Value) (eval.Value, error){
		"+": eval.Value.Add, "-": eval.Value.Sub, "*": eval.Value.Mul, "/": eval.Value.Div,
		"**": raise,
	}
)

// raise multiplies in the type of base, by squaring.
func raise(base, exponent eval.Value) (eval.Value, error) {
	n, err := exponent.Uint64()
	if err != nil {
		return eval.Value{}, fmt.Errorf("an exponent must be a whole number from 0 up, not %s", exponent)
	}
	v, err := eval.Of(1).Convert(base.Type())
	for bit := bits.Len64(n) - 1; bit >= 0 && err == nil; bit-- {
		v, err = v.Mul(v)
		if err == nil && n>>bit&1 == 1 {
			v, err = v.Mul(base)
		}
	}
	return v, err
}

// calculation keeps the first error. The operations after it fail as well, on
// an invalid value, and are ignored.
type calculation struct{ err error }

func (c *calculation) check(pos lexer.Position, err error) {
	if err != nil && c.err == nil {
		c.err = fmt.Errorf("%s: %w", pos, err)
	}
}

func (c *calculation) apply(pos lexer.Position, op string, a, b eval.Value) eval.Value {
	v, err := operations[op](a, b)
	c.check(pos, err)
	return v
}

func (c *calculation) sum(s *sum) eval.Value {
	v := c.product(&s.First)
	for _, next := range s.Rest {
		v = c.apply(next.Pos, next.Op, v, c.product(&next.Right))
	}
	return v
}

func (c *calculation) product(p *product) eval.Value {
	v := c.unary(&p.First)
	for _, next := range p.Rest {
		v = c.apply(next.Pos, next.Op, v, c.unary(&next.Right))
	}
	return v
}

func (c *calculation) unary(u *unary) eval.Value {
	if u.Power != nil {
		return c.power(u.Power)
	}
	v, err := c.unary(u.Negated).Neg()
	c.check(u.Pos, err)
	return v
}

func (c *calculation) power(p *power) eval.Value {
	var v eval.Value
	if p.Number != nil {
		v = p.Number.Value()
	} else {
		v = c.sum(p.Group)
	}
	if p.Exponent == nil {
		return v
	}
	return c.apply(p.Pos, "**", v, c.unary(p.Exponent))
}

func calculate(text string) (eval.Value, error) {
	tree, err := parser.ParseString("", text)
	if err != nil {
		return eval.Value{}, err
	}
	var c calculation
	v := c.sum(tree)
	return v, c.err
}

func main() {
	status := 0
	for _, text := range os.Args[1:] {
		if v, err := calculate(text); err != nil {
			fmt.Fprintln(os.Stderr, err)
			status = 1
		} else {
			fmt.Println(v.Type(), v)
		}
	}
	os.Exit(status)
}
