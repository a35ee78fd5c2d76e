package emit

import (
	"flag"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var choices = flag.Int("choices", 100, "how many choices of features to check")

// implications are the features and settings that a dialect cannot have without another.
const implications = `.SignWraps .SignLast, .Limited Decimal, .Trimmed Decimal, Decimal hasFractions, Rational hasFractions,
	.Wraps Wrap, ToInfinity hasSteps, Wrap hasSteps, Truncate hasSteps, Promote hasSteps, Saturate hasSteps,
	Imaginary hasFloats, hasBinaryFloats hasFloats, .Limit hasRatios, Truncate hasRatios, Saturate hasRatios,
	hasFractions hasRatios, hasWideFloats hasRatios, hasScales hasRatios, hasWidths hasRatios, hasCustom hasRatios, hasRatios hasBig`

const emptyTables = `
const classCount, NoWay = 2, 100
var layouts [1]Layout
var dialect Tables
`

// Folding may leave a variable unused, in more combinations than dialects can be made for.
func TestAnyChoiceOfFeaturesCompiles(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("it takes long: set NUMLIT_REAL")
	}
	t.Parallel()
	code, files := sharedCode(), token.NewFileSet()
	checker := types.Config{GoVersion: "go1.18", Importer: importer.ForCompiler(files, "source", nil)}
	names := append(regexp.MustCompile(`\bhas[A-Z]\w*`).FindAllString(code, -1), strings.Fields(settings)...)
	slices.Sort(names)
	names = slices.Compact(names)
	random := rand.New(rand.NewPCG(1, 1))
	for range *choices {
		p := printer{features: randomFeatures(random, names)}
		p.printf("%s", emptyTables)
		lacked := map[string]bool{}
		for _, setting := range strings.Fields(settings) {
			lacked[setting] = !p.features[setting]
		}
		body := p.assemble(code, lacked, Options{})
		if p.features["hasCustom"] {
			body += "func ReadCustomNumber(NumberParts) (*big.Rat, error) { return nil, nil }"
		}
		file, err := parser.ParseFile(files, "reader.go", packageClause+body, 0)
		if err == nil {
			_, err = checker.Check("reader", files, []*ast.File{file}, nil)
		}
		if err != nil {
			t.Errorf("%v, with %v", err, slices.Sorted(maps.Keys(p.features)))
		}
	}
}

func randomFeatures(random *rand.Rand, names []string) featureSet {
	f, rarity := featureSet{}, 2+random.IntN(12)
	for _, name := range names {
		if random.IntN(rarity) == 0 && name != "hasSteps" { // which needs some step
			f[name] = true
		}
	}
	for _, pair := range strings.Split(implications, ",") {
		if words := strings.Fields(pair); f[words[0]] {
			f[words[1]] = true
		}
	}
	return f
}
