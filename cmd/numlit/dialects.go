package main

import (
	"fmt"
	"strings"

	"github.com/numlit/numlit/grammar/dialects"
)

type dialectsCommand struct{}

func (*dialectsCommand) Help() string {
	return "Options follow a dialect's name, each after a +. For example:\n\n\tnumlit eval -d rhai+no_float+decimal 1.10"
}

func (*dialectsCommand) Run(c *console) error {
	rows := [][]string{{"DIALECT", "OPTIONS"}}
	for _, d := range dialects.All() {
		rows = append(rows, []string{d.Name(), strings.Trim(fmt.Sprint(d.Options()), "[]")})
	}
	c.table("", rows)
	return nil
}
