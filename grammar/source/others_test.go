package source_test

import (
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/c"
	"github.com/numlit/numlit/grammar/source"
)

func ExampleScanner_Others() {
	scanner, err := source.New(c.New())
	if err != nil {
		log.Fatal(err)
	}
	const text = "void f(void) { __asm { mov bl, 41H } }"
	for passage := range scanner.Others("port.c", text) {
		fmt.Println(passage.Language+":", text[passage.Start:passage.End])
	}
	// Output: assembly: __asm { mov bl, 41H }
}

func TestWrongContextsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*grammar.Source){
		"has no name":        func(s *grammar.Source) { s.Others[0].Name = "" },
		"assembly: error":    func(s *grammar.Source) { s.Others[0].Except = "(" },
		"condition 1: error": func(s *grammar.Source) { s.Conditions[0].Follows = "(" },
		`"Typo" is no token`: func(s *grammar.Source) { s.TypedAfter = map[string]eval.Type{"Typo": eval.Float("f", 32)} },
	} {
		_, err := source.New(c.New().Derive("spoilt", func(s *grammar.Spec) { spoil(&s.Source) }))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
