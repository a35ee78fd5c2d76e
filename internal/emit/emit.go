// Package emit prints a program as one Go file that needs only the standard library: the
// source of package reader, and the tables for it to run.
//
//	features.go  which of the reader's features a dialect needs
//	types.go     the tables of types, rules and shapes
//	states.go    those of the automaton and the ends
//	wide.go      the classes of characters beyond ASCII
//	fold.go      decides the reader's conditions on features
//	prune.go     leaves out what is then unused
//	names.go     gives the rest names that suit another package
//	source.go    edits the text of a Go file
package emit

import (
	"fmt"
	"go/format"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/reader"
)

// Options are the user's choices for a file.
type Options struct {
	// Package is the name of the file's package.
	Package string
	// Prefix, if set, is put before every name.
	Prefix string
	// Unexported starts every name in lower case.
	Unexported bool
}

// File is a generated reader.
type File struct {
	// Source lacks only the line that says which command made it.
	Source []byte
	// Name returns what the file calls one of its public names, such as "ReadNumber".
	Name func(public string) string
	// NeedsCustom says that the file calls ReadCustomNumber, which its user must write.
	NeedsCustom bool
	// HasBits says that its Number has the field Bits.
	HasBits bool
}

// printer holds what is found out about a program, on the way to its file.
type printer struct {
	*compile.Printable
	features featureSet
	tables   strings.Builder

	types     []*reader.Layout // a type's number is its index plus one
	typeNames []string
	shapes    []*reader.Shape
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.tables, format, args...) }

// Generate returns the reader of a program, which ends numbers as the program does.
func Generate(program *compile.Program, options Options) (*File, error) {
	if err := options.check(); err != nil {
		return nil, err
	}
	code := sharedCode()
	printable, err := program.Printable()
	p := &printer{Printable: printable}
	if err == nil {
		err = p.listTypes(code)
	}
	if err != nil {
		return nil, fmt.Errorf("dialect %s: %w", program.Title, err)
	}
	p.features = p.findFeatures(program.HasOpenSuffixes())
	p.printTypes()
	p.printShapes()
	p.printStates()
	body := p.assemble(code, lackedBy(p.tables.String()), options)
	source, err := format.Source([]byte(p.header(program.Title, options) + body))
	return &File{Source: source, Name: options.public, NeedsCustom: p.features["hasCustom"], HasBits: p.features["hasWidths"]}, err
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

// packageClause starts the file while it is put together.
const packageClause = "package reader\n"

// sharedCode returns the printed files of package reader as one.
func sharedCode() string {
	preamble := regexp.MustCompile(`^package \w+\n(\nimport (\([^)]*\)|"[^"]*")\n)?`)
	code := packageClause
	for _, name := range reader.PrintedFiles {
		text, _ := reader.Source.ReadFile(name)                                           // it is embedded
		code += preamble.ReplaceAllString(strings.ReplaceAll(string(text), "\r", ""), "") // as git may check it out
	}
	return code
}

// assemble returns the imports and the declarations of the file.
func (p *printer) assemble(code string, lacked map[string]bool, options Options) string {
	const typeOfTypes = "type NumberType uint8\n"
	code = strings.Replace(code, typeOfTypes, typeOfTypes+p.typeConstants(), 1)
	code = fold(code, p.features, lacked)
	code = prune(code+p.tables.String(), p.isRoot)
	return rename(code, options)
}

// isRoot reports whether users may need a declaration, a method or a field of this name.
func (p *printer) isRoot(name string) bool {
	members := []string{"Type", "String", "Any", "Int64", "Uint64", "Float64", "NearestFloat64", "Base", "Error", "Unwrap", "Kind", "Code", "Offset", "Msg"}
	parts := []string{"NumberParts", "Text", "Digits", "Fraction", "Exponent", "Custom"}
	if slices.Contains(parts, name) {
		return p.features["hasCustom"]
	}
	return isPublic(name) || slices.Contains(members, name)
}

func (p *printer) header(title string, o Options) string {
	header := fmt.Sprintf(`// This file reads the numeric literals of the dialect %q exactly. What it offers comes
// first, from %s on. Then comes numlit's reader, cut down to what this dialect
// needs, and last the dialect's tables, from %s on.
`, title, o.public("ReadNumber"), o.private("layouts"))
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

func (f *fields) text(name, value string) { f.add(name, strconv.Quote(value)) }

// list adds a slice, unless it is empty.
func (f *fields) list(name, element string, items []string) {
	if len(items) > 0 {
		f.add(name, "[]"+element+"{"+strings.Join(items, ", ")+"}")
	}
}

func (f fields) String() string { return "{" + strings.Join(f, ", ") + "}" }

// inTwoLines prints a struct with a comment after its first fields, and the rest below.
func inTwoLines(first fields, comment string, rest fields) string {
	if len(rest) == 0 {
		return first.String() + ", // " + comment
	}
	return "{" + strings.Join(first, ", ") + ", // " + comment + "\n" + strings.Join(rest, ", ") + "},"
}

// indexIn returns the place of an item in a list, to which it adds it if it is new.
func indexIn[T comparable](list *[]T, item T) int {
	if !slices.Contains(*list, item) {
		*list = append(*list, item)
	}
	return slices.Index(*list, item)
}

func each[T any](items []T, show func(T) string) (printed []string) {
	for _, item := range items {
		printed = append(printed, show(item))
	}
	return printed
}

func joined[T int | uint8 | uint16](numbers []T) string {
	return strings.Join(each(numbers, func(n T) string { return strconv.Itoa(int(n)) }), ", ")
}
