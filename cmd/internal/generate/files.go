package generate

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/numlit/numlit/cmd/internal/gofile"
)

type file struct {
	path   string
	source []byte
}

// replaceAll writes each file in full under another name, before it moves any into place.
func replaceAll(files ...file) error {
	var drafts []draft
	defer func() {
		for _, d := range drafts {
			_ = os.Remove(d.path) // it is gone if all went well
		}
	}()
	for _, f := range files {
		d, err := draftFor(f.path)
		if err != nil {
			return cannotWrite(f.path, err)
		}
		if len(drafts) > 0 && os.SameFile(d.replaced, drafts[0].replaced) {
			return cannotWrite(f.path, fmt.Errorf("it is the same file as %s; remove the link", files[0].path))
		}
		drafts = append(drafts, d)
		if err := d.write(f.source); err != nil {
			return cannotWrite(f.path, err)
		}
	}
	for i, d := range drafts {
		if err := os.Rename(d.path, d.target); err != nil {
			return cannotWrite(files[i].path, err)
		}
	}
	return nil
}

// cannotWrite names the user's file, and not its draft.
func cannotWrite(path string, err error) error {
	var ofPath *fs.PathError
	if errors.As(err, &ofPath) {
		err = ofPath.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// draft is a file that will take the place of its target.
type draft struct {
	path, target string
	replaced     fs.FileInfo // nil if the target is new
}

// draftFor follows a symbolic link, so that the link stays.
func draftFor(target string) (d draft, err error) {
	d.target = target
	if _, err := os.Lstat(target); !errors.Is(err, fs.ErrNotExist) {
		d.replaced, err = replaceable(target)
		if err != nil {
			return d, err
		}
		d.target, err = filepath.EvalSymlinks(target)
		if err != nil {
			return d, err
		}
	}
	// The go command ignores a name that starts with a point.
	d.path = filepath.Join(filepath.Dir(d.target), fmt.Sprintf(".numlit-%x", rand.Uint64()))
	return d, nil
}

// replaceable refuses anything but an empty file and one of our own.
func replaceable(path string) (fs.FileInfo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	old, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if len(old) > 0 && !gofile.IsGenerated(old) {
		return nil, errors.New("it exists, and numlit generate did not make it; remove it, or choose another name with -o")
	}
	return info, nil
}

func (d draft) write(source []byte) error {
	if err := os.WriteFile(d.path, source, 0o666); err != nil || d.replaced == nil {
		return err
	}
	return os.Chmod(d.path, d.replaced.Mode().Perm())
}
