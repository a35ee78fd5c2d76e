// This adapter asks go/scanner and go/constant.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"go/constant"
	"go/scanner"
	"go/token"
	"log"
	"math"
	"os"
	"strings"
)

const longestLiteral = 65536

type record struct {
	Type  string `json:"type,omitempty"`
	Value string `json:"value,omitempty"`
	Bits  string `json:"bits,omitempty"`
	Error string `json:"error,omitempty"`
}

var typeNames = map[token.Token]string{token.INT: "int", token.FLOAT: "float64", token.IMAG: "imaginary"}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, math.MaxInt)
	replies := json.NewEncoder(os.Stdout)
	for lines.Scan() {
		err := replies.Encode(read(lines.Text()))
		if err != nil {
			log.Fatal(err)
		}
	}
	if lines.Err() != nil {
		log.Fatal(lines.Err())
	}
}

func read(input string) record {
	if len(input) > longestLiteral {
		return record{Error: "limit"}
	}
	text, isNegative := strings.CutPrefix(input, "-")
	if !isNegative {
		text = strings.TrimPrefix(text, "+")
	}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	_, kind, literal := s.Scan()
	name, isNumber := typeNames[kind]
	if !isNumber || s.ErrorCount > 0 || literal != text {
		return record{Error: "syntax"}
	}
	x := constant.MakeFromLiteral(literal, kind, 0)
	switch {
	case x.Kind() == constant.Unknown: // the scanner leaves 0b2i to this step
		return record{Error: "syntax"}
	case kind == token.INT && isNegative:
		return record{Type: name, Value: constant.UnaryOp(token.SUB, x, 0).ExactString()}
	case kind == token.INT:
		return record{Type: name, Value: x.ExactString()}
	case kind == token.IMAG:
		x = constant.Imag(x)
	}
	// UnaryOp would first round a very long float to 512 bits.
	f, _ := constant.Float64Val(x)
	if isNegative && f != 0 { // a constant has no negative zero
		f = -f
	}
	if math.IsInf(f, 0) {
		return record{Error: "overflow"}
	}
	return record{Type: name, Value: fmt.Sprint(f), Bits: fmt.Sprintf("0x%016X", math.Float64bits(f))}
}
