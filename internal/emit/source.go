package emit

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
)

// source is a parsed Go file, and changes to its text. Editing the text, and not the
// tree, keeps every comment where its author put it.
type source struct {
	text  string
	file  *ast.File
	base  token.Pos
	edits []edit
}

type edit struct {
	from, to int
	text     string
}

// parseSource takes the reader's code and printed tables, in which all that a user has
// declared is quoted or made a name. So it can fail only by a fault of this package.
func parseSource(text string) *source {
	file, err := parser.ParseFile(token.NewFileSet(), "reader.go", text, parser.ParseComments)
	if err != nil {
		panic(err)
	}
	return &source{text: text, file: file, base: file.FileStart}
}

func (s *source) offset(pos token.Pos) int { return int(pos - s.base) }

func (s *source) between(from, to token.Pos) string { return s.text[s.offset(from):s.offset(to)] }

func (s *source) textOf(node ast.Node) string { return s.between(node.Pos(), node.End()) }

func (s *source) replace(node ast.Node, text string) {
	s.edits = append(s.edits, edit{s.offset(node.Pos()), s.offset(node.End()), text})
}

// remove takes out the lines of a node, and the comment above them.
func (s *source) remove(node ast.Node) {
	from := s.lineStart(s.offset(node.Pos()))
	for from > 0 && strings.HasPrefix(strings.TrimSpace(s.text[s.lineStart(from-1):from]), "//") {
		from = s.lineStart(from - 1)
	}
	to := s.offset(node.End())
	to += strings.IndexByte(s.text[to:], '\n') + 1
	s.edits = append(s.edits, edit{from, to, ""})
}

func (s *source) lineStart(offset int) int { return strings.LastIndexByte(s.text[:offset], '\n') + 1 }

// result returns the edited text. An edit within another is dropped.
func (s *source) result() string {
	slices.SortStableFunc(s.edits, func(a, b edit) int { return cmp.Or(a.from-b.from, b.to-a.to) })
	var result strings.Builder
	done := 0
	for _, e := range s.edits {
		if e.from >= done {
			result.WriteString(s.text[done:e.from] + e.text)
			done = e.to
		}
	}
	return result.String() + s.text[done:]
}

// isTopLevel reports whether a name refers to one of the file's own declarations.
func (s *source) isTopLevel(name *ast.Ident) bool {
	// The parser's resolution is deprecated because it mistakes the keys of structs, which
	// the callers pass over. go/types would add megabytes to the command.
	return name.Obj != nil && name.Obj == s.file.Scope.Lookup(name.Name) //nolint:staticcheck
}

// members returns the names of all the file's fields and methods.
func (s *source) members() (fields, methods map[string]bool) {
	fields, methods = map[string]bool{}, map[string]bool{}
	ast.Inspect(s.file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			methods[node.Name.Name] = methods[node.Name.Name] || node.Recv != nil
		case *ast.StructType:
			for _, field := range node.Fields.List {
				for _, name := range field.Names {
					fields[name.Name] = true
				}
			}
		}
		return true
	})
	return fields, methods
}

// keyName returns the name that is the key of an element, or "".
func keyName(element ast.Node) string {
	if pair, ok := element.(*ast.KeyValueExpr); ok {
		if key, ok := pair.Key.(*ast.Ident); ok {
			return key.Name
		}
	}
	return ""
}

func (s *source) startsLine(node ast.Node) bool {
	at := s.offset(node.Pos())
	return strings.TrimSpace(s.text[s.lineStart(at):at]) == ""
}
