package adapters_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/numlit/numlit/conformance"
	"github.com/numlit/numlit/grammar/dialects"
)

// manifest is an adapter.json, which README.md describes.
type manifest struct {
	Needs       string
	Optional    bool
	Build       string
	Runs        []run
	Differences []difference
	Unasked     []exclusion
}

type run struct {
	Dialect  string
	Command  string
	Alphabet string
	Length   int
}

type difference struct {
	Inputs    []string
	Pattern   *regexp.Regexp
	Want, Got string
	Dialect   string
	Reason    string
}

type exclusion struct {
	Pattern *regexp.Regexp
	Reason  string
}

// folders returns the name of each adapter.
func folders(t *testing.T) []string {
	t.Helper()
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, entry := range entries {
		if entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	if len(names) == 0 {
		t.Fatal("no adapter was found")
	}
	return names
}

func readManifest(folder string) (*manifest, error) {
	name := filepath.Join(folder, "adapter.json")
	text, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	var m manifest
	err = decoder.Decode(&m)
	if err == nil {
		err = m.check()
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &m, nil
}

func (m *manifest) check() error {
	if m.Needs == "" || len(m.Runs) == 0 {
		return errors.New(`"needs" or "runs" is missing`)
	}
	var names []string
	for _, r := range m.Runs {
		_, err := dialects.Lookup(r.Dialect)
		if err != nil {
			return err
		}
		if r.Command == "" || r.Alphabet == "" {
			return fmt.Errorf(`the run of %s lacks "command" or "alphabet"`, r.Dialect)
		}
		names = append(names, r.Dialect)
	}
	for i, d := range m.Differences {
		if d.Reason == "" || (d.Pattern == nil) == (len(d.Inputs) == 0) {
			return fmt.Errorf(`difference %d needs "reason", and either "inputs" or "pattern"`, i+1)
		}
		if d.Dialect != "" && !slices.Contains(names, d.Dialect) {
			return fmt.Errorf("difference %d is for %s, which has no run", i+1, d.Dialect)
		}
	}
	for _, e := range m.Unasked {
		if e.Pattern == nil || e.Reason == "" {
			return errors.New(`an entry of "unasked" lacks "pattern" or "reason"`)
		}
	}
	return nil
}

func (m *manifest) differencesOf(r run) []difference {
	return slices.DeleteFunc(slices.Clone(m.Differences), func(d difference) bool {
		return d.Dialect != "" && d.Dialect != r.Dialect
	})
}

func (m *manifest) isUnasked(c conformance.Record) bool {
	return c.Error == "limit" || slices.ContainsFunc(m.Unasked, func(e exclusion) bool {
		return e.Pattern.MatchString(c.Input)
	})
}

func TestManifests(t *testing.T) {
	for _, folder := range folders(t) {
		_, err := readManifest(folder)
		if err != nil {
			t.Error(err)
		}
	}
}
