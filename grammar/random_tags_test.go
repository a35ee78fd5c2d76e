package grammar_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
)

// tagWriter makes up a struct whose fields share one random expression, which it
// cuts wherever a capture needs another field.
type tagWriter struct {
	random *rand.Rand
	depth  int // of structs that may still nest
	fields []reflect.StructField
	tags   []string
}

func oneOf[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

func randomStruct(random *rand.Rand, depth int) reflect.Type {
	w := tagWriter{random: random, depth: depth}
	w.begin("Lead", reflect.TypeFor[string]())
	w.choice(2)
	for i, tag := range w.tags {
		if tag != "" {
			w.fields[i].Tag = reflect.StructTag("parser:" + strconv.Quote(tag))
		}
	}
	return reflect.StructOf(w.fields)
}

func (w *tagWriter) begin(name string, t reflect.Type) {
	w.fields = append(w.fields, reflect.StructField{Name: name, Type: t})
	w.tags = append(w.tags, "")
}

func (w *tagWriter) write(words string) { w.tags[len(w.tags)-1] += " " + words }

func (w *tagWriter) current() reflect.StructField { return w.fields[len(w.fields)-1] }

func (w *tagWriter) choice(size int) {
	w.sequence(size)
	if w.random.IntN(3) == 0 {
		w.write("|")
		w.sequence(size)
	}
}

func (w *tagWriter) sequence(size int) {
	for range 1 + w.random.IntN(2) {
		w.term(size)
		w.write(oneOf(w.random, "", "", "", "", "", "", "?", "?", "?", "*", "+", "!"))
	}
}

func (w *tagWriter) term(size int) {
	switch kind := w.random.IntN(12); {
	case kind < 3 && size > 0:
		w.write(oneOf(w.random, "(", "(", "(", "(", "(?=", "(?!"))
		w.choice(size - 1)
		w.write(")")
	case kind < 7 && w.depth > 0:
		w.nested()
	case kind == 11:
		w.write(oneOf(w.random, "'_'", "'_'", "'_'", "EOF", "''"))
	default:
		w.captured()
	}
}

func (w *tagWriter) nested() {
	if !strings.HasPrefix(w.current().Name, "Sub") || w.random.IntN(2) == 0 {
		t := randomStruct(w.random, w.depth-1)
		pointer := reflect.PointerTo(t)
		w.begin(fmt.Sprint("Sub", len(w.fields)), oneOf(w.random, t, pointer, pointer, reflect.SliceOf(t), reflect.SliceOf(pointer)))
	}
	w.write("@@")
}

// captured goes on in the current field, or in a part that the struct still lacks.
func (w *tagWriter) captured() {
	name := oneOf(w.random, "Digits", "Digits", "Digits", "Digits", "Digits", "Digits", "Sign", "Exponent")
	if w.current().Name != name {
		for _, f := range w.fields {
			if f.Name == name {
				w.write("'_'?")
				w.write("'_'")
				return
			}
		}
		text := reflect.TypeFor[string]()
		w.begin(name, oneOf(w.random, text, text, reflect.PointerTo(text), reflect.SliceOf(text)))
	}
	switch name {
	case "Sign":
		w.write("@'-'")
	case "Exponent":
		w.write(oneOf(w.random, "('e' @A)", "('e' @('-'? B))", "('e' @('-'? @A))"))
	default:
		w.write(oneOf(w.random, "@A", "@A", "@B", "@B", "@(A | B)", "@'2'", "@('1' | '2')", "@(A B)", "@(A B?)", "@(A?)", "@(~('_' | '-' | 'e'))"))
	}
}

// describe prints a made-up struct as one could declare it.
func describe(t reflect.Type) string { return strings.ReplaceAll(t.String(), `\"`, "") }

// checkRandomGrammar holds the grammar of a seed to participle, on every short
// text, and reports whether it compiled.
func checkRandomGrammar(t *testing.T, seed uint64) (compiled bool) {
	random := rand.New(rand.NewPCG(seed, 10))
	root := randomStruct(random, 1+random.IntN(2))
	d := grammar.NewOfType(root, spec(`A=[12] B=3 M=[-_e]`, eval.Rule{Type: floats.Type}))
	if d.Build() != nil {
		return false
	}
	defer func() {
		if t.Failed() {
			t.Logf("seed %d: %s", seed, describe(root))
		}
	}()
	alphabet := "123"
	for _, mark := range "_-e" {
		if strings.Contains(root.String(), "'"+string(mark)+"'") {
			alphabet += string(mark)
		}
	}
	const mostTexts = 400
	interpreted := d.Interpreted()
	pattern := regexp.MustCompile(`^(?:` + d.Pattern() + `)$`)
	texts := []string{""}
	for i := 0; i < len(texts); i++ {
		if d.Accepts(texts[i]) || interpreted.Accepts(texts[i]) {
			checkAgreement(t, d, interpreted, texts[i])
		}
		if want := d.Accepts(texts[i]) && texts[i][0] != '-'; pattern.MatchString(texts[i]) != want {
			t.Fatalf("%s matches %q: %v", pattern, texts[i], !want)
		}
		for _, char := range alphabet {
			if len(texts) < mostTexts {
				texts = append(texts, texts[i]+string(char))
			}
		}
	}
	return true
}

func TestRandomGrammarsCompileExactly(t *testing.T) {
	if testing.Short() {
		t.Skip("it tries many inputs")
	}
	t.Parallel()
	compiled := 0
	for seed := range uint64(effort(500, 2000)) {
		if checkRandomGrammar(t, seed) {
			compiled++
		}
	}
	t.Logf("%d grammars compiled", compiled)
	if compiled < effort(25, 100) {
		t.Error("too few grammars compiled")
	}
}

func FuzzTagsAgree(f *testing.F) {
	f.Add(uint64(1))
	f.Fuzz(func(t *testing.T, seed uint64) { checkRandomGrammar(t, seed) })
}
