package sources

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/grammar/lint"
)

// counts is a number of findings, by their level.
type counts struct{ errors, warnings int64 }

// add returns how many there now are of the finding's level.
func (n *counts) add(found *lint.Finding) int64 {
	count := &n.warnings
	if found.Warning == "" {
		count = &n.errors
	}
	*count++
	return *count
}

// beyond words how many more these are than the shown ones, or returns "".
func (n counts) beyond(shown counts) string {
	var more []string
	if n.errors > shown.errors {
		more = append(more, console.Plural(n.errors-shown.errors, "more error"))
	}
	if n.warnings > shown.warnings {
		more = append(more, console.Plural(n.warnings-shown.warnings, "more warning"))
	}
	return strings.Join(more, " and ")
}

// summary is the last line of check.
type summary struct {
	all                                         counts
	literals, files, unreadable, roundedInTests int64
	passedOver                                  map[string]int64 // files, by the words for how
	unread                                      unreadSources
}

func (s *summary) add(file *loadedFile) {
	switch {
	case file.others.wholeFile != "":
		s.passedOver[" as "+file.others.wholeFile]++
	case file.whyPassedOver() != "":
		s.passedOver[""]++
	case file.err != nil:
		s.unreadable++
	default:
		s.files++
		s.literals += file.literals
		s.roundedInTests += file.roundedInTest
		if file.others.hiding != "" {
			s.passedOver[" in part, as "+file.others.hiding]++
		}
	}
}

func (s *summary) String() string {
	text := fmt.Sprintf("%s, %s; %s read in %s", console.Plural(s.all.errors, "error"), console.Plural(s.all.warnings, "warning"),
		console.Plural(s.literals, "literal"), console.Plural(s.files, "file"))
	mention := func(count int64, noun, fate string) {
		if count > 0 {
			text += "; " + console.Plural(count, noun) + " " + console.Printable(fate)
		}
	}
	mention(s.unreadable, "path", "unreadable")
	for _, how := range slices.Sorted(maps.Keys(s.passedOver)) {
		mention(s.passedOver[how], "file", "passed over"+how)
	}
	mention(s.roundedInTests, "rounded float", "in tests passed over")
	if len(s.unread) > 0 {
		text += "; " + s.unread.String()
	}
	return text
}

// sourceExtensions tell programs and their settings from pictures, prose and data.
// One stays here when a language comes to read it, and is then never counted.
const sourceExtensions = ` .adb .ads .asm .astro .awk .bash .bat .bicep .cbl .cl .clj .cljc .cljs .cmake .cmd .cob` +
	` .coffee .cr .cs .css .cu .cue .cuh .d .dart .el .elm .erl .ex .exs .f .f03 .f08 .f90 .f95 .fish .for .frag .fs .fsx` +
	` .gd .gleam .glsl .gradle .groovy .hcl .hlsl .hrl .hs .hx .ino .ipynb .j2 .jl .jsonnet .jsx .kt .kts .less .libsonnet` +
	` .lisp .luau .m .metal .ml .mli .mm .nim .nix .odin .pas .php .pl .pm .proto .ps1 .psm1 .purs .pxd .pyw .pyx .r .rake` +
	` .raku .rb .rego .rkt .s .sass .scala .scm .scss .sh .sml .sol .sql .sv .svelte .svh .swift .tcl .tf .tfvars .v .vala` +
	` .vb .vert .vhd .vhdl .vim .vue .wat .wgsl .zig .zsh `

// unreadSources counts, by extension, the source files that no language takes.
type unreadSources map[string]int64

// add passes over a file that is no source.
func (u unreadSources) add(path string) {
	extension := strings.ToLower(filepath.Ext(path))
	if strings.Contains(sourceExtensions, " "+extension+" ") {
		u[extension]++
	}
}

// String puts the most common first.
func (u unreadSources) String() string {
	byCount := func(a, b string) int { return cmp.Or(cmp.Compare(u[b], u[a]), cmp.Compare(a, b)) }
	var total int64
	var each []string
	for _, extension := range slices.SortedFunc(maps.Keys(u), byCount) {
		total += u[extension]
		each = append(each, fmt.Sprint(u[extension], " ", extension))
	}
	return fmt.Sprintf("%s not read (%s)", console.Plural(total, "source file"), strings.Join(each, ", "))
}
