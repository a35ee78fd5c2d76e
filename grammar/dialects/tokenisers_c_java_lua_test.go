package dialects_test

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// checkFirstTokens is checkLengths that also wants an error for each text whose
// first token the tokeniser rejects.
func checkFirstTokens(t *testing.T, name string, texts []string, lengths []int) {
	t.Helper()
	checkLengths(t, name, texts, lengths, nil)
	d := native(t, name)
	for i, text := range texts {
		lit, _, err := d.ParsePrefix(text)
		if lengths[i] == invalid && err == nil {
			t.Fatalf("took %q of %q, which the tokeniser rejects", lit.Text, text)
		}
	}
}

func TestEndsAgainstLua(t *testing.T) {
	t.Parallel()
	need(t, "lua5.4", "-v")
	texts := shortTexts("0|1|.1|0x1", "0|.|_|e|p|-|x|or| ", 4)
	checkFirstTokens(t, "lua", texts, lengthsBy(t, texts, "lua5.4", "testdata/ends.lua"))
}

func TestEndsAgainstJavac(t *testing.T) {
	t.Parallel()
	need(t, "javac", "-version")
	texts := shortTexts("0|1|.1|0x1|0b1", "0|8|.|_|e|p|-|x|f|L", 4)
	lengths := lengthsBy(t, texts, "java",
		"--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED",
		"--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED",
		"--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
		"testdata/Ends.java")
	checkFirstTokens(t, "java", texts, lengths)
}

// The preprocessor takes malformed numbers too, so their lengths are compared as well.
func TestEndsAgainstGcc(t *testing.T) {
	t.Parallel()
	need(t, "gcc", "--version")
	texts := shortTexts("0|1|.1|0x1", "0|.|_|e|p|-|f|u|$|'1|é| ", 3)
	tokens := firstTokensByGcc(t, texts)
	if len(tokens) != len(texts) {
		t.Fatalf("%d tokens for %d texts", len(tokens), len(texts))
	}
	d := native(t, "c")
	for i, text := range texts {
		_, n, err := d.ParsePrefix(text)
		if text[:n] != tokens[i] || (err == nil) != d.Accepts(tokens[i]) {
			t.Fatalf("took %q of %q, with the error %v; want %q", text[:n], text, err, tokens[i])
		}
	}
}

func firstTokensByGcc(t *testing.T, texts []string) []string {
	// With -fdebug-cpp, a position in braces comes before each token.
	afterMarker := regexp.MustCompile(`\}first[^}]*\}([^{\s]+)`)
	gcc := exec.Command("gcc", "-std=c2x", "-E", "-fdebug-cpp", "-xc", "-")
	gcc.Stdin = strings.NewReader("first " + strings.Join(texts, " ;\nfirst ") + " ;\n")
	output, err := gcc.Output()
	if err != nil {
		t.Fatal(err)
	}
	var tokens []string
	for _, match := range afterMarker.FindAllStringSubmatch(string(output), -1) {
		tokens = append(tokens, match[1])
	}
	return tokens
}
