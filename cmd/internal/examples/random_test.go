package examples_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/conformance"
)

// trait is a line, and another literal that is valid just if the file has that line.
type trait struct{ line, probe, verdict string }

// Every file has the line "7 int32", and at most one trait of each group.
var traits = [][]trait{
	{{"-1 int32", "-25", "int32 -25"}},
	{{"+1 int32", "+25", "int32 25"}},
	{{"1_000 int32", "2_5", "int32 25"}, {"1'000 int32", "2'5", "int32 25"}, {"1,000 int32 = 1000", "2,5", "int32 25"}},
	{{"0xFF int32", "0x1a", "int32 26"}},
	{{"0XFF int32", "0X1a", "int32 26"}, {"0h10 int32 = 16", "0h1a", "int32 26"}},
	{{"0b11 int32", "0b101", "int32 5"}, {"%11 int32 = 3", "%101", "int32 5"}},
	{{"0o17 int32", "0o21", "int32 17"}, {"0z10 int32 = 36", "0zZ", "int32 35"}},
	{{"$FF int32 = 255", "$1a", "int32 26"}, {"#FF int32 = 255", "#1a", "int32 26"}},
	{{"010 int32 = 8", "021", "int32 17"}, {"010 int32 = 10", "021", "int32 21"}},
	{{"2.5 float64", "0.25", "float64 0.25"}, {".5 float64", ".25", "float64 0.25"}, {"5. float64", "25.", "float64 25.0"}},
	{{"1e3 float64", "25e-2", "float64 0.25"}},
	{{"1E3 float64", "25E+2", "float64 2500.0"}, {"1D3 float64 = 1000", "25D2", "float64 2500.0"}},
	{{"7u uint32", "25u", "uint32 25"}, {"7u8 uint8", "0u8", "uint8 0"}},
	{{"7b uint8 byte", "0b", "byte 0"}, {"2bytes uint64 bits = 16", "0bytes", "bits 0"}},
	{{"7f float32", "25f", "float32 25.0"}, {"7m decimal", "25m", "decimal 25"}, {"7n bigint", "25n", "bigint 25"}},
	{{"10ms int64 duration = 10000000", "25ms", "duration 25000000"}},
	{{"2us int64 duration = 2000", "25us", "duration 25000"}, {"2em float64 = 32", "3em", "float64 48.0"}},
	{{"1E int64 = 1e18", "2E", "int64 2000000000000000000"}, {"50% float64 = 0.5", "25%", "float64 0.25"}, {"2x float32", "0x", "float32 0.0"}},
	{{"inf float64 = inf", "inf", "float64 inf"}, {".NaN float64 = nan", ".NaN", "float64 nan"}},
	{{"3000000000 int64", "5000000000", "int64 5000000000"}, {"3000000000 bigint", "5000000000", "bigint 5000000000"}},
}

func randomTraits(seed uint64) (chosen []trait) {
	random := rand.New(rand.NewPCG(seed, 0))
	share := random.Float64()
	for _, group := range traits {
		if random.Float64() < share {
			chosen = append(chosen, group[random.IntN(len(group))])
		}
	}
	chosen = append(chosen, trait{"7 int32", "25", "int32 25"})
	random.Shuffle(len(chosen), func(i, j int) { chosen[i], chosen[j] = chosen[j], chosen[i] })
	return chosen
}

func textOf(chosen []trait) (text string) {
	for _, t := range chosen {
		text += t.line + "\n"
	}
	return text
}

func TestARandomFileHasItsFeaturesAndNoOthers(t *testing.T) {
	t.Parallel()
	files := uint64(40)
	if os.Getenv("NUMLIT_REAL") != "" {
		files = 1000
	}
	for seed := range files {
		chosen := randomTraits(seed)
		f, err := read(textOf(chosen))
		if err != nil {
			t.Errorf("%s%v", textOf(chosen), err)
			continue
		}
		for _, shown := range chosen {
			if got := verdict(f.Dialect, shown.probe); got != shown.verdict {
				t.Errorf("%s%s is %s, want %s", textOf(chosen), shown.probe, got, shown.verdict)
			}
		}
		for _, group := range traits {
			isShown := slices.ContainsFunc(group, func(each trait) bool { return slices.Contains(chosen, each) })
			for _, absent := range group {
				if _, err := f.Dialect.Eval(absent.probe); err == nil && !isShown {
					t.Errorf("%s%s is no error", textOf(chosen), absent.probe)
				}
			}
		}
	}
}

func TestTheStoredDeclarationIsPrintedAndDoesNotDifferFromItsFile(t *testing.T) {
	f, err := examples.Open("testdata/every-form.numlit")
	if err != nil {
		t.Fatal(err)
	}
	source, err := f.Go()
	stored, _ := os.ReadFile("printed_test.go")
	_, got, _ := strings.Cut(string(source), "\nimport")
	_, want, _ := strings.Cut(strings.ReplaceAll(string(stored), "\r", ""), "\nimport")
	if err != nil || got != want {
		t.Errorf("printed_test.go is not what is printed (%v):\n%s", err, source)
	}
	if rows, err := conformance.Diff(New(), f.Dialect); err != nil || len(rows) > 0 {
		t.Errorf("the two differ (%v): %+v", err, rows)
	}
}

// The program below the printed packages is numlit with those added, so its diff compares each
// with its file.
func TestAPrintedDeclarationDoesNotDifferFromItsFile(t *testing.T) {
	if os.Getenv("NUMLIT_REAL") == "" {
		t.Skip("it builds a command: set NUMLIT_REAL")
	}
	t.Parallel()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	folder := t.TempDir()
	write := func(path, text string) {
		check(os.MkdirAll(filepath.Dir(filepath.Join(folder, path)), 0o755))
		check(os.WriteFile(filepath.Join(folder, path), []byte(text), 0o644))
	}
	texts := []string{"%101 uint8 = 5", "1` int8\n2\" float32\n1.5 float64", "pi float64 = 3.14\nz float64 = -0"}
	for seed := range uint64(60) {
		texts = append(texts, textOf(randomTraits(seed)))
	}
	var imports, constructors string
	for i, text := range texts {
		name := fmt.Sprint("random", i)
		f, err := examples.Read(name+".numlit", strings.NewReader(text))
		check(err)
		source, err := f.Go()
		check(err)
		write(name+".numlit", text)
		write(name+"/numbers.go", string(source))
		imports, constructors = imports+"import \"own/"+name+"\"\n", constructors+name+".New,"
	}
	root, err := filepath.Abs("../../..")
	check(err)
	write("go.mod", "module own\ngo 1.23\n")
	write("main.go", "package main\nimport \"github.com/numlit/numlit/cmd\"\n"+imports+"func main() { cmd.Main("+constructors+") }\n")
	write("go.work", fmt.Sprintf("go 1.23.0\nuse .\nuse %q\n", root))
	run := func(name string, args ...string) {
		command := exec.Command(name, args...)
		command.Dir, command.Env = folder, append(os.Environ(), "GOFLAGS=", "GOWORK=")
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", args, err, output)
		}
	}
	run("go", "build", "-o", "own.exe")
	for i := range texts {
		run(filepath.Join(folder, "own.exe"), "diff", fmt.Sprint("random", i), fmt.Sprint("random", i, ".numlit"))
	}
}
