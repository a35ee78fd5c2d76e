// Package gofile makes the files of "numlit generate" for a dialect: the reader, which
// package emit prints, and its test. It writes to no disk.
package gofile

import (
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/internal/compile"
	"github.com/numlit/numlit/internal/emit"
)

// Reader is a generated reader, with its header.
type Reader struct {
	*emit.File
	dialect *grammar.Dialect
	call    Call
}

// NewReader generates the reader of a dialect, with the language's own ends. It is safe
// for concurrent use.
func NewReader(d *grammar.Dialect, call Call) (*Reader, error) {
	program, err := compile.Of(d)
	if err != nil {
		return nil, err
	}
	file, err := emit.Generate(program, emit.Options{Package: call.Package, Prefix: call.Prefix, Unexported: call.Unexported})
	if err != nil {
		return nil, err
	}
	file.Source = append([]byte(call.header(false)), file.Source...)
	return &Reader{file, d, call}, nil
}
