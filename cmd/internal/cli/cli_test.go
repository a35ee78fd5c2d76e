package cli_test

import (
	"testing"

	"github.com/numlit/numlit/cmd/internal/cmdtest"
)

func TestUsage(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "", Status: 2, Stdout: "Usage: numlit <command>…"},
		cmdtest.Call{Args: "--help", Stdout: "Usage: numlit <command>…eval…"},
		cmdtest.Call{Args: "help eval", Stdout: "Usage: numlit eval…Examples:…"},
		cmdtest.Call{Args: "--version", Stdout: "numlit … go…\n"},
		cmdtest.Call{Args: "evil", Status: 2, Stderr: "numlit: …evil…"},
		cmdtest.Call{Args: "eval 1", Status: 2, Stderr: "numlit: …--dialect…"},
		cmdtest.Call{Args: "eval -d rai 1", Status: 2, Stderr: `…unknown dialect "rai"; the dialects are wolf, rhai, grimoire…`},
		cmdtest.Call{Args: "eval -d rhai --jsn 1", Status: 2, Stderr: "…unknown flag --jsn…"},
		cmdtest.Call{Args: "eval -d rhai --as int 1", Status: 2, Stderr: `…no type "int"; its types are i64, f64, …`},
		cmdtest.Call{Args: "eval -d rhai -f absent.txt", Status: 2, Stderr: "…absent.txt…"},
		cmdtest.Call{Args: "eval -d rhai -f absent.txt 1", Status: 2, Stderr: "…not both\n"},
	)
}

func TestDescribingCommands(t *testing.T) {
	cmdtest.Check(t,
		cmdtest.Call{Args: "ast -d rhai -0x1f", Stdout: `ast.Literal{…Sign: "-",…Prefix: "0x",…Base: 16,…Digits: "1f",…`},
		cmdtest.Call{Args: "ast -d rhai 0x 1", Status: 1, Stdout: `…Digits: "1"…`, Stderr: "<argument>:1:3: syntax: …"},
		cmdtest.Call{Args: "grammar -d rhai+only_i32", Stdout: "Lexer…0_*[xX]…push Hex…Literal = …i32, INT…-2147483648 to 2147483647\n…"},
		cmdtest.Call{Args: "dialects", Stdout: "DIALECT…wolf…rhai…only_i32 f32_float no_float decimal lenient\n…"},
	)
}
