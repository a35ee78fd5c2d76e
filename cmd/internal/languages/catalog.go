// Package languages keeps the languages that one run of the command knows: the
// built-in ones and a user's.
package languages

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// Language returns its dialect with some options chosen.
type Language = func(...grammar.Option) *grammar.Dialect

// Catalog makes and builds a dialect only when it is needed. It is for one goroutine.
type Catalog struct {
	users []userLanguage
	all   []*grammar.Dialect
	files map[string]func() (*examples.File, error) // by path
}

type userLanguage struct {
	declare Language
	plain   *grammar.Dialect // with no option chosen
	path    string           // of its file of examples, if it has one
}

// NewCatalog returns the built-in languages and then a user's, each of which
// replaces an earlier one of its name.
func NewCatalog(users []Language) (*Catalog, error) {
	c := &Catalog{files: map[string]func() (*examples.File, error){}}
	for i, declare := range users {
		user := userLanguage{declare: declare}
		if declare != nil {
			user.plain = declare()
		}
		if user.plain == nil {
			return nil, fmt.Errorf("language %d of cmd.Main is nil, or returns nil", i+1)
		}
		c.users = slices.DeleteFunc(c.users, func(earlier userLanguage) bool {
			return languageOf(earlier.plain) == languageOf(user.plain)
		})
		c.users = append(c.users, user)
	}
	return c, nil
}

// Add puts the dialect of a file of examples beside the others, and replaces none: if its
// name is taken, it is called by its file's.
func (c *Catalog) Add(file *examples.File) error {
	isTaken := func(name string) bool {
		return slices.ContainsFunc(c.All(), func(d *grammar.Dialect) bool { return languageOf(d) == name })
	}
	name := file.Dialect.Name()
	if isTaken(name) {
		name += ".numlit"
	}
	if isTaken(name) {
		return fmt.Errorf("rename %s, as another file has its name", file.Path)
	}
	declare := func(options ...grammar.Option) *grammar.Dialect { return file.New(options...).Derive(name, nil) }
	c.users, c.all = append(c.users, userLanguage{declare, declare(), file.Path}), nil
	return nil
}

// PathOf returns that of the file which [Catalog.Add] took d from, or "".
func (c *Catalog) PathOf(d *grammar.Dialect) string {
	if user := c.user(languageOf(d)); user != nil {
		return user.path
	}
	return ""
}

// languageOf returns a dialect's name in lower case and without its options.
func languageOf(d *grammar.Dialect) string {
	name, _, _ := strings.Cut(d.Name(), "+")
	return strings.ToLower(name)
}

func (c *Catalog) user(language string) *userLanguage {
	for i := range c.users {
		if languageOf(c.users[i].plain) == language {
			return &c.users[i]
		}
	}
	return nil
}

// IsUsers reports whether d's name is that of a user's language.
func (c *Catalog) IsUsers(d *grammar.Dialect) bool { return c.user(languageOf(d)) != nil }

// Users returns the user's languages with no option chosen. They may not build.
func (c *Catalog) Users() []*grammar.Dialect {
	var plain []*grammar.Dialect
	for _, user := range c.users {
		plain = append(plain, user.plain)
	}
	return plain
}

// All returns every language with no option chosen, the user's last. It builds none.
func (c *Catalog) All() []*grammar.Dialect {
	if c.all == nil {
		c.all = append(slices.DeleteFunc(dialects.All(), c.IsUsers), c.Users()...)
	}
	return c.all
}

// Variants returns every language with every valid choice of options.
func (c *Catalog) Variants() []*grammar.Dialect {
	variants := slices.DeleteFunc(dialects.Variants(), c.IsUsers)
	for _, user := range c.users {
		variants = append(variants, user.variants()...)
	}
	return variants
}

// variants keeps a dialect that fails to build by a fault of its declaration,
// so that this gets reported.
func (u *userLanguage) variants() []*grammar.Dialect {
	variants := []*grammar.Dialect{u.plain}
	if u.plain.Build() != nil {
		return variants
	}
	choices := [][]grammar.Option{nil}
	for _, option := range u.plain.Options() {
		for _, chosen := range choices {
			choices = append(choices, slices.Concat(chosen, []grammar.Option{option}))
		}
	}
	for _, chosen := range choices[1:] {
		d := u.declare(chosen...)
		// It takes two options to exclude each other.
		if len(chosen) == 1 || d.Build() == nil {
			variants = append(variants, d)
		}
	}
	return variants
}

// Lookup builds the dialect of a name such as "rhai+no_float+decimal". Letter
// case and the order of the options do not matter.
func (c *Catalog) Lookup(name string) (*grammar.Dialect, error) {
	words := strings.Split(strings.ToLower(name), "+")
	user := c.user(words[0])
	if user != nil {
		return user.build(words[1:])
	}
	d, err := dialects.Lookup(name)
	if err == nil {
		return d, nil
	}
	var known []string
	for _, d := range c.All() {
		known = append(known, languageOf(d))
	}
	if slices.Contains(known, words[0]) {
		return nil, err
	}
	return nil, fmt.Errorf("unknown dialect %q; the dialects are %s", words[0], strings.Join(known, ", "))
}

func (u *userLanguage) build(words []string) (*grammar.Dialect, error) {
	var options []grammar.Option
	for _, word := range words {
		options = append(options, u.option(word))
	}
	d := u.plain
	if len(options) > 0 {
		d = u.declare(options...)
	}
	err := d.Build()
	if err != nil {
		return nil, err
	}
	return d, nil
}

// option returns a word in the letter case that the language declares it in.
func (u *userLanguage) option(word string) grammar.Option {
	for _, option := range u.plain.Options() {
		if strings.EqualFold(string(option), word) {
			return option
		}
	}
	return grammar.Option(word)
}

// HasConstant reports whether any language has a constant of this name, in any
// letter case.
func (c *Catalog) HasConstant(name string) bool {
	for _, d := range c.All() {
		for constant := range d.Rules().Constants {
			if strings.EqualFold(constant, name) {
				return true
			}
		}
	}
	return false
}

// Build builds dialects on every core, as that is most of a short run. The
// first use of each reports a failure.
func Build(unbuilt []*grammar.Dialect) {
	var building sync.WaitGroup
	for _, d := range unbuilt {
		building.Add(1)
		go func() {
			defer building.Done()
			_ = d.Build()
		}()
	}
	building.Wait()
}
