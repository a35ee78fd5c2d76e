// Package fixed is the part of every generated reader that no dialect changes. Package
// emit copies it, decides each condition on a feature, and leaves out what is then
// unused. So this is Go 1.18, and the comments are for the readers of a generated file.
//
// This file is not copied. It stands for what emit prints for each dialect.
package fixed

import "math/big"

// The features. A statement or a case whose condition one of them makes false is left
// out, so no variable may be used only there.
var (
	hasBig    bool // some value may need math/big
	hasRatios bool // and not only to hold the digits of a large integer

	// What the types are.
	hasUnsigned, hasNoNegativeZero, hasRaises, hasImaginary bool
	hasFloats, hasNarrowFloats, hasWideFloats               bool
	hasBinaryFloats                                         bool // a float may be written in a base that is a power of two
	hasFractions, hasDecimals                               bool // the first is for rationals too

	// What the rules do.
	hasWider, hasSignLast, hasSignWraps, hasNoUnderflow, hasLimits       bool
	hasSteps, hasInfinity, hasWrap, hasTruncate, hasPromote, hasSaturate bool

	// What a literal may have.
	hasScales, hasCustom, hasWidths, hasOpenSuffixes, hasOwnMinus bool
	hasWrittenBases, hasZeroBases, hasExponentBases               bool
	hasConstants                                                  bool
	hasOddConstants                                               bool // some constant is out of range, or a fraction
	hasNames                                                      bool // some constant starts with a letter
	hasPrefixedPart, hasRefusals                                  bool
	hasLooseDigits                                                bool // the automaton may take a digit that its base lacks
	hasWideLiterals                                               bool // it takes characters beyond ASCII
	hasLetters                                                    bool // a word that starts with a letter may be taken, and yet be no literal

	// Where numbers end.
	hasDigitNames, hasEndsHere, hasGivesBack, hasMalformed bool

	// What the shortcut is proved to read.
	hasPlain, hasPlainHex, hasPlainGroups, hasPlainExponents bool
	hasPlainIntegers                                         bool // with either sign, they are of the signed type plainInteger if that holds them
	plainEndsText                                            bool // the end of the text ends a plain number
)

type cell = uint16

const (
	classCount      = 2
	firstStop       = 1
	firstDefaultEnd = 0
	pointInNumber   = 0
	plainInteger    = 1
	greatestBase    = 36
	separator       = '_'
	ownMinus        = '~'
)

var (
	layouts           []layout
	rules             []rule
	scales            []scale
	constants         []Number
	constantFractions []string
	exponentBases     []uint8
	plainLengths      []uint8
	plainRules        []uint16
	classes           [256]uint8
	states            []state
	faults            []struct{ code, msg string }
	shapes            []shape
	ends              []end
	sides             []row
)

func wideClass(rune) uint8 { return 1 }

// ReadCustomNumber is written by the user.
func ReadCustomNumber(NumberParts) (*big.Rat, error) { return nil, ErrNoNumber }
