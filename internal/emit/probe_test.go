package emit_test

// This file runs generated readers in another process. It is copied into their module, so
// it is Go 1.18 and imports only the standard library.

import (
	"encoding/gob"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"reflect"
	"runtime"
	"strconv"
)

// Request asks one reader about some texts.
type Request struct {
	Reader int
	Texts  []string
	// Weighs asks for Answer.Allocated, which is slow to find.
	Weighs bool
	// Sizes has what the dialect's Custom function makes of the literals among the texts.
	Sizes map[Parts]Size
}

// Parts is a reader's NumberParts.
type Parts struct {
	Text                               string
	Base                               int
	Digits, Fraction, Exponent, Custom string
}

// Size is a result of a Custom function. It is an error if it has a Kind.
type Size struct {
	Value      *big.Rat
	Kind, Code string
}

// Answer is what a reader makes of a text.
type Answer struct {
	Read, Parse Result
	Printed     string // the result of ParseNumber, with %v
	Allocated   uint64 // bytes
}

// Result is a number or an error, in a form that can be compared.
type Result struct {
	Length                   int
	Type                     string
	Any, Typed, Nearest      string
	Base, Bits, SuffixLength int
	Kind, Code               string
	Offset                   int
	// Trouble is what no reader may do, whatever its dialect.
	Trouble string
}

// Number is what the numbers of all readers have.
type Number interface {
	Any() any
	Int64() (int64, bool)
	Uint64() (uint64, bool)
	Float64() (float64, bool)
	NearestFloat64() float64
	Base() int
}

// Reader is a generated reader, whatever its names are.
type Reader struct {
	ReadString  func(string) (Number, int, error)
	ReadBytes   func([]byte) (Number, int, error)
	ParseString func(string) (Number, error)
	ParseBytes  func([]byte) (Number, error)
	// Exercise reads a text in each way, and drops the results.
	Exercise    func(string)
	ErrNoNumber error
}

// sizes are those of the request that is being served.
var sizes map[Parts]Size

// SizeOf stands in for the function that a reader's user writes.
func SizeOf(parts Parts) Size {
	size, isKnown := sizes[parts]
	if !isKnown {
		panic(fmt.Sprintf("the library has no custom literal with the parts %+v", parts))
	}
	return size
}

// Serve answers the request on standard input.
func Serve(readers []Reader) error {
	var request Request
	if err := gob.NewDecoder(os.Stdin).Decode(&request); err != nil {
		return err
	}
	sizes = request.Sizes
	r := readers[request.Reader]
	answers := make([]Answer, len(request.Texts))
	for i, text := range request.Texts {
		if request.Weighs {
			answers[i].Allocated = r.weigh(text)
		} else {
			answers[i] = r.answer(text)
		}
	}
	return gob.NewEncoder(os.Stdout).Encode(answers)
}

// weigh takes the least of a few runs, as the first may fill a pool.
func (r *Reader) weigh(text string) (least uint64) {
	least = math.MaxUint64
	var before, after runtime.MemStats
	for run := 0; run < 4 && least != 0; run++ {
		runtime.ReadMemStats(&before)
		r.Exercise(text)
		runtime.ReadMemStats(&after)
		if bytes := after.TotalAlloc - before.TotalAlloc; bytes < least {
			least = bytes
		}
	}
	return least
}

func (r *Reader) answer(text string) (a Answer) {
	defer func() {
		if cause := recover(); cause != nil {
			a.Read.Trouble = fmt.Sprint("panic: ", cause)
		}
	}()
	a.Read = r.inBothForms(text, r.ReadString, r.ReadBytes)
	a.Parse = r.inBothForms(text, withLength(r.ParseString), withLength(r.ParseBytes))
	n, _ := r.ParseString(text)
	a.Printed = fmt.Sprint(n)
	stray := reflect.New(reflect.TypeOf(n)).Elem()
	stray.Set(reflect.ValueOf(n))
	stray.FieldByName("Type").SetUint(200)
	if n := stray.Interface().(Number); hasValue(n) || typeOf(n) != "NumberType(200)" {
		a.Parse.Trouble = "a stray type is taken for " + typeOf(n)
	}
	return a
}

func withLength[T string | []byte](parse func(T) (Number, error)) func(T) (Number, int, error) {
	return func(text T) (Number, int, error) {
		n, err := parse(text)
		return n, len(text), err
	}
}

func (r *Reader) inBothForms(text string, ofString func(string) (Number, int, error), ofBytes func([]byte) (Number, int, error)) Result {
	result := r.describe(ofString(text))
	// Digits lie in the spare capacity, for a reader that looks too far.
	bytes := []byte(text + "11111111")[:len(text)]
	n, length, err := ofBytes(bytes)
	if string(bytes) != text {
		result.Trouble = "it changes its bytes"
	}
	for i := range bytes { // which it must not have kept
		bytes[i] = '7'
	}
	if other := r.describe(n, length, err); other != result && result.Trouble == "" {
		result.Trouble = fmt.Sprintf("bytes give %+v", other)
	}
	return result
}

func (r *Reader) describe(n Number, length int, err error) Result {
	if err == nil {
		return Result{
			Length: length, Type: typeOf(n), Any: Show(n.Any()), Typed: typed(n), Nearest: Show(n.NearestFloat64()),
			Base: n.Base(), Bits: intField(n, "Bits"), SuffixLength: intField(n, "SuffixLength"),
		}
	}
	fault := reflect.ValueOf(err).Elem()
	result := Result{
		Length: length, Kind: fault.FieldByName("Kind").String(), Code: fault.FieldByName("Code").String(),
		Offset: intField(fault.Interface(), "Offset"),
	}
	if result.Kind == "overflow" {
		result.Type = typeOf(n)
	}
	isSyntax := result.Kind == "syntax"
	switch {
	case hasValue(n) || n.Base() != 0:
		result.Trouble = "it has a value beside its error"
	case errors.Is(err, strconv.ErrSyntax) != isSyntax, errors.Is(err, strconv.ErrRange) == isSyntax,
		errors.Is(err, r.ErrNoNumber) != (result.Code == "no-number"), err.Error() == "":
		result.Trouble = fmt.Sprintf("its error is %#v", err)
	}
	return result
}

func hasValue(n Number) bool {
	return n.Any() != nil || typed(n) != "" || !math.IsNaN(n.NearestFloat64()) || fmt.Sprint(n) != "<no value>"
}

func typeOf(n Number) string { return fmt.Sprint(reflect.ValueOf(n).FieldByName("Type").Interface()) }

func intField(of any, name string) int {
	if field := reflect.ValueOf(of).FieldByName(name); field.IsValid() {
		return int(field.Int())
	}
	return 0
}

// typed shows the results of the typed methods, but for those that are zero and false.
func typed(n Number) string {
	return showTyped(n.Int64()) + showTyped(n.Uint64()) + showTyped(n.Float64())
}

func showTyped[T int64 | uint64 | float64](value T, ok bool) string {
	switch {
	case ok:
		return Show(value)
	case Show(value) != Show(T(0)):
		return Show(value) + " and false"
	}
	return ""
}

// Show prints a result of Any exactly, with its Go type.
func Show(value any) string {
	switch value := value.(type) {
	case *big.Int: // in hexadecimal, which takes no division
		return fmt.Sprintf("big.Int(%#x)", value)
	case *big.Rat:
		return fmt.Sprintf("big.Rat(%#x/%#x)", value.Num(), value.Denom())
	case float64:
		if math.IsNaN(value) {
			return fmt.Sprintf("float64(NaN, minus %t)", math.Signbit(value))
		}
	}
	return fmt.Sprintf("%T(%v)", value, value)
}
