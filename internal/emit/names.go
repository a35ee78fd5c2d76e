package emit

import (
	"go/ast"
	"go/token"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// isPublic reports whether users see one of the reader's top-level names.
func isPublic(name string) bool { return strings.Contains(name, "Number") && token.IsExported(name) }

// importPaths has the packages that the reader uses, by their names.
var importPaths = map[string]string{
	"errors": "errors", "math": "math", "big": "math/big", "bits": "math/bits", "strconv": "strconv",
	"strings": "strings", "sync": "sync", "unicode": "unicode", "utf8": "unicode/utf8",
}

func upperFirst(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(first)) + name[size:]
}

// lowerStart makes tomlNumber of TOMLNumber.
func lowerStart(name string) string {
	rest := strings.TrimLeftFunc(name, unicode.IsUpper)
	return strings.ToLower(name[:len(name)-len(rest)]) + rest
}

// public returns what the file calls a name that users see.
func (o Options) public(name string) string {
	switch {
	case !o.Unexported:
		return o.Prefix + name
	case o.Prefix == "":
		return lowerStart(name)
	}
	return lowerStart(o.Prefix) + name
}

// private returns what it calls any other name, so that none clashes with its package's.
func (o Options) private(name string) string {
	if o.Prefix == "" {
		return "num" + upperFirst(name)
	}
	return lowerStart(o.Prefix) + "Num" + upperFirst(name)
}

// rename returns the imports and the declarations of a file, under their final names.
func rename(text string, o Options) string {
	s := parseSource(text)
	r := renamer{source: s, options: o, imports: map[string]bool{}}
	r.fields, r.methods = s.members()
	ast.Inspect(s.file, r.visit)
	r.renameInComments()
	imports := "import (\n"
	for _, path := range slices.Sorted(maps.Keys(r.imports)) {
		imports += strconv.Quote(path) + "\n"
	}
	return imports + ")\n" + strings.TrimPrefix(s.result(), packageClause)
}

type renamer struct {
	*source
	options                  Options
	fields, methods, imports map[string]bool
}

func (r *renamer) finalName(name string) string {
	if isPublic(name) {
		return r.options.public(name)
	}
	return r.options.private(name)
}

func (r *renamer) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.Ident:
		if r.isTopLevel(node) || node.Name == "ReadCustomNumber" {
			r.replace(node, r.finalName(node.Name))
		} else if path := importPaths[node.Name]; path != "" && slices.Contains(r.file.Unresolved, node) { //nolint:staticcheck // as in isTopLevel
			r.imports[path] = true
		}
	case *ast.KeyValueExpr:
		if r.fields[keyName(node)] {
			ast.Inspect(node.Value, r.visit)
			return false
		}
		if key := keyName(node); r.file.Scope.Lookup(key) != nil { //nolint:staticcheck // as in isTopLevel
			r.replace(node.Key, r.finalName(key)) // the parser resolves no key before its declaration
		}
	}
	return true
}

// renameInComments follows the names that are sure to be meant as such: the subject of a
// doc comment, and a word with a capital that is no field's or method's name as well.
func (r *renamer) renameInComments() {
	subjects := map[*ast.Comment]bool{}
	for _, declaration := range r.file.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			if d.Doc != nil && d.Recv == nil {
				subjects[d.Doc.List[0]] = true
			}
		case *ast.GenDecl:
			if d.Doc != nil {
				subjects[d.Doc.List[0]] = true
			}
		}
	}
	word := regexp.MustCompile(`^// \w+|\w+`)
	for _, group := range r.file.Comments {
		for _, comment := range group.List {
			text := word.ReplaceAllStringFunc(comment.Text, func(match string) string {
				name, isFirst := strings.CutPrefix(match, "// ")
				isName := isFirst && subjects[comment] || name != strings.ToLower(name) && !r.fields[name] && !r.methods[name]
				if !isName || r.file.Scope.Lookup(name) == nil { //nolint:staticcheck // as in isTopLevel
					return match
				}
				return strings.Replace(match, name, r.finalName(name), 1)
			})
			if strings.HasPrefix(text, "//nolint") {
				text = ""
			}
			r.replace(comment, text)
		}
	}
}
