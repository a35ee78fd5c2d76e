package rivals

import (
	"strconv"

	tdewolff "github.com/tdewolff/parse/v2/strconv"
	"github.com/valyala/fastjson/fastfloat"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar/rhai"
	"github.com/numlit/numlit/internal/loads"
)

// load has each text as bytes too, so that no reader pays for a conversion.
type load struct {
	Name  string
	Texts []string
	Float bool
	bytes [][]byte
}

func allLoads() []*load {
	var all []*load
	for _, texts := range append(loads.Seven("rhai"), loads.Long()) {
		l := &load{Name: texts.Name, Texts: texts.Texts(), Float: texts.Numbers[0].Float != 0}
		for _, text := range l.Texts {
			l.bytes = append(l.bytes, []byte(text))
		}
		all = append(all, l)
	}
	return all
}

// result is what a reader made of a text. Only numlit sets value.
type result struct {
	integer int64
	float   float64
	value   eval.Value
	refused bool
}

// reader reads a whole load, so that each text costs a direct call.
type reader struct {
	name string
	read func(l *load, results []result)
}

var (
	numlit   = reader{"numlit", viaNumlit}
	standard = reader{"strconv", viaStrconv}
	readers  = []reader{standard, numlit, {"fastfloat", viaFastfloat}, {"tdewolff", viaTdewolff}}

	dialect = rhai.New()
)

func viaNumlit(l *load, results []result) {
	for i, text := range l.Texts {
		var err error
		results[i].value, err = dialect.Eval(text)
		results[i].refused = err != nil
	}
}

func viaStrconv(l *load, results []result) {
	for i, text := range l.Texts {
		var err error
		if l.Float {
			results[i].float, err = strconv.ParseFloat(text, 64)
		} else {
			results[i].integer, err = strconv.ParseInt(text, 0, 64)
		}
		results[i].refused = err != nil
	}
}

func viaFastfloat(l *load, results []result) {
	for i, text := range l.Texts {
		var err error
		if l.Float {
			results[i].float, err = fastfloat.Parse(text)
		} else {
			results[i].integer, err = fastfloat.ParseInt64(text)
		}
		results[i].refused = err != nil
	}
}

// viaTdewolff counts a text as refused if only a part of it is taken.
func viaTdewolff(l *load, results []result) {
	for i, text := range l.bytes {
		var length int
		if l.Float {
			results[i].float, length = tdewolff.ParseFloat(text)
		} else {
			results[i].integer, length = tdewolff.ParseInt(text)
		}
		results[i].refused = length != len(text)
	}
}
