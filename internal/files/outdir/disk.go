package outdir

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/rogpeppe/go-internal/robustio"
	"golang.org/x/sync/errgroup"
)

// disk makes every change to the file system. Tests set before, to fail or die at any one of them.
type disk struct {
	before func(operation, location string) error
}

func (d disk) do(operation, location string, change func() error) error {
	if d.before != nil {
		if err := d.before(operation, location); err != nil {
			return &fs.PathError{Op: operation, Path: location, Err: err}
		}
	}
	return change()
}

func (d disk) mkdirAll(location string) error {
	return d.do("mkdir", location, func() error { return os.MkdirAll(location, 0o777) })
}

// write makes a new file and waits until it is on the disk.
func (d disk) write(location string, data []byte) error {
	if err := d.mkdirAll(filepath.Dir(location)); err != nil {
		return err
	}
	file, err := os.OpenFile(location, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	err = d.do("write", location, func() error {
		if _, err := file.Write(data); err != nil {
			return err
		}
		if err := file.Sync(); !errors.Is(err, errors.ErrUnsupported) {
			return err
		}
		return nil
	})
	return errors.Join(err, file.Close())
}

// writeAll writes several files at a time, since most of the time goes in waiting for the disk.
func (d disk) writeAll(dir string, files []File) error {
	var group errgroup.Group
	group.SetLimit(8)
	for _, f := range files {
		group.Go(func() error { return d.write(join(dir, f.Name), f.Data) })
	}
	return group.Wait()
}

// rename never overwrites. On Windows it waits a moment for a virus scanner to let go.
func (d disk) rename(from, to string) error {
	if exists(to) {
		return &fs.PathError{Op: "rename", Path: to, Err: fs.ErrExist}
	}
	if err := d.mkdirAll(filepath.Dir(to)); err != nil {
		return err
	}
	return d.do("rename", from, func() error { return robustio.Rename(from, to) })
}

func (d disk) removeAll(location string) error {
	if !exists(location) {
		return nil
	}
	return d.do("remove", location, func() error {
		if robustio.RemoveAll(location) == nil {
			return nil
		}
		return removeEach(location)
	})
}

// removeEach deletes a tree with the plainest calls. On Windows, os.RemoveAll uses a newer one that Wine lacks.
func removeEach(location string) error {
	if info, err := os.Lstat(location); err == nil && info.IsDir() {
		entries, _ := os.ReadDir(location) // whatever stays makes the last removal fail
		for _, entry := range entries {
			_ = removeEach(filepath.Join(location, entry.Name()))
		}
	}
	return os.Remove(location)
}

// syncFolders puts the entries of each folder above the named files on the disk, where the system can.
func syncFolders(dir string, names ...string) {
	done := map[string]bool{}
	for _, name := range names {
		for name = path.Dir(name); !done[name]; name = path.Dir(name) {
			done[name] = true
			if folder, err := os.Open(join(dir, name)); err == nil {
				_ = folder.Sync()
				_ = folder.Close()
			}
		}
	}
}

// pruneFolders removes the folders above a file that is gone, as far as they are empty.
func pruneFolders(dir, name string) {
	for name = path.Dir(name); name != "."; name = path.Dir(name) {
		if info, err := os.Lstat(join(dir, name)); err == nil && (!info.IsDir() || os.Remove(join(dir, name)) != nil) {
			return
		}
	}
}

func join(dir, name string) string { return filepath.Join(dir, filepath.FromSlash(name)) }

func exists(location string) bool {
	_, err := os.Lstat(location)
	return err == nil
}

// isLocal tells whether a name stays inside its folder on every system, and fits on a line of the manifest.
func isLocal(name string) bool {
	return name != "." && path.Clean(name) == name && filepath.IsLocal(filepath.FromSlash(name)) &&
		!strings.Contains(name, `\`) && !strings.ContainsFunc(name, unicode.IsControl)
}

// obstacle names what stands where the file needs a folder: a file, or a link that could lead anywhere.
func obstacle(dir, name string) (string, bool) {
	for name = path.Dir(name); name != "."; name = path.Dir(name) {
		if info, err := os.Lstat(join(dir, name)); err == nil && !info.IsDir() {
			return name, true
		}
	}
	return "", false
}
