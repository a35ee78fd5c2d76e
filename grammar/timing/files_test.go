package timing

import (
	"go/build"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/numlit/numlit/eval"
	"github.com/numlit/numlit/grammar"
	"github.com/numlit/numlit/grammar/source"
	"github.com/numlit/numlit/internal/loads"
)

// realFiles has a load of the literals in Go's own source, and in any C and Python files
// in the folders that NUMLIT_FILES lists.
var realFiles = sync.OnceValue(func() (all []loads.Load) {
	folders := append(filepath.SplitList(os.Getenv("NUMLIT_FILES")), filepath.Join(build.Default.GOROOT, "src"))
	for _, name := range []string{"go", "c", "python"} {
		if l := literalsIn(folders, lookup(name)); len(l.Numbers) >= loads.Size/2 {
			all = append(all, l)
		}
	}
	return all
})

// literalsIn takes the files in a random order, and only a stretch of each, so that no
// generated table fills the load.
func literalsIn(folders []string, d *grammar.Dialect) loads.Load {
	const stretch = 40
	scanner := must(source.New(d))
	paths := filesOf(folders, d)
	random := rand.New(rand.NewPCG(1, 1))
	random.Shuffle(len(paths), func(i, j int) { paths[i], paths[j] = paths[j], paths[i] })
	l := loads.Load{Name: "files", Dialect: d.Name()}
	for i := 0; i < len(paths) && len(l.Numbers) < loads.Size; i++ {
		text := string(must(os.ReadFile(paths[i]))) + "\n"
		var found []loads.Number
		for item := range scanner.Scan(paths[i], text) {
			if n, ok := numberOf(d, item, text); ok {
				found = append(found, n)
			}
		}
		found = found[random.IntN(max(1, len(found)-stretch)):]
		l.Numbers = append(l.Numbers, found[:min(len(found), stretch)]...)
	}
	return l
}

func filesOf(folders []string, d *grammar.Dialect) (paths []string) {
	for _, folder := range folders {
		_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error { // what can be read will do
			switch {
			case err != nil || entry.IsDir() && (strings.Contains(entry.Name(), "test") || strings.Contains(entry.Name(), "fuzz")):
				return fs.SkipDir
			case entry.Type().IsRegular() && slices.Contains(d.Source().Extensions, filepath.Ext(path)):
				paths = append(paths, path)
			}
			return nil
		})
	}
	return paths
}

// numberOf leaves out what strconv cannot read. The number keeps the byte that follows it.
func numberOf(d *grammar.Dialect, item source.Item, text string) (n loads.Number, ok bool) {
	lit := item.Literal
	if item.Err != nil {
		return n, false
	}
	end := lit.Pos.Offset + len(lit.Text)
	own := strings.Clone(lit.Text) // left in its file, it would cost strconv a miss of the cache
	n = loads.Number{Text: own, After: text[end:end+1] + " ", Bare: strings.TrimSuffix(own, lit.Suffix)}
	_, err := strconv.ParseInt(n.Bare, 0, 64)
	if t := item.Value.Type(); t.Kind() != eval.IntegerKind {
		n.Float = min(max(t.Bits(), 32), 64)
		_, err = strconv.ParseFloat(n.Bare, n.Float)
	}
	_, length, fault := d.EvalPrefix(n.Text + n.After)
	return n, err == nil && fault == nil && length == len(n.Text) && n.After[0] != '.' && !strings.ContainsAny(n.After, "+-")
}
