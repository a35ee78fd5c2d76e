package conformance_test

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/numlit/numlit/conformance"
)

func ExampleSplitLines() {
	lines := bufio.NewScanner(strings.NewReader("1\r2\r\n3\n"))
	lines.Split(conformance.SplitLines(false))
	for lines.Scan() {
		fmt.Println(lines.Text())
	}
	// Output:
	// 1
	// 2
	// 3
}

func TestSplitLinesHoweverTheTextArrives(t *testing.T) {
	for _, c := range []struct {
		text    string
		records bool
		want    []string
	}{
		{"a\rb\r\nc\n\rd", false, []string{"a", "b", "c", "", "d"}},
		{"\r\n\r\r\n\n", false, []string{"", "", "", ""}},
		{"{\r}\r", false, []string{"{", "}"}},
		{" {\r\"a\":\r\"}\"} \r{}\r\nb", true, []string{" {\r\"a\":\r\"}\"} ", "{}", "b"}},
		{"{\r\n}\r\n", true, []string{"{", "}"}},
		{"{\"a\":1\r{}\r{\r", true, []string{`{"a":1`, "{}", "{"}},
		{"# {\r}", true, []string{"# {", "}"}},
	} {
		for _, text := range []io.Reader{strings.NewReader(c.text), iotest.OneByteReader(strings.NewReader(c.text))} {
			lines := bufio.NewScanner(text)
			lines.Split(conformance.SplitLines(c.records))
			var got []string
			for lines.Scan() {
				got = append(got, lines.Text())
			}
			if !slices.Equal(got, c.want) || lines.Err() != nil {
				t.Errorf("%q from a %T: got %q, %v, want %q", c.text, text, got, lines.Err(), c.want)
			}
		}
	}
}

func TestAFileOfAnotherFormIsOneError(t *testing.T) {
	const pretty = "{\n  \"input\": \"1\",\n  \"error\": \"syntax\"\n}"
	for file, want := range map[string]string{
		"[\n" + pretty + ",\n" + pretty + "\n]":          "f:1: this is a JSON array",
		"[" + goodCase + ",\r" + goodCase + "]":          "f:1: this is a JSON array",
		"[" + goodCase + "," + goodCase + "]":            "f:1: this is a JSON array",
		"\n" + pretty + "\n" + pretty:                    "f:2: this JSON object is spread",
		goodCase + "\r{\"input\":\"1\",\r\n\"a\":1}\r\n": "f:2: this JSON object is spread",
		"\xFF\xFE{\x00\n\x00{\x00":                       "f:1: the file is UTF-16",
	} {
		_, err := conformance.ReadCases("f", strings.NewReader(file))
		if err == nil || !strings.HasPrefix(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%q gives %v, want only %q", file, err, want)
		}
	}
}

func TestAValueThatContradictsItsBits(t *testing.T) {
	for _, c := range []struct {
		value, bits string
		warned      bool
	}{
		{"1.0", "0x3FF0000000000000", false},
		{"10e-1", "0x3ff0000000000000", false},
		{"0.1", "0x3DCCCCCD", false},
		{"-inf", "0xFF800000", false},
		{"", "0x3F800000", false},
		{"2.0", "0x3FF0000000000000", true},
		{"0.1", "0x3DCCCCCC", true},
		{"0.0", "0x8000000000000000", true},
		{"nan", "0x7F800000", true},
		{"zero", "0x00000000", true},
	} {
		line := fmt.Sprintf(`{"input":"1","type":"f","value":%q,"bits":%q}`, c.value, c.bits)
		cases, err := conformance.ReadCases("f", strings.NewReader(line))
		if err != nil || len(cases) != 1 || (cases[0].Warning != "") != c.warned {
			t.Errorf("%s gives %+v, %v", line, cases, err)
		}
	}
}

func TestRepliesMayEndWithCR(t *testing.T) {
	if _, err := exec.LookPath("printf"); err != nil {
		t.Skip(err)
	}
	adapter := conformance.Adapter(context.Background(), time.Minute, "printf", `{"error":"syntax"}\r{"error":\r"limit"}\r`)
	replies, err := adapter([]string{"a", "b"})
	if want := []conformance.Record{{Error: "syntax"}, {Error: "limit"}}; err != nil || !slices.Equal(replies, want) {
		t.Errorf("got %+v, %v", replies, err)
	}
}

func TestTheNameOfAnAdapterThatDoesNotStartIsEscaped(t *testing.T) {
	_, err := conformance.Adapter(context.Background(), time.Minute, "./absent\x1b[31m")([]string{"1"})
	if err == nil || strings.Contains(err.Error(), "\x1b") || !strings.Contains(err.Error(), `absent\x1b[31m`) {
		t.Errorf("got %q", err)
	}
	var path *fs.PathError
	var lookup *exec.Error
	if !errors.As(err, &path) && !errors.As(err, &lookup) {
		t.Errorf("%q has lost its cause", err)
	}
}
