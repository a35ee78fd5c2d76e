package languages

import (
	"slices"
	"strings"
	"sync"

	"github.com/numlit/numlit/ast"
	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/engine"
)

// recorded are the languages that a record's note may name. The list never
// grows, so that a program which reads records does not pay for new languages.
var recorded = []string{"wolf", "rhai", "grimoire", "go", "json", "toml", "python", "javascript", "rust"}

const (
	// mostNamed keeps a note to a line.
	mostNamed = 4
	// mostTried bounds the parsers that one note builds, however many languages there are.
	mostTried = 5
	// alwaysAsked is how many languages are asked even after one has been found.
	alwaysAsked = 12
	// notesByTrial is how many notes take as long by trial as compiling does.
	notesByTrial = 200
)

// reader is a language that may be asked about a text which another rejects.
type reader struct {
	dialect  *grammar.Dialect
	recorded bool
	// trial is nil for a user's language, which only building can check.
	trial func() (*compile.Trial, error)
}

// Note names some other languages in which a text that d rejects has a value.
// It returns "" if it finds none.
func (c *Catalog) Note(d *grammar.Dialect, text string) string {
	if !c.beginNote(d, text) {
		return ""
	}
	var names []string
	tried := 0
	for asked, r := range c.readers {
		if asked >= alwaysAsked && len(names) > 0 {
			break
		}
		if r.dialect.Name() == d.Name() || !c.mayRead(r, text) {
			continue
		}
		if len(names) == mostNamed || tried == mostTried {
			return validIn(names, " and perhaps more")
		}
		if c.tries(r) {
			tried++
		}
		if c.reads(r, text) {
			names = append(names, r.dialect.Name())
		}
	}
	return validIn(names, "")
}

// NoteForRecord is like [Catalog.Note], but names all of a fixed few.
func (c *Catalog) NoteForRecord(d *grammar.Dialect, text string) string {
	if !c.beginNote(d, text) {
		return ""
	}
	var names []string
	for _, r := range c.readers {
		name := r.dialect.Name()
		if r.recorded && name != d.Name() && c.mayRead(r, text) && c.reads(r, text) {
			names = append(names, name)
		}
	}
	return validIn(names, "")
}

func validIn(names []string, more string) string {
	if len(names) == 0 {
		return ""
	}
	return "valid in " + strings.Join(names, ", ") + more
}

// beginNote reports whether the other languages are worth asking.
func (c *Catalog) beginNote(d *grammar.Dialect, text string) bool {
	// If d has a value, it is only the type of --as that cannot hold it.
	if len(text) > ast.MaxLength || hasValue(d, text) {
		return false
	}
	if c.readers == nil {
		c.listReaders()
	}
	c.notes++
	return true
}

// listReaders puts the user's languages first, lest a note end before them.
func (c *Catalog) listReaders() {
	for _, d := range c.Users() {
		c.readers = append(c.readers, reader{dialect: d, recorded: isRecorded(d)})
	}
	for _, d := range c.All() {
		if !c.IsUsers(d) {
			c.readers = append(c.readers, reader{dialect: d, recorded: isRecorded(d), trial: sync.OnceValues(engine.Of(d).Trial)})
		}
	}
}

func isRecorded(d *grammar.Dialect) bool { return slices.Contains(recorded, languageOf(d)) }

// tries reports whether r is asked without being compiled.
func (c *Catalog) tries(r reader) bool { return r.trial != nil && c.notes <= notesByTrial }

// mayRead is the quicker question, which most languages answer with no if a text is unusual.
func (c *Catalog) mayRead(r reader, text string) bool {
	if !c.tries(r) {
		return r.dialect.Accepts(text)
	}
	trial, err := r.trial()
	return err == nil && trial.Lexes(text)
}

// reads leaves out what one of our languages takes only for its open suffix, as
// CSS would be named for nearly every slip.
func (c *Catalog) reads(r reader, text string) bool {
	if !c.tries(r) {
		return hasValue(r.dialect, text) && (r.trial == nil || !hasOpenSuffix(r.dialect, text))
	}
	trial, err := r.trial()
	return err == nil && trial.Reads(text)
}

func hasValue(d *grammar.Dialect, text string) bool {
	if !d.Accepts(text) {
		return false
	}
	_, err := d.Eval(text)
	return err == nil
}

func hasOpenSuffix(d *grammar.Dialect, text string) bool {
	p, err := engine.Of(d).Program()
	if err != nil || !slices.ContainsFunc(p.Types.Literals, func(rule eval.Rule) bool { return rule.OpenSuffix }) {
		return false
	}
	return p.Types.Unit(p.Example(text)) != ""
}
