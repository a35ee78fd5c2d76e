package console_test

import (
	"encoding/json"
	"io"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/conformance"
)

func written(write func(*console.Console)) string {
	var out strings.Builder
	c := console.New(nil, &out, io.Discard)
	write(c)
	c.Tell("") // which flushes
	return out.String()
}

func TestARecordIsWrittenAsPackageJSONWould(t *testing.T) {
	for _, r := range []conformance.Record{
		{},
		{Input: "1", Type: "int", Value: "1"},
		{Input: "a", Type: "b", Value: "c", Bits: "d", Loss: "e", File: "f", Line: 1, Column: 2},
		{Input: "1", Type: "int", Value: "1", File: `a\b "é"`},
		{Input: "1", Error: "a", Warning: "b", Message: "c", Hint: "d", Note: "e", IfOptions: "f"},
	} {
		want, _ := json.Marshal(r)
		if got := written(func(c *console.Console) { c.Record(&r) }); got != string(want)+"\n" {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestJSONEscapesWhatIsNotPlainToSee(t *testing.T) {
	for input, want := range map[string]string{
		"\x1b": `\u001b`, "\x7f": `\u007f`, "\u009b": `\u009b`, "\u202e": `\u202e`, "\U000E0001": `\udb40\udc01`, "<é>": "<é>",
	} {
		got := written(func(c *console.Console) { c.Record(&conformance.Record{Input: input}) })
		if got != `{"input":"`+want+"\"}\n" {
			t.Errorf("%q is written as %s", input, got)
		}
	}
}
