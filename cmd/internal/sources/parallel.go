package sources

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"sync"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/input"
)

// chunk is a piece of one file's output.
type chunk struct {
	text       []byte
	diagnostic bool
}

// job is a file and its output. A worker that is ahead soon waits for its turn,
// so the output that is held back stays small.
type job struct {
	file   sourceFile
	output chan chunk
	status int // set before output is closed
}

// relay is a worker's standard output or error.
type relay struct {
	job        **job
	diagnostic bool
}

func (r relay) Write(text []byte) (int, error) {
	(*r.job).output <- chunk{bytes.Clone(text), r.diagnostic}
	return len(text), nil
}

// eachSource reads files on every core, and keeps their output in order. visit
// prints to the console that it is given.
func eachSource(c *console.Console, files []sourceFile, visit func(c *console.Console, file sourceFile, name, text string)) {
	workers := min(runtime.GOMAXPROCS(0), len(files))
	waiting, inOrder, stop := make(chan *job), make(chan *job, 4*workers), make(chan struct{})
	go func() {
		defer close(waiting)
		defer close(inOrder)
		for _, file := range files {
			j := &job{file: file, output: make(chan chunk, 64)}
			select {
			case inOrder <- j:
				waiting <- j
			case <-stop:
				return
			}
		}
	}()
	for range workers {
		go work(c, waiting, visit)
	}
	halt := sync.OnceFunc(func() { close(stop) })
	for j := range inOrder {
		for piece := range j.output {
			if c.WriteErr() != nil {
				halt()
			} else if piece.diagnostic {
				c.Tell(string(piece.text))
			} else {
				_, _ = c.Write(piece.text) // it keeps the error
			}
		}
		c.Raise(j.status)
	}
}

func work(c *console.Console, jobs <-chan *job, visit func(*console.Console, sourceFile, string, string)) {
	var j *job
	own := c.Fork(relay{&j, false}, relay{&j, true})
	for j = range jobs {
		err := j.file.err
		if err == nil {
			err = input.WithFile(own, input.Argument(j.file.path), func(name string, stream io.Reader) error {
				text, err := input.ReadSource(stream, input.MaxSourceSize)
				if err != nil {
					return fmt.Errorf("%s: %w", name, err)
				}
				visit(own, j.file, name, text)
				return nil
			})
		}
		if err != nil {
			own.Problem(err)
		}
		_ = own.Flush() // a relay does not fail
		j.status = own.Status()
		close(j.output)
	}
}
