package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// maxSize bounds a file on disk, so that a wrong path cannot exhaust the memory.
const maxSize = 1 << 30

func resolve(from File, ref string) string {
	local := filepath.FromSlash(strings.ReplaceAll(ref, `\`, "/"))
	if filepath.IsAbs(local) {
		return local
	}
	return filepath.Join(filepath.Dir(from.Path), local)
}

func readFile(location string) ([]byte, error) {
	info, err := os.Stat(location)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, missing(location)
	case err != nil:
		return nil, fmt.Errorf("cannot read the file: %w", err)
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is a folder or a device; name a file", location)
	case info.Size() > maxSize:
		return nil, fmt.Errorf("%s has %d MiB, and the limit is %d MiB; export less", location, info.Size()>>20, maxSize>>20)
	}
	data, err := os.ReadFile(location)
	if err != nil {
		return nil, fmt.Errorf("cannot read the file (%w); close it in other programs and check your rights to it", err)
	}
	return data, nil
}

// missing names a file that differs only in case or by an added extension. Windows hides extensions, so people
// leave them out, and its editor adds .txt unseen.
func missing(location string) error {
	folder, name := filepath.Split(location)
	entries, _ := os.ReadDir(filepath.Clean(folder)) // without them there is just no hint
	for _, entry := range entries {
		stem := strings.TrimSuffix(entry.Name(), filepath.Ext(entry.Name()))
		if !entry.IsDir() && (strings.EqualFold(entry.Name(), name) || strings.EqualFold(stem, name)) {
			return fmt.Errorf("there is no file %s; did you mean %s?", location, entry.Name())
		}
	}
	return fmt.Errorf("there is no file %s; check the name and the folder", location)
}

func list(folder, extension string) ([]string, error) {
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("there is no folder %s; check the name", folder)
	}
	var names []string
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && strings.Contains(name, "/"):
			return fs.SkipDir
		case !entry.IsDir() && strings.EqualFold(filepath.Ext(name), extension):
			names = append(names, name)
		}
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("cannot read the folder %s: %w", folder, err)
	}
	return names, nil
}
