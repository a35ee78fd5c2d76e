package literals_test

import (
	"bufio"
	"io"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
	"github.com/numlit/numlit/cmd/internal/console"
)

func TestEval(t *testing.T) {
	cmdtest.InFolder(t, map[string]string{"numbers.txt": "1\n\n  256b\n2u"})
	cmdtest.Check(t,
		cmdtest.Call{Args: "eval -d wolf 0xF_F 0xABC.DEF 0.1", Stdout: "0xF_F      int  255\n0xABC.DEF  num  2748.870849609375\n0.1        num  0.1 (rounded)\n"},
		cmdtest.Call{Args: "eval -d RHAI -42 --json", Stdout: `{"input":"-42","type":"i64","value":"-42"}` + "\n"},
		cmdtest.Call{Args: "eval -inf --json -d wolf nan -- -0.125", Stdout: `{"input":"-inf","type":"num","value":"-inf","bits":"0xFFF0000000000000"}
{"input":"nan","type":"num","value":"nan"}
{"input":"-0.125","type":"num","value":"-0.125","bits":"0xBFC0000000000000"}
`},
		cmdtest.Call{Args: "eval -d rhai --as u8 200 300", Status: 1, Stdout: "200  u8  200\n", Stderr: "…out of range for u8 (0 to 255)\n  300\n  ^\n"},
		cmdtest.Call{Args: "eval -d rhai", Stdin: "123._456\n", Status: 1, Stderr: `<stdin>:1:5: syntax: a separator cannot follow the decimal point
  123._456
      ^
  hint: write 123.456
  note: numlit compare shows which languages read this text
`},
		cmdtest.Call{Args: "eval -d grimoire -f numbers.txt", Status: 1, Stdout: "1 …\n2u …uint…", Stderr: "numbers.txt:3:3: overflow: OverflowError…"},
		cmdtest.Call{Args: "eval -d grimoire -f numbers.txt --json", Status: 1, Stdout: `…{"input":"256b","error":"overflow","file":"numbers.txt","line":3,"column":3,…{"input":"2u"…`},
		cmdtest.Call{Args: "eval -d rhai", Stdin: "1\x1b[2J\u202e\xff\n", Status: 1, Stderr: `…  1\x1b[2J\u202e\xff` + "\n   ^\n…"},
		cmdtest.Call{Args: "eval -d rhai --json", Stdin: "1\x1b\u009b\"\n", Status: 1, Stdout: `{"input":"1\u001b\u009b\"","error":"syntax",…`},
		cmdtest.Call{Args: "eval -d rhai", Stdin: ""},
	)
}

func TestSavedFormsChangeNothing(t *testing.T) {
	const want = `{"input":"1_0","type":"i64","value":"10"}` + "\n" + `{"input":"-7","type":"i64","value":"-7"}` + "\n"
	padding := strings.Repeat(" ", 3*console.MaxLine)
	for _, stdin := range append(cmdtest.SavedForms(t, "1_0\n-7\n"), "\n \t1_0\u00a0\n \n-7", "1_0"+padding+"\n-7\n") {
		cmdtest.Check(t, cmdtest.Call{Args: "eval -d rhai --json", Stdin: stdin, Stdout: want})
	}
}

func TestEachLineIsAnsweredBeforeTheNext(t *testing.T) {
	stdin, typing := io.Pipe()
	screen, stdout := io.Pipe()
	status := make(chan int)
	go func() { status <- cmdtest.Run([]string{"eval", "-d", "rhai"}, stdin, stdout, io.Discard) }()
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
