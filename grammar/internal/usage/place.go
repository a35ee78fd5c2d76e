// Package usage compiles what a [grammar.Source] says of how its files are used: who
// else reads them, and which numbers their keys and calls expect. It serves packages
// source and lint.
package usage

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/dialects"
)

// Context is what surrounds a literal in its file.
type Context struct {
	// Key is the key of the literal, or of the list that it is in, as it is
	// written. It is empty unless the language has a [grammar.Layout].
	Key string
	// Padded says that the literal's leading zeros only line up a decimal count,
	// as those of 010 do after 009.
	Padded bool
	// Typed says that the file states the literal's type, by one of
	// [grammar.Source.TypedAfter], so that no reader has to guess it.
	Typed bool
	// Place is what the literal's key or call expects, if that bears on this
	// literal: it is nil for a mode of 420, but not for 644.
	Place *Place
	// Version is the dialect that the file has chosen here by [grammar.Versions], or nil.
	Version *grammar.Dialect
}

// LastArgument is the Argument that stands for a call's last.
const LastArgument = -1

const (
	modeWord  = `(?:mode|perms?|permissions?)`
	fileWord  = `(?:file|dir|directory|folder)s?`
	wordStart = `(?:^|[^a-zA-Z])`
)

// usualKeys are the same in every language. Only some modes are those of files, but
// a leading zero in any other is as good a sign as its name.
var usualKeys = map[grammar.Expected]string{
	grammar.FileMode: `(?:^|\.)(?i:(?:default[-_]?)?` + modeWord + `|chmod)$|` +
		`(?:` + wordStart + `(?i:` + fileWord + `)|[a-z](?:File|Dir|Directory|Folder))[-_]?(?i:` + modeWord + `)$`,
	grammar.Octal:    `(?i:mode|perm|permission|chmod|umask|(?:create|directory|dir|file)[-_ ]?mask)(?i:s)?$`,
	grammar.Infinity: `(?:` + wordStart + `(?i:(?:pos|neg|[pn])?(?:inf|infty|infinity|infinite)|huge_?val[fl]?)|[a-z]Inf(?:inity)?)(?:$|[^a-zA-Z])`,
}

// Place is a compiled [grammar.Expectation].
type Place struct {
	*grammar.Expectation
	// Reader is the Dialect of an amount.
	Reader      *grammar.Dialect
	key, notKey *regexp.Regexp // either may be nil
}

// Places compiles the expectations of a language.
func Places(declared grammar.Source) ([]Place, error) {
	var places []Place
	readers := map[string]*grammar.Dialect{}
	for i := range declared.Expectations {
		place, err := compile(&declared.Expectations[i], readers)
		if err != nil {
			return nil, fmt.Errorf("expectation %d: %w", i+1, err)
		}
		places = append(places, place)
	}
	return places, nil
}

func compile(e *grammar.Expectation, readers map[string]*grammar.Dialect) (place Place, err error) {
	place.Expectation = e
	key := e.Key
	if len(e.Calls) == 0 {
		key = cmp.Or(key, usualKeys[e.Kind])
	}
	switch {
	case e.Kind < grammar.FileMode || e.Kind > grammar.Infinity:
		return place, errors.New("it expects nothing: set its Kind")
	case (key == "") == (e.Argument == 0) || e.Argument < LastArgument:
		return place, errors.New("it has no one place: set either its Key, or its Calls and their Argument")
	case slices.Contains(e.Calls, ""):
		return place, errors.New("one of its Calls is empty: name a function")
	}
	if place.key, err = optional(key); err != nil {
		return place, fmt.Errorf("mend its Key: %w", err)
	}
	if place.notKey, err = optional(e.NotKey); err != nil {
		return place, fmt.Errorf("mend its NotKey: %w", err)
	}
	if e.Kind == grammar.Amount && readers[e.Dialect] == nil {
		if readers[e.Dialect], err = dialects.Lookup(e.Dialect); err != nil {
			return place, fmt.Errorf("mend its Dialect: %w", err)
		}
	}
	place.Reader = readers[e.Dialect]
	return place, nil
}

func optional(pattern string) (*regexp.Regexp, error) {
	if pattern == "" {
		return nil, nil
	}
	return regexp.Compile(pattern)
}

// HasKey reports whether the place may be under a key.
func (p *Place) HasKey(key string) bool {
	return (p.key == nil || p.key.MatchString(key)) && (p.notKey == nil || !p.notKey.MatchString(key))
}

// HasCall reports whether a text ends in the name of one of the place's calls.
func (p *Place) HasCall(text string) bool {
	return slices.ContainsFunc(p.Calls, func(name string) bool {
		before, found := strings.CutSuffix(text, name)
		return found && (before == "" || !IsNameByte(name[0]) || !IsNameByte(before[len(before)-1]))
	})
}

// IsNameByte reports whether most languages allow c in a name.
func IsNameByte(c byte) bool {
	return c == '_' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}
