// Package emit prints a program as one Go file that needs only the standard library.
//
// The file is the fixed parts, which are real Go files, and tables for them to run on.
//
//	types.go     the tables of types and rules
//	shapes.go    what each kind of literal has, and the shortcut for plain ones
//	machine.go   the automaton and the ends, over one set of classes
//	minimize.go  merges the states and the classes that do the same
//	wide.go      the classes of characters beyond ASCII
//	fold.go      decides the fixed parts' conditions on features
//	prune.go     leaves out what is then unused
//	names.go     gives the rest names that suit another package
package emit

import (
	"cmp"
	"fmt"
	"go/format"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/internal"
	"github.com/numlit/numlit/internal/compile"
)

// Options are the user's choices for a file.
type Options struct {
	// Package is the name of the file's package.
	Package string
	// Prefix, if set, is put before every name.
	Prefix string
	// Unexported starts every name in lower case.
	Unexported bool
	// Command is what makes the file again, for its header.
	Command string
}

// File is a generated reader.
type File struct {
	Source []byte
	// Name returns what the file calls one of its public names, such as "ReadNumber".
	Name func(public string) string
	// NeedsCustom says that the file calls ReadCustomNumber, which its user must write.
	NeedsCustom bool
}

// printer holds what is found out about a program, on the way to its file.
type printer struct {
	*compile.Program
	features map[string]bool // by their names in package fixed
	tables   strings.Builder

	types        []eval.Type // a type's number is its index plus one
	typeNames    []string
	plainInteger eval.Type // that of a plain integer, unless it is too large
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.tables, format, args...) }

// note turns a feature on if a condition holds.
func (p *printer) note(feature string, holds bool) {
	p.features[feature] = p.features[feature] || holds
}

// Generate returns the reader of a program, which ends numbers as the program does.
func Generate(compiled *compile.Program, options Options) (*File, error) {
	if err := options.check(); err != nil {
		return nil, err
	}
	p := &printer{Program: compiled, features: map[string]bool{}}
	if err := p.printTables(); err != nil {
		return nil, fmt.Errorf("dialect %s: %w", compiled.Title, err)
	}
	body, err := p.assemble(options)
	if err != nil {
		return nil, err
	}
	source, err := format.Source([]byte(p.header(options) + body))
	return &File{Source: source, Name: options.public, NeedsCustom: p.features["hasCustom"]}, err
}

func (o *Options) check() error {
	switch {
	case !token.IsIdentifier(o.Package) || o.Package == "_":
		return fmt.Errorf("%q cannot be the name of a Go package", o.Package)
	case o.Prefix != "" && (!token.IsIdentifier(o.Prefix+"Number") || o.Prefix[0] == '_'):
		return fmt.Errorf("the prefix %q cannot start a Go name: use letters and digits", o.Prefix)
	}
	return nil
}

func (p *printer) printTables() error {
	if err := p.listTypes(); err != nil {
		return err
	}
	p.printRules()
	shapes := p.printShapes()
	stops := p.printPlain()
	if err := p.printMachine(shapes, stops); err != nil {
		return err
	}
	p.printLayouts()
	p.note("hasRatios", p.features["hasBig"] && p.features["hasSteps"])
	p.note("hasBig", p.features["hasRatios"])
	return nil
}

// fixedFiles are in the order of reading. The constants of the types follow the first.
var fixedFiles = []string{
	"emit/fixed/number.go", "emit/fixed/plain.go", "lane/word.go", "emit/fixed/scan.go", "emit/fixed/ends.go",
	"emit/fixed/literal.go", "emit/fixed/rule.go", "emit/fixed/step.go",
	"emit/fixed/float.go", "round/binary.go", "round/format.go",
	"emit/fixed/large.go", "emit/fixed/decimal.go", "round/ratio.go",
}

// preamble is all of a fixed file up to the end of its imports.
var preamble = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)^.*?package \w+\n(\nimport (\(.*?\)|"[^"]*")\n)?`)
})

// assemble returns the declarations of the file, after its imports.
func (p *printer) assemble(options Options) (string, error) {
	qualified := regexp.MustCompile(`\b(?:round|lane)\.(\w)`)
	all := "package fixed\n"
	for i, name := range fixedFiles {
		text, err := internal.Sources.ReadFile(name)
		if err != nil {
			return "", err
		}
		withoutReturns := strings.ReplaceAll(string(text), "\r", "") // as git may check it out
		all += qualified.ReplaceAllString(preamble().ReplaceAllString(withoutReturns, ""), "$1")
		if i == 0 {
			all += p.typeConstants()
		}
	}
	all, err := fold(all, p.features)
	if err != nil {
		return "", err
	}
	all, err = prune(all+p.tables.String(), p.roots())
	if err != nil {
		return "", err
	}
	return rename(all, p.typeNames, options)
}

// roots are the names, of declarations, methods and fields, that users may need.
func (p *printer) roots() []string {
	roots := []string{"ReadNumber", "ParseNumber", "Type", "String", "Error", "Any", "Int64", "Float64", "Kind", "Code", "Offset", "Msg"}
	if p.features["hasUnsigned"] || p.features["hasBig"] {
		roots = append(roots, "Uint64")
	}
	if p.features["hasCustom"] {
		roots = append(roots, "Text", "Base", "Digits", "Fraction", "Exponent", "Custom")
	}
	return append(roots, p.typeNames...)
}

func (p *printer) header(o Options) string {
	header := fmt.Sprintf("// Code generated by %s; DO NOT EDIT.\n\n", strconv.Quote(cmp.Or(o.Command, "numlit generate")))
	header += fmt.Sprintf("// This file reads the numeric literals of the dialect %q exactly. Start at %s.\n", p.Title, o.public("ReadNumber"))
	if p.features["hasCustom"] {
		header += fmt.Sprintf(`//
// Some literals are read by a function that you must write, in another file:
//
//	func %s(parts %s) (*big.Rat, error)
//
// It returns the exact size of the literal, without its sign and its suffix. Its error
// makes the literal a syntax error, unless it is a *%s.
`, o.public("ReadCustomNumber"), o.public("NumberParts"), o.public("NumberError"))
	}
	return header + "\npackage " + o.Package + "\n\n"
}

// fields prints the keyed fields of a struct, but for those whose values are zero.
type fields []string

func (f *fields) add(name, value string) {
	if value != "" && value != "0" && value != "false" && value != `""` {
		*f = append(*f, name+": "+value)
	}
}

func (f *fields) number(name string, value int) { f.add(name, strconv.Itoa(value)) }

func (f *fields) flag(name string, value bool) { f.add(name, strconv.FormatBool(value)) }

func (f fields) String() string { return "{" + strings.Join(f, ", ") + "}" }

// list holds distinct rows of a table.
type list []string

// index returns the place of a row, which it adds if that is new.
func (l *list) index(row string) int {
	if !slices.Contains(*l, row) {
		*l = append(*l, row)
	}
	return slices.Index(*l, row)
}

func (l list) lines() string { return strings.Join(l, ",\n") + ",\n" }

func joined(numbers []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}
