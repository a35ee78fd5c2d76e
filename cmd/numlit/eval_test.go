package main

import (
	"bufio"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestEval(t *testing.T) {
	inFolder(t, map[string]string{"numbers.txt": "1\n\n  256b\n2u"})
	checkCalls(t,
		call{args: "eval -d wolf 0xF_F 0xABC.DEF 0.1", stdout: "0xF_F      int  255\n0xABC.DEF  num  2748.870849609375\n0.1        num  0.1 (rounded)\n"},
		call{args: "eval -d RHAI -42 --json", stdout: `{"input":"-42","type":"i64","value":"-42"}` + "\n"},
		call{args: "eval -inf --json -d wolf nan -- -0.125", stdout: `{"input":"-inf","type":"num","value":"-inf","bits":"0xFFF0000000000000"}
{"input":"nan","type":"num","value":"nan"}
{"input":"-0.125","type":"num","value":"-0.125","bits":"0xBFC0000000000000"}
`},
		call{args: "eval -d rhai --as u8 200 300", status: 1, stdout: "200  u8  200\n", stderr: "…out of range for u8 (0 to 255)\n  300\n  ^\n"},
		call{args: "eval -d rhai", stdin: "123._456\n", status: 1, stderr: `<stdin>:1:5: syntax: a separator cannot follow the decimal point
  123._456
      ^
  hint: write 123.456
`},
		call{args: "eval -d grimoire -f numbers.txt", status: 1, stdout: "1 …\n2u …uint…", stderr: "numbers.txt:3:3: overflow: OverflowError…"},
		call{args: "eval -d grimoire -f numbers.txt --json", status: 1, stdout: `…{"input":"256b","error":"overflow","file":"numbers.txt","line":3,"column":3,…{"input":"2u"…`},
		call{args: "eval -d rhai", stdin: "1\x1b[2J\u202e\xff\n", status: 1, stderr: `…  1\x1b[2J\u202e\xff` + "\n   ^\n"},
		call{args: "eval -d rhai --json", stdin: "1\x1b\u009b\"\n", status: 1, stdout: `{"input":"1\u001B\u009B\"","error":"syntax",…`},
		call{args: "eval -d rhai", stdin: ""},
	)
}

// savedForms returns a text in the ways that editors save it.
func savedForms(t *testing.T, text string) []string {
	t.Helper()
	forms := []string{text, byteOrderMark + text, strings.ReplaceAll(text, "\n", "\r\n")}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			form, err := unicode.UTF16(order, mark).NewEncoder().String(forms[2])
			if err != nil {
				t.Fatal(err)
			}
			forms = append(forms, form)
		}
	}
	return forms
}

func TestSavedFormsChangeNothing(t *testing.T) {
	const want = `{"input":"1_0","type":"i64","value":"10"}` + "\n" + `{"input":"-7","type":"i64","value":"-7"}` + "\n"
	padding := strings.Repeat(" ", 3*maxLine)
	for _, stdin := range append(savedForms(t, "1_0\n-7\n"), "\n \t1_0\u00a0\n \n-7", padding+"1_0"+padding+"\n-7\n") {
		checkCalls(t, call{args: "eval -d rhai --json", stdin: stdin, stdout: want})
	}
}

func TestEachLineIsAnsweredBeforeTheNext(t *testing.T) {
	stdin, typing := io.Pipe()
	screen, stdout := io.Pipe()
	status := make(chan int)
	go func() { status <- run([]string{"eval", "-d", "rhai"}, stdin, stdout, io.Discard) }()
	answers := bufio.NewScanner(screen)
	for _, c := range [][2]string{{"7", "7"}, {"0x10", "16"}} {
		if _, err := io.WriteString(typing, c[0]+"\n"); err != nil {
			t.Fatal(err)
		}
		if !answers.Scan() || !strings.HasSuffix(answers.Text(), "i64  "+c[1]) {
			t.Fatalf("%s is answered with %q", c[0], answers.Text())
		}
	}
	if err := typing.Close(); err != nil || <-status != 0 {
		t.Errorf("the command did not end well: %v", err)
	}
}
