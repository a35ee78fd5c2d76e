package emit_test

import (
	"bytes"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/emit"
	"github.com/numlit/numlit/internal/reader"
)

func parse(source []byte) *ast.File {
	return must(parser.ParseFile(token.NewFileSet(), "", source, parser.ParseComments))
}

func namesIn(file *ast.File) map[string]bool {
	names := map[string]bool{}
	ast.Inspect(file, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok {
			names[name.Name] = true
		}
		return true
	})
	return names
}

// readersNames has those with a capital in the source that is printed.
var readersNames = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	for _, path := range reader.PrintedFiles {
		for name := range namesIn(parse(must(fs.ReadFile(reader.Source, path)))) {
			names[name] = name != strings.ToLower(name)
		}
	}
	return names
})

var (
	leftover = regexp.MustCompile(`\b(if|case) !?(true|false)\b|(&&|\|\|) !?(true|false)\b|\b(has|numHas)[A-Z]\w*|[lL]ibrary|switch {\s*}|\t\w+ := .*\n\treturn \w+\n}`)
	// withinSentence finds a word that has no capital for starting one.
	withinSentence = regexp.MustCompile(`[\w,] (\w*[A-Z]\w*)`)
)

// review looks for what a file's maintainer would object to.
func (g *generated) review(t *testing.T) {
	t.Helper()
	if !bytes.Equal(must(format.Source(g.Source)), g.Source) {
		t.Error("gofmt would change the file")
	}
	if found := leftover.Find(g.Source); found != nil {
		t.Errorf("the file has %q", found)
	}
	file := parse(g.Source)
	allowed := strings.Fields("errors math math/big math/bits strconv strings sync unicode unicode/utf8")
	for _, spec := range file.Imports {
		if !slices.Contains(allowed, strings.Trim(spec.Path.Value, `"`)) {
			t.Errorf("the file imports %s", spec.Path.Value)
		}
	}
	own := namesIn(file)
	for _, group := range file.Comments {
		text := strings.Join(strings.Fields(group.Text()), " ")
		for _, match := range withinSentence.FindAllStringSubmatch(text, -1) {
			if name := match[1]; readersNames()[name] && !own[name] && name != "NaN" {
				t.Errorf("the file has no %s, but says: %s", name, text)
			}
		}
	}
}

func TestFilesAreTheSameEachTime(t *testing.T) {
	t.Parallel()
	readers := generateAll(lookup("kubernetes", "kubernetes"))
	if !bytes.Equal(readers[0].Source, readers[1].Source) {
		t.Error("a dialect gives two files")
	}
}

func TestAFileHasOnlyWhatItsDialectNeeds(t *testing.T) {
	t.Parallel()
	for name, words := range map[string]struct{ has, lacks string }{
		"rhai":                  {"numHexDigit", "math/big .Unsigned .Raises numWrap"},
		"lua":                   {"numWrap", "math/big numOctalDigit:"},
		"json":                  {"math/big", "numRatio hexCount"},
		"rhai+no_float+decimal": {"numRatio", "numLeadingTens"},
	} {
		source := string(generateAll(lookup(name))[0].Source)
		for _, word := range append(strings.Fields(words.lacks), words.has) {
			if has := strings.Contains(source, word); has != (word == words.has) {
				t.Errorf("that %s has %s is %t", name, word, has)
			}
		}
	}
}

func TestUnexportedFilesExportNothing(t *testing.T) {
	t.Parallel()
	for _, prefix := range []string{"", "YAML"} {
		g := generate(lookup("yaml11")[0], emit.Options{Prefix: prefix, Unexported: true})
		for name := range parse(g.Source).Scope.Objects { //nolint:staticcheck // top-level names need no types
			if token.IsExported(name) || !strings.HasPrefix(name, strings.ToLower(prefix)) {
				t.Errorf("with the prefix %q, the file declares %s", prefix, name)
			}
		}
	}
}

func TestATypeGivesWayOnlyToANameThatIsTaken(t *testing.T) {
	t.Parallel()
	for typeName, want := range map[string]string{
		"code point": "NumberCodePoint", "code refused": "NumberCodeRefusedToo", "error": "NumberErrorToo", "?": "NumberToo", "float": "NumberFloat",
	} {
		d := lookup("json")[0].Derive("named", func(s *grammar.Spec) {
			s.Types.Literals = []eval.Rule{{Type: eval.Float(typeName, 64)}}
		})
		if !bytes.Contains(generate(d, emit.Options{}).Source, []byte("\t"+want+" NumberType = 1\n")) {
			t.Errorf("the type %q is not %s", typeName, want)
		}
	}
}
