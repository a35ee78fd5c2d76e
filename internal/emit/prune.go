package emit

import (
	"go/ast"
	"regexp"
	"slices"
	"strings"
)

// prune takes out the declarations, methods and fields that the roots do not lead to.
// Methods and fields are known only by their names, so a few too many may stay.
func prune(text string, isRoot func(name string) bool) string {
	s := parseSource(text)
	p := pruner{source: s, declared: map[string]bool{}, selected: map[string]bool{}, called: map[method]bool{}}
	p.fields, p.methods = s.members()
	ast.Inspect(s.file, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok && isRoot(name.Name) {
			p.selected[name.Name], p.called[method{name.Name, false}] = true, true
			if isPublic(name.Name) {
				p.declared[name.Name] = true
			}
		}
		return true
	})
	for count := -1; count != p.usedCount(); {
		count = p.usedCount()
		s.edits = nil // only those of the last round are right
		for _, declaration := range s.file.Decls {
			p.visitDeclaration(declaration)
		}
	}
	return regexp.MustCompile(`\n\n+}`).ReplaceAllString(s.result(), "\n}")
}

type pruner struct {
	*source
	fields, methods map[string]bool
	// These are used so far: declarations, fields and methods.
	declared, selected map[string]bool
	called             map[method]bool
}

type method struct {
	name         string
	hasArguments bool
}

func (p pruner) usedCount() int { return len(p.declared) + len(p.selected) + len(p.called) }

func (p pruner) visitDeclaration(declaration ast.Decl) {
	switch d := declaration.(type) {
	case *ast.FuncDecl:
		isUsed := p.declared[d.Name.Name]
		if d.Recv != nil {
			isUsed = p.called[method{d.Name.Name, d.Type.Params.NumFields() > 0}] && p.declared[receiverOf(d)]
		}
		if !isUsed {
			p.remove(d)
			return
		}
		ast.Inspect(d.Type, p.visit)
		ast.Inspect(d.Body, p.visit)
	case *ast.GenDecl:
		if !slices.ContainsFunc(d.Specs, p.isUsed) {
			p.remove(d)
			return
		}
		// The tables name constants, so most may be numbered anew. But marks are numbers.
		keepsNumbers := strings.Contains(p.textOf(d), "* iota")
		for _, spec := range d.Specs {
			if keepsNumbers || strings.Contains(p.textOf(spec), "iota") || p.isUsed(spec) {
				ast.Inspect(spec, p.visit)
			} else {
				p.remove(spec)
			}
		}
	}
}

// receiverOf returns the name of a method's type.
func receiverOf(method *ast.FuncDecl) (name string) {
	ast.Inspect(method.Recv.List[0].Type, func(node ast.Node) bool {
		if ident, ok := node.(*ast.Ident); ok && name == "" {
			name = ident.Name
		}
		return true
	})
	return name
}

func (p pruner) isUsed(spec ast.Spec) bool {
	if declared, ok := spec.(*ast.TypeSpec); ok {
		return p.declared[declared.Name.Name]
	}
	return slices.ContainsFunc(spec.(*ast.ValueSpec).Names, func(name *ast.Ident) bool { return p.declared[name.Name] })
}

func (p pruner) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.Ident:
		if p.isTopLevel(node) {
			p.declared[node.Name] = true
		}
	case *ast.SelectorExpr:
		switch name, rest := node.Sel.Name, p.text[p.offset(node.End()):]; {
		case importPaths[p.textOf(node.X)] != "":
		case p.methods[name] && (rest[0] == '(' || !p.fields[name]):
			p.called[method{name, !strings.HasPrefix(rest, "()")}] = true
		default:
			p.selected[name] = true
		}
		ast.Inspect(node.X, p.visit)
		return false
	case *ast.MapType: // every field of a key counts, though none is read
		if key, ok := node.Key.(*ast.Ident); ok && p.isTopLevel(key) {
			ast.Inspect(key.Obj.Decl.(*ast.TypeSpec).Type, p.selectAll) //nolint:staticcheck // as in isTopLevel
		}
	case *ast.StructType:
		for _, field := range node.Fields.List {
			p.visitField(field)
		}
		return false
	case *ast.CompositeLit:
		p.visitComposite(node)
		return false
	}
	return true
}

func (p pruner) selectAll(node ast.Node) bool {
	if name, ok := node.(*ast.Ident); ok {
		p.selected[name.Name] = true
	}
	return true
}

func (p pruner) visitField(field *ast.Field) {
	if field.Names == nil { // it is embedded
		ast.Inspect(field.Type, p.visit)
		return
	}
	var kept []string
	for _, name := range field.Names {
		if p.selected[name.Name] {
			kept = append(kept, name.Name)
		}
	}
	if len(kept) == 0 {
		p.remove(field)
		return
	}
	p.edits = append(p.edits, edit{p.offset(field.Pos()), p.offset(field.Type.Pos()), strings.Join(kept, ", ") + " "})
	ast.Inspect(field.Type, p.visit)
}

func (p pruner) visitComposite(composite *ast.CompositeLit) {
	if composite.Type != nil {
		ast.Inspect(composite.Type, p.visit)
	}
	for i, element := range composite.Elts {
		key := keyName(element)
		switch {
		case !p.fields[key]:
			ast.Inspect(element, p.visit)
		case p.selected[key]:
			ast.Inspect(element.(*ast.KeyValueExpr).Value, p.visit)
		case p.startsLine(element) && strings.HasPrefix(p.text[p.offset(element.End()):], ",\n"):
			p.remove(element)
		default: // with the comma after it
			end := composite.Rbrace
			if i+1 < len(composite.Elts) {
				end = composite.Elts[i+1].Pos()
			}
			p.edits = append(p.edits, edit{p.offset(element.Pos()), p.offset(end), ""})
		}
	}
}
