package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"github.com/numlit/numlit/grammar/dialects"
)

// flagsFirst moves a command's operands behind a "--". So flags may stand
// anywhere, and "numlit eval -d rhai -42 --json" works as it is typed.
func flagsFirst(app *kong.Application, args []string) []string {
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
		case flag != nil && !flag.IsBool() && len(rest) > 1:
			flags, rest = append(flags, arg, rest[1]), rest[1:]
		case flag != nil || isFlag(arg):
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

// isFlag tells an unknown flag, or one with its value attached, from -42 and -inf.
func isFlag(arg string) bool {
	name := strings.ToLower(strings.TrimLeft(arg, "-"))
	if name == "" || arg[0] != '-' || name[0] > unicode.MaxASCII || !unicode.IsLetter(rune(name[0])) || name == "infinity" {
		return false
	}
	for _, d := range dialects.All() {
		if _, ok := d.Rules().Constants[name]; ok {
			return false
		}
	}
	return true
}

// argument is a literal, a path or a name, byte for byte as it was given.
// Kong's own strings lose what is not UTF-8.
type argument string

func (a *argument) Decode(call *kong.DecodeContext) error {
	token, err := call.Scan.PopValue("text")
	if *a = argument(fmt.Sprint(token.Value)); err == nil && *a == "" && call.Value.Flag != nil {
		return errors.New("the value is empty")
	}
	return err
}
