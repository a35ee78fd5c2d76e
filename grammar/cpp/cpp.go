// Package cpp declares the numeric literals of C++23, on x86-64 Linux.
package cpp

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/c"
)

// suffix is any name but one that starts with an e, which is an exponent's.
const suffix = `(_|[^\PLeE])[\w\pL]*`

// keyword lists those that an expression can follow.
const keyword = `(and|bitand|bitor|case|co_return|co_yield|compl|else|not|not_eq|or|return|throw|xor)\b`

// New returns the dialect. Its one option is [grammar.Lenient].
//
// A literal with a user-defined suffix, such as 5_km, has the value that a cooked
// literal operator is given. [ast.Literal.Suffix] tells which operator that is. A
// minus negates that value, and never wraps it: -5_km is the __int128 -5.
func New(options ...grammar.Option) *grammar.Dialect {
	return c.New(options...).Derive("cpp", func(s *grammar.Spec) {
		setPattern(s.Lexer, "IntegerSuffix", suffix)
		setPattern(s.Lexer, "FloatSuffix", suffix)
		s.Types.Literals = typeRules(s.Types.Literals)
		s.Source.Extensions = strings.Fields(".cc .cpp .cxx .c++ .hh .hpp .hxx .h++ .inl .ipp .tcc .tpp .cppm .ixx")
		setPattern(s.Source.Lexer, "Keyword", keyword)
		// Every suffix is read, so none excuses a malformed number.
		s.Source.Excuses = slices.DeleteFunc(s.Source.Excuses, func(rule string) bool { return rule == "ExtendedConstant" })
	})
}

func setPattern(states lexer.Rules, name, pattern string) {
	for _, rules := range states {
		for i := range rules {
			if rules[i].Name == name {
				rules[i].Pattern = pattern
			}
		}
	}
}

// typeRules returns C's rules with the names and the suffixes of C++.
func typeRules(rules []eval.Rule) []eval.Rule {
	for i, rule := range rules {
		if bits, ok := strings.CutPrefix(rule.Type.Name(), "_Float"); ok {
			rules[i].Type = eval.Float("std::float"+bits+"_t", rule.Type.Bits())
		}
	}
	var (
		long             = eval.Signed("long", 64)
		unsignedLong     = eval.Unsigned("unsigned long", 64)
		unsignedLongLong = eval.Unsigned("unsigned long long", 64)
		int128           = eval.Signed("__int128", 128)
		bfloat           = eval.BinaryFloat("std::bfloat16_t", 8, 127)
		z                = []string{"z", "Z"}
		uz               = strings.Fields("uz uZ Uz UZ zu zU Zu ZU")
	)
	integer := func(rule eval.Rule) eval.Rule {
		rule.Negation = eval.SignLastWrapping
		rule.Lenient = eval.Wrap(0)
		return rule
	}
	return append(rules,
		integer(eval.Rule{Form: ast.PlainInteger, Suffixes: z, Type: long}),
		integer(eval.Rule{Form: ast.PrefixedInteger, Suffixes: z, Type: long, Wider: []eval.Type{unsignedLong}}),
		integer(eval.Rule{Form: ast.Integer, Suffixes: uz, Type: unsignedLong}),
		// The minus applies to what the operator returns, such as a duration, and
		// not to the unsigned long long that it is given.
		eval.Rule{
			Form: ast.Integer, OpenSuffix: true, Pattern: `^-`, Type: int128,
			Limit: new(big.Int).SetUint64(math.MaxUint64), Negation: eval.SignLast, Lenient: eval.Truncate(64, int128),
		},
		integer(eval.Rule{Form: ast.Integer, OpenSuffix: true, Type: unsignedLongLong}),
		eval.Rule{Form: ast.Float, Suffixes: []string{"bf16", "BF16"}, Type: bfloat, Lenient: eval.Infinity()},
		eval.Rule{Form: ast.Float, OpenSuffix: true, Type: eval.Float("long double", 80), Lenient: eval.Infinity()},
	)
}
