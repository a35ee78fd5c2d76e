// Package serve holds the command that serves the page. Go renders all of the page from
// its address; its script only asks for it again, and swaps in what has changed.
//
//	serve.go    the command, which listens until it is interrupted
//	guard.go    who may ask, and how much
//	handler.go  the requests
//	shelf.go    the dialects, and what is worked out once for each
//	view.go     what the page shows
//	answers.go  the part of that which tells which dialects agree
//	reading.go  the part that shows one dialect's reading, with float.go and integer.go
//	compare.go  the part that compares two
//	digits.go   a number in few digits, however large it is
//	assets/     the template, the style and the script
package serve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"syscall"

	"github.com/numlit/numlit/cmd/internal/console"
	"github.com/numlit/numlit/cmd/internal/languages"
)

const loopback = "127.0.0.1"

// Serve is the command "numlit serve".
type Serve struct {
	Dialect []languages.Flag `short:"d" sep:"none" placeholder:"FILE" help:"Show this file of examples beside the other languages. May be repeated."`
	Listen  string           `placeholder:"HOST:PORT" default:"127.0.0.1:7755" help:"Listen here, not on ${default}. Port 0 takes any free one."`
}

// Help is the rest of the command's help.
func (*Serve) Help() string {
	return `It prints the page's address, and runs until it is interrupted. Examples:

	numlit serve
	numlit serve -d knob.numlit
	numlit serve --listen 127.0.0.1:0`
}

// Run is called by kong.
func (cmd *Serve) Run(c *console.Console, catalog *languages.Catalog) error {
	interrupted, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	for _, dialect := range cmd.Dialect {
		if dialect.Examples == nil {
			return fmt.Errorf("the page has %s already; -d adds a file of examples, as in -d knob.numlit", dialect.Name())
		}
		if err := catalog.Add(dialect.Examples); err != nil {
			return err
		}
	}
	host, port, err := splitAddress(cmd.Listen)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	if err != nil {
		return fmt.Errorf("cannot listen on %s: %w; choose another address with --listen, where port 0 takes any free one",
			cmd.Listen, cmp.Or(errors.Unwrap(err), err))
	}
	defer func() { _ = listener.Close() }()
	announce(c, listener.Addr().(*net.TCPAddr))
	if err := c.Flush(); err != nil {
		return err
	}

	server := newServer(newHandler(catalog, host, timeLimit))
	// No request changes anything, so none is worth waiting for.
	context.AfterFunc(interrupted, func() { _ = server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// splitAddress takes a missing host for loopback, where package net would take it for
// every interface.
func splitAddress(address string) (host, port string, err error) {
	host, port, err = net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	if err != nil {
		return "", "", fmt.Errorf("--listen takes HOST:PORT with a port up to 65535, as in 127.0.0.1:8080, not %q", address)
	}
	return cmp.Or(host, loopback), port, nil
}

func announce(c *console.Console, address *net.TCPAddr) {
	host := address.IP.String()
	if address.IP.IsUnspecified() {
		host = loopback
	}
	c.Printf("http://%s/\n", net.JoinHostPort(host, strconv.Itoa(address.Port)))
	if !address.IP.IsLoopback() {
		c.Tell("numlit: warning: other machines can reach the page, and it asks for no password\n")
	}
}
