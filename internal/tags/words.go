package tags

import (
	"reflect"
	"strconv"
	"strings"
	"text/scanner"
)

// field is a struct's field that has a tag. Each place where a struct is written
// out has fields of its own.
type field struct {
	name, owner string
	typ         reflect.Type
}

// word is a token of a tag.
type word struct {
	kind  rune // as text/scanner has it, but every quoted text is a String
	text  string
	field *field
}

// wordsOf returns the words of all of a struct's tags, which participle reads as
// one text.
func wordsOf(t reflect.Type) []word {
	var words []word
	for i := range t.NumField() {
		f := t.Field(i)
		switch {
		case f.Anonymous && f.Type.Kind() == reflect.Struct:
			words = append(words, wordsOf(f.Type)...)
		case f.IsExported():
			words = appendWords(words, tagOf(f), &field{f.Name, t.Name(), f.Type})
		}
	}
	return words
}

func tagOf(f reflect.StructField) string {
	if tag, ok := f.Tag.Lookup("parser"); ok {
		return tag
	}
	return string(f.Tag)
}

func appendWords(words []word, tag string, f *field) []word {
	var s scanner.Scanner
	s.Init(strings.NewReader(tag))
	s.Error = func(*scanner.Scanner, string) {} // 'u8' is a string to participle
	for kind := s.Scan(); kind != scanner.EOF; kind = s.Scan() {
		w := word{kind: kind, text: s.TokenText(), field: f}
		if kind == scanner.Char || kind == scanner.String || kind == scanner.RawString {
			w.kind = scanner.String
			w.text = w.text[1 : len(w.text)-1]
		}
		if kind == scanner.Char || kind == scanner.String {
			w.text, _ = strconv.Unquote(`"` + w.text + `"`) // participle has unquoted the same
		}
		words = append(words, w)
	}
	return words
}
