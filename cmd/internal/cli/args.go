package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"github.com/numlit/numlit/cmd/internal/examples"
	"github.com/numlit/numlit/cmd/internal/languages"
	"github.com/numlit/numlit/grammar"
)

// flagsFirst moves a command's operands behind a "--". So flags may stand
// anywhere, and "numlit eval -d rhai -42 --json" works as it is typed.
func flagsFirst(app *kong.Application, args []string, catalog *languages.Catalog) []string {
	i := slices.IndexFunc(app.Children, func(command *kong.Node) bool { return command.Name == args[0] })
	if i < 0 {
		return args
	}
	declared := map[string]*kong.Flag{}
	for _, flag := range app.Children[i].Flags {
		declared["--"+flag.Name], declared["-"+string(flag.Short)] = flag, flag
	}
	flags, operands := args[:1:1], []string{"--"}
	for rest := args[1:]; len(rest) > 0; rest = rest[1:] {
		switch arg, flag := rest[0], declared[rest[0]]; {
		case arg == "--":
			return slices.Concat(flags, operands, rest[1:])
		case flag != nil && flag.Name == "regex" && !flag.IsBool() && len(rest) > 1: // a pattern often starts with -?
			flags, rest = append(flags, arg+"="+rest[1]), rest[1:]
		case flag != nil && !flag.IsBool() && len(rest) > 1:
			flags, rest = append(flags, arg, rest[1]), rest[1:]
		case flag != nil || isFlag(args[0], arg, declared, catalog) && !isLiteralOfExamples(arg, args, catalog):
			flags = append(flags, arg)
		case args[0] == "conformance": // the flags after an adapter's name are its own
			return slices.Concat(flags, operands, rest)
		default:
			operands = append(operands, arg)
		}
	}
	if len(operands) == 1 {
		return flags
	}
	return append(flags, operands...)
}

// checkRepeats refuses a second value for a flag that takes one, as kong would keep
// only the last.
func checkRepeats(call *kong.Context) error {
	given := map[*kong.Flag]bool{}
	for _, step := range call.Path {
		flag := step.Flag
		if flag == nil || flag.IsBool() || flag.IsCumulative() {
			continue
		}
		if given[flag] {
			return fmt.Errorf("--%s takes one value, but is given more than once", flag.Name)
		}
		given[flag] = true
	}
	return nil
}

// isFlag tells an unknown flag, or one with its value attached, from -42, -inf and a
// file named -x.py. It asks the languages last, so that a usual call makes none of them.
func isFlag(command, arg string, declared map[string]*kong.Flag, catalog *languages.Catalog) bool {
	name := strings.TrimLeft(arg, "-")
	if name == "" || name == arg || name[0] > unicode.MaxASCII || !unicode.IsLetter(rune(name[0])) {
		return false
	}
	beforeValue, _, _ := strings.Cut(arg, "=")
	if declared[beforeValue] != nil || arg == "--help" || arg == "-h" {
		return true
	}
	if command == "check" || command == "scan" { // pre-commit puts no "--" before its files
		_, err := os.Lstat(arg)
		return err != nil
	}
	if strings.EqualFold(name, "infinity") || catalog.HasConstant(name) {
		return false
	}
	if declared[arg[:2]] != nil { // as in -drhai
		return true
	}
	// A user's literal may start with a letter, as -FFh does.
	return !slices.ContainsFunc(catalog.Users(), func(d *grammar.Dialect) bool { return d.Accepts(arg) })
}

// isLiteralOfExamples reports whether a file of examples that a call names reads an argument,
// as it may read -pi.
func isLiteralOfExamples(arg string, args []string, catalog *languages.Catalog) bool {
	return !strings.HasPrefix(arg, "--") && slices.ContainsFunc(args, func(path string) bool {
		if strings.HasPrefix(path, "--") {
			_, path, _ = strings.Cut(path, "=")
		}
		if !examples.IsFile(path) {
			return false
		}
		file, err := catalog.OpenExamples(path)
		return err == nil && file.Dialect.Accepts(arg)
	})
}
