package usage

import (
	"strconv"
	"strings"

	"github.com/numlit/numlit/grammar"
)

// The permissions of one class of users.
const execute, write, read = 1, 2, 4

// MayBeMode reports whether digits are those of a mode in octal.
func MayBeMode(digits string) bool {
	_, ok := asOctal(digits)
	return ok
}

// Marked returns the mode of a text that looks octal, as 0644 and 0o644 do.
func Marked(text string) (mode int64, ok bool) {
	digits, found := strings.CutPrefix(text, "0")
	if !found {
		return 0, false
	}
	return asOctal(strings.TrimPrefix(digits, "o"))
}

// Slip returns the mode that decimal digits were surely meant for: they start with a
// zero, or they make sense in octal and none as they stand. So 644 is a slip, but not
// 420 or 511, which are 0644 and 0777.
func Slip(kind grammar.Expected, digits string) (meant int64, ok bool) {
	meant, ok = asOctal(digits)
	if !ok {
		return 0, false
	}
	written, _ := strconv.ParseInt(digits, 10, 64) // no longer than the mode
	switch {
	case digits[0] == '0':
		return meant, meant != written
	case kind == grammar.FileMask:
		return meant, meant == 0o22 || meant == 0o27 || meant == 0o77 || meant == 0o177 || meant == 0o777
	}
	return meant, isUsual(meant) && !isUsual(written)
}

// asOctal takes two or more digits, up to 7777. It runs on most literals of a file,
// so it makes no error, as strconv would.
func asOctal(digits string) (mode int64, ok bool) {
	for _, digit := range []byte(digits) {
		mode = mode<<3 | int64(digit-'0')
		if digit < '0' || digit > '7' || mode > 0o7777 {
			return 0, false
		}
	}
	return mode, len(digits) > 1
}

// isUsual reports whether people give files such a mode. Its owner can read, and
// nobody can do more than the owner.
func isUsual(mode int64) bool {
	special, owner, group, others := mode>>9, mode>>6&7, mode>>3&7, mode&7
	writesBlindly := func(class int64) bool { return class&(read|write) == write }
	switch {
	case owner&read == 0 || (group|others)&^owner != 0:
		return false
	case special != 0 && owner != read|write|execute: // it is for programs and folders
		return false
	case others&^group != 0 && owner&write == 0: // 604 shuts a group out, but 404 is no mode
		return false
	}
	return group == others || !writesBlindly(group) && !writesBlindly(others)
}
