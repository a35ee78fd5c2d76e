package cli_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cli"
	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
	"github.com/numlit/numlit/internal/loads"
)

// edgeTexts put the numbers at the edges of 32 and 64 bits in each place that is
// read into an int. Every text comes bare, and with a stray character.
func edgeTexts(random *rand.Rand) (texts []string) {
	places := []string{"1eN", "1.5eN", "1e-N", "1.5e-N", "0.0e-N", "0x1.8pN", "0x1p-N", "16#F#e-N", "Nr1", "N#1#", "N'd1"}
	for _, bits := range []uint{31, 32, 63, 64} {
		for offset := range int64(3) {
			n := new(big.Int).Lsh(big.NewInt(1), bits)
			n.Add(n, big.NewInt(offset-1))
			for _, place := range places {
				text := strings.Replace(place, "N", n.String(), 1)
				stray := string("_.x+'"[random.IntN(5)])
				at := random.IntN(len(text))
				texts = append(texts, text, text+"_", text[:at]+stray+text[at:])
			}
		}
	}
	return texts
}

// builtOnce gives the command each dialect as a user's, so that no call builds one again.
func builtOnce(all []*grammar.Dialect) (users []languages.Language) {
	for _, d := range all {
		lenient, _ := dialects.Lookup(d.Name() + "+lenient")
		users = append(users, func(options ...grammar.Option) *grammar.Dialect {
			if len(options) > 0 {
				return lenient
			}
			return d
		})
	}
	return users
}

func TestNumbersAtTheEdgesOfAnIntGetAnAnswerFromEveryCommand(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	all := loads.Some(dialects.All())
	users := builtOnce(dialects.All())
	run := func(input string, args ...string) {
		t.Helper()
		var output strings.Builder
		streams := console.New(strings.NewReader(input), &output, &output)
		if status := cli.Run(args, streams, users); status > 1 || output.Len() == 0 {
			t.Errorf("numlit %.60s: status %d, output %.300q", strings.Join(args, " "), status, output.String())
		}
	}
	for i, d := range all {
		texts := edgeTexts(random)
		random.Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
		texts = loads.Some(texts)
		lines := strings.Join(texts, "\n")
		name := d.Name()
		run(lines, "eval", "-d", name)
		run(lines, "eval", "-d", name+"+lenient", "--json")
		run("", append([]string{"ast", "-d", name, "--"}, texts...)...)
		run(lines, "convert", "--from", name+"+lenient", "--to", all[(i+1)%len(all)].Name())
		run("", "compare", "--", texts[random.IntN(len(texts))])
		if len(d.Source().Lexer) > 0 {
			file := "[" + strings.Join(texts, ",\n") + "]"
			file = strings.NewReplacer("'", "_", "#", "_").Replace(file) // they would start strings and comments
			run(file, "scan", "-d", name, "-")
			run(file, "check", "-d", name, "-")
		}
	}
}

func TestTheLeastExponentOf64BitsIsExplained(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "eval -d grimoire 1e-9223372036854775808", Status: 1, Stderr: "…syntax: grimoire has no exponents…"},
		cmdtest.Call{Args: "eval -d go 1.5e-9223372036854775808_", Status: 1, Stderr: "…syntax: a separator must be followed by a digit…"},
	)
}
