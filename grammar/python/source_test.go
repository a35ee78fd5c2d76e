package python_test

import (
	"testing"

	"github.com/numlit/numlit/grammar/internal/sourcetest"
	"github.com/numlit/numlit/grammar/python"
)

// The answers are those of Python 3.13's tokenize.
func TestSample(t *testing.T) {
	sourcetest.Sample(t, python.New(), "testdata/sample.py")
}

func TestSignsAndFaults(t *testing.T) {
	sourcetest.Texts(t, python.New(), map[string]string{
		"a-1, f()-2, 'a'-3, f'a'-4, f'{(a)-5}'": "1 2 3 4 5",
		"-1 if -2 else -3; f'{-4}'; iffy -5":    "-1 -2 -3 -4 5",
		"a \\\r\n-1; (a # 9\n-2); match -3":     "1 2 3",
		"\uFEFF1 # 9\r2":                        "1 2",
		"t'9{1}' + Rt'\\N{2}' + at'{9}'":        "1 2",
		"0777, 1L, f'{08}', 1":                  "0777! 1L! 08! 1",
		"'9\\\n9\n1":                            "unclosed string 1",
		"1 '''9'\n9":                            "1 unclosed triple-quoted string",
		"f'{1} 9\n2":                            "1 unclosed f-string '…' 2",
	})
}

func TestOtherLanguages(t *testing.T) {
	const script = "another interpreter's script"
	sourcetest.Faults(t, python.New(), []sourcetest.Case{
		{"a = 0755\nprint \"x\"", "Python 2"},
		{"if a: print b, 0755", "Python 2"},
		{"print >>f, 0755", "Python 2"},
		{"exec code in d", "Python 2"},
		{"try: 0755\nexcept (A, b.C), e: pass", "Python 2"},
		{"raise A, 'b'", "Python 2"},
		{"a <> 0755", "Python 2"},
		{"a = 0755 & -0xFFL", "0755 -0xFFL"},
		{"#!/usr/bin/env python2.7\n0755", "Python 2"},
		{"#!/bin/sh\necho 1st", script},
		{"\uFEFF#! /usr/bin/env xonsh\n", script},
		{"v = {% if a %}1.0.{{ b }}{% endif %}", "a template"},

		{"#!/usr/bin/env python3\nprint('x'); print (0755, 1LL)", "0755 1LL"},
		{"#!/usr/bin/env -S uv run\n0755", "0755"},
		{"#! -*- coding: utf-8 -*-\n0755", "0755"},
		{"\n#!/bin/sh\n\"\"\"\nprint 'x'\n\"\"\" # print x\nf'print {a} b'\n0755", "0755"},
		{"a = print if b else exec or reprint\nexcept A, B: 0755", "0755"},
	})
}
