package emit

import (
	"go/ast"
	"go/token"
	"strconv"
	"strings"
)

// isFeature tells the names that package reader declares as features.
func isFeature(name string) bool {
	rest, found := strings.CutPrefix(name, "has")
	return found && token.IsExported(rest) || name == "isLibrary"
}

// fold decides each condition on a feature or on a setting that is lacked, and takes out
// the code that then cannot run.
func fold(text string, features, lacked map[string]bool) string {
	for {
		s := parseSource(text)
		f := folder{s, features, lacked, constantMethods(s)}
		for _, declaration := range s.file.Decls {
			ast.Inspect(declaration, f.visit)
		}
		if len(s.edits) == 0 {
			return text
		}
		text = s.result()
	}
}

type folder struct {
	*source
	features, lacked map[string]bool
	results          map[string]string // of methods, by their names
}

// constantMethods returns the result of each method that only returns true or false, and
// shares its name with no other.
func constantMethods(s *source) map[string]string {
	results := map[string]string{}
	for _, declaration := range s.file.Decls {
		if method, ok := declaration.(*ast.FuncDecl); ok && method.Recv != nil {
			_, isShared := results[method.Name.Name]
			result := strings.TrimPrefix(strings.Trim(s.textOf(method.Body), "{} \t\n"), "return ")
			if isShared || result != "true" && result != "false" {
				result = ""
			}
			results[method.Name.Name] = result
		}
	}
	return results
}

func (f folder) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.BlockStmt:
		f.foldStatements(node.List)
	case *ast.CaseClause:
		if len(node.List) == 1 && f.textOf(node.List[0]) == "false" {
			f.remove(node)
		}
		f.foldStatements(node.Body)
	case *ast.Field:
		f.foldField(node)
	case ast.Expr:
		if simpler := f.simplify(node); simpler.text != f.textOf(node) {
			f.replace(node, simpler.text)
			return false
		}
	}
	return true
}

// foldField decides on one whose comment is the name of a feature.
func (f folder) foldField(field *ast.Field) {
	switch feature := strings.TrimSpace(field.Comment.Text()); {
	case !isFeature(feature):
	case f.features[feature]:
		f.replace(field.Comment, "")
	default:
		f.remove(field)
	}
}

func (f folder) foldStatements(statements []ast.Stmt) {
	returned := false
	for _, statement := range statements {
		if returned {
			f.remove(statement)
			continue
		}
		switch statement := statement.(type) {
		case *ast.ReturnStmt:
			returned = true
		case *ast.IfStmt:
			f.foldIf(statement)
		case *ast.SwitchStmt:
			f.foldSwitch(statement)
		}
	}
}

func (f folder) foldIf(statement *ast.IfStmt) {
	var taken ast.Stmt
	switch f.textOf(statement.Cond) {
	case "true":
		taken = statement.Body
	case "false":
		taken = statement.Else
	default:
		return
	}
	switch taken := taken.(type) {
	case nil:
		f.remove(statement)
	case *ast.BlockStmt:
		f.replace(statement, strings.TrimSpace(f.between(taken.Lbrace+1, taken.Rbrace)))
	default:
		f.replace(statement, f.textOf(taken))
	}
}

// foldSwitch takes out one with no case left, and makes an if of one with a single case.
func (f folder) foldSwitch(statement *ast.SwitchStmt) {
	clauses := statement.Body.List
	if len(clauses) == 0 {
		f.remove(statement)
		return
	}
	first, last := clauses[0].(*ast.CaseClause), clauses[len(clauses)-1].(*ast.CaseClause)
	if statement.Init != nil || statement.Tag != nil || len(first.List) != 1 || strings.Contains(f.textOf(statement), "break") {
		return
	}
	block := func(clause *ast.CaseClause) string { return " {" + f.between(clause.Colon+1, clause.End()) + "\n}" }
	switch start := "if " + f.textOf(first.List[0]) + block(first); {
	case len(clauses) == 1:
		f.replace(statement, start)
	case len(clauses) == 2 && last.List == nil:
		f.replace(statement, start+" else"+block(last))
	}
}

// term is the text of an expression, and how tightly that binds.
type term struct {
	text       string
	precedence int
}

func (t term) is(value bool) bool { return t.text == strconv.FormatBool(value) }

func (t term) within(precedence int) string {
	if t.precedence < precedence {
		return "(" + t.text + ")"
	}
	return t.text
}

func constantTerm(value bool) term { return term{strconv.FormatBool(value), token.HighestPrec} }

// simplify returns an expression with no feature in its conjunctions and disjunctions.
// Their operands have no effects, so any may be dropped.
func (f folder) simplify(expression ast.Expr) term {
	switch e := expression.(type) {
	case *ast.Ident:
		if isFeature(e.Name) {
			return constantTerm(f.features[e.Name])
		}
	case *ast.SelectorExpr:
		if f.lacks(e) {
			return constantTerm(false)
		}
	case *ast.CallExpr:
		if method, ok := e.Fun.(*ast.SelectorExpr); ok && f.results[method.Sel.Name] != "" {
			return constantTerm(f.results[method.Sel.Name] == "true")
		}
	case *ast.ParenExpr:
		if inner := f.simplify(e.X); inner.text != f.textOf(e.X) {
			return inner
		}
	case *ast.UnaryExpr:
		if operand := f.simplify(e.X); e.Op == token.NOT && operand.text != f.textOf(e.X) {
			if operand.is(true) || operand.is(false) {
				return constantTerm(operand.is(false))
			}
			return term{"!" + operand.within(token.UnaryPrec), token.UnaryPrec}
		}
	case *ast.BinaryExpr:
		switch isEquation := e.Op == token.EQL || e.Op == token.NEQ; {
		case e.Op == token.LAND || e.Op == token.LOR:
			return f.simplifyJunction(e)
		case isEquation && f.lacks(e.X): // a field is compared only with its zero
			return constantTerm(e.Op == token.EQL)
		case isEquation && f.lacks(e.Y):
			return constantTerm(e.Op == token.NEQ)
		}
		return term{f.textOf(e), e.Op.Precedence()}
	}
	return term{f.textOf(expression), token.HighestPrec}
}

func (f folder) lacks(expression ast.Expr) bool {
	if field, ok := expression.(*ast.SelectorExpr); ok {
		return f.lacked["."+field.Sel.Name]
	}
	return f.lacked[f.textOf(expression)]
}

func (f folder) simplifyJunction(e *ast.BinaryExpr) term {
	decisive := e.Op == token.LOR
	x, y := f.simplify(e.X), f.simplify(e.Y)
	precedence := e.Op.Precedence()
	switch {
	case x.is(decisive) || y.is(decisive):
		return constantTerm(decisive)
	case x.is(!decisive):
		return y
	case y.is(!decisive):
		return x
	}
	return term{x.within(precedence) + f.between(e.X.End(), e.Y.Pos()) + y.within(precedence), precedence}
}
