package conformance_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/conformance"
)

var malformedCases = map[string]string{
	`{"input":`:                            "not JSON",
	`1`:                                    "not a JSON object",
	`null`:                                 "not a JSON object",
	"{\"input\":\"\xff\"}":                 "not UTF-8",
	`{"input":"1"}`:                        `needs "error", or "type" and "value"`,
	`{"input":"1","type":"int","value":1}`: `"value" must be a string`,
	`{"error":"syntax"}`:                   `"input" must be one line`,
	`{"input":" 1","error":"syntax"}`:      `"input" must be one line`,
	`{"input":"1\n2","error":"syntax"}`:    `"input" must be one line`,
	`{"input":"1","error":"range"}`:        "syntax, overflow, limit or inexact",
	`{"input":"1","error":"syntax","value":"1"}`:            "not both",
	`{"input":"1","type":"f","value":"1","bits":"0x3F800"}`: "4, 8, 16, 20 or 32 hex digits",
}

const goodCase = `{"input":"1","type":"int","value":"1","note":7,"line":"x","new":[]}`

func TestReadCases(t *testing.T) {
	cases, err := conformance.ReadCases("f", strings.NewReader("\uFEFF"+goodCase+"\r\n\r\n"+goodCase))
	if err != nil || len(cases) != 2 || cases[1] != (conformance.Record{Input: "1", Type: "int", Value: "1", File: "f", Line: 3}) {
		t.Errorf("got %+v, %v", cases, err)
	}
	for line, want := range malformedCases {
		cases, err := conformance.ReadCases("f", strings.NewReader("\n"+line+"\n"+goodCase))
		if err == nil || !strings.HasPrefix(err.Error(), "f:2: ") || !strings.Contains(err.Error(), want) || len(cases) != 1 {
			t.Errorf("%s gives %d cases and %v, want %q", line, len(cases), err, want)
		}
	}
}

// Whatever is read as a case must be written and read again unchanged.
func FuzzReadCases(f *testing.F) {
	f.Add(goodCase + "\n" + `{"input":"\ud83d\u001b","type":"f","bits":"0x3F800000"}`)
	for line := range malformedCases {
		f.Add(line)
	}
	f.Fuzz(func(t *testing.T, file string) {
		cases, err := conformance.ReadCases("f", strings.NewReader(file))
		if err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Fatalf("the error has no position: %v", err)
		}
		for _, c := range cases {
			again, err := conformance.ReadCases("f", bytes.NewReader(must(json.Marshal(c))))
			if c.Line = 1; err != nil || len(again) != 1 || again[0] != c {
				t.Fatalf("%+v reads back as %+v, %v", c, again, err)
			}
		}
	})
}

func TestAFileOfAnotherFormIsOneError(t *testing.T) {
	const pretty = "{\n  \"input\": \"1\",\n  \"error\": \"syntax\"\n}"
	for file, want := range map[string]string{
		"[\n" + pretty + ",\n" + pretty + "\n]": "f:1: this is a JSON array",
		"[" + goodCase + ",\r" + goodCase + "]": "f:1: this is a JSON array",
		"[" + goodCase + "," + goodCase + "]":   "f:1: this is a JSON array",
		"\xFF\xFE{\x00\n\x00{\x00":              "f:1: the file is UTF-16",
	} {
		_, err := conformance.ReadCases("f", strings.NewReader(file))
		if err == nil || !strings.HasPrefix(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%q gives %v, want only %q", file, err, want)
		}
	}
}

func TestCasesKeepTheirLinesHoweverThoseEnd(t *testing.T) {
	const spread = "{\"input\":\r\"1.5\",\n\"error\":\"inexact\"}"
	cases, err := conformance.ReadCases("f", strings.NewReader(goodCase+"\r"+spread+"\r\n\r{\n"+goodCase))
	var lines []int
	for _, c := range cases {
		lines = append(lines, c.Line)
	}
	if !slices.Equal(lines, []int{1, 2, 7}) || err == nil || !strings.HasPrefix(err.Error(), "f:6: ") {
		t.Errorf("got cases on the lines %v, and %v", lines, err)
	}
}
