package sources

// One goroutine for each core reads the files. The caller's gets what they find, in
// the order of the files, and is the only one that prints.

import (
	"fmt"
	"iter"
	"runtime"
	"slices"
	"sync/atomic"
	"time"

	"github.com/numlit/numlit/cmd/internal/console"
)

// These bound what is held back, and so how far a worker can get ahead of a slow file.
const filesAhead, batchesAhead, batchSize = 64, 8, 256

// reading is a run over files that finds things of type T in them.
type reading[T any] struct {
	// find is called on every core.
	find func(*loadedFile) iter.Seq[T]
	// show is called for each thing, and then done, if it is set, for its file.
	show func(*loadedFile, T)
	done func(*loadedFile)
}

// job is a file on its way. Its worker owns it until found is closed, but no longer
// changes its name or its text once it has sent something.
type job[T any] struct {
	file  *loadedFile
	found chan []T
}

func (r reading[T]) run(c *console.Console, files []*sourceFile) {
	var finished atomic.Int64
	if !slices.ContainsFunc(files, func(f *sourceFile) bool { return f.realPath == "-" }) { // it would erase what is typed
		started := time.Now()
		defer c.Progress(func() string {
			return fmt.Sprintf("%d of %d files read, %v", finished.Load(), len(files), time.Since(started).Truncate(time.Second))
		})()
	}
	stop := make(chan struct{})
	defer close(stop)
	for j := range r.start(c, files, stop) {
		for batch := range j.found {
			for _, found := range batch {
				r.show(j.file, found)
			}
			if c.WriteErr() != nil {
				return
			}
		}
		if why := j.file.whyPassedOver(); why != "" {
			notify(c, why)
		} else if j.file.err != nil {
			c.Problem(j.file.err)
		}
		if r.done != nil {
			r.done(j.file)
		}
		finished.Add(1)
		_ = c.Flush() // the console keeps the error
	}
}

// start hands the files to the workers, and returns their jobs in order.
func (r reading[T]) start(c *console.Console, files []*sourceFile, stop <-chan struct{}) <-chan job[T] {
	workers := runtime.GOMAXPROCS(0)
	waiting := make(chan job[T], filesAhead)
	inOrder := make(chan job[T], filesAhead+workers)
	go func() {
		defer close(waiting)
		defer close(inOrder)
		for _, file := range files {
			j := job[T]{&loadedFile{sourceFile: file}, make(chan []T, batchesAhead)}
			if !send(inOrder, j, stop) || !send(waiting, j, stop) {
				return
			}
		}
	}()
	for range workers {
		go func() {
			for j := range waiting {
				r.work(c, j, stop)
			}
		}()
	}
	return inOrder
}

func (r reading[T]) work(c *console.Console, j job[T], stop <-chan struct{}) {
	defer close(j.found)
	if j.file.err == nil {
		j.file.err = j.file.load(c)
	}
	if j.file.err != nil {
		return
	}
	var batch []T
	for found := range r.find(j.file) {
		if batch = append(batch, found); len(batch) == batchSize {
			if !send(j.found, batch, stop) {
				return
			}
			batch = make([]T, 0, batchSize)
		}
	}
	if len(batch) > 0 {
		send(j.found, batch, stop)
	}
}

// send reports whether it has sent before the run was stopped.
func send[T any](to chan<- T, value T, stop <-chan struct{}) bool {
	select {
	case to <- value:
		return true
	case <-stop:
		return false
	}
}

func notify(c *console.Console, notice string) {
	c.Tell("numlit: " + console.Printable(notice) + "\n")
}
