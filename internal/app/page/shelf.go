package page

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"
	"testing/fstest"

	"anlagerisiko/internal/messages/diag"
)

// A browser gives a program 4 GiB at most, and often less. These limits keep clear of that for ordinary files; the
// script says the same if the memory runs out nevertheless.
const (
	largestFile  = 200 << 20
	mostUnpacked = 500 << 20 // of one zip archive
)

// item is a file that was given, or one in a zip archive that was given.
type item struct {
	File
	read func() ([]byte, error)
}

func (it *item) base() string      { return path.Base(it.Name) }
func (it *item) folder() string    { return path.Dir(it.Name) }
func (it *item) extension() string { return strings.ToLower(path.Ext(it.Name)) }

func (it *item) within(folder string) bool {
	return folder == "." || strings.HasPrefix(it.Name, folder+"/")
}

// shelf is items with different names, in the order in which they came.
type shelf []*item

func (s shelf) where(keep func(*item) bool) shelf {
	return slices.DeleteFunc(slices.Clone(s), func(it *item) bool { return !keep(it) })
}

func (s shelf) names() []string {
	names := make([]string, len(s))
	for i, it := range s {
		names[i] = it.Name
	}
	return names
}

// latest is the items of the last batch that has any.
func (s shelf) latest() shelf {
	last := 0
	for _, it := range s {
		last = max(last, it.Batch)
	}
	return s.where(func(it *item) bool { return it.Batch == last })
}

// unpack lists the files from a batch on. A zip archive stands for a folder of its name.
func unpack(files []File, firstBatch int, host Host) (shelf, error) {
	var all shelf
	for i, file := range files {
		it := &item{file, sync.OnceValues(func() ([]byte, error) {
			if file.Size > largestFile {
				return nil, tooLarge(file.Name)
			}
			data, ok := host.Read(i)
			if !ok {
				return nil, diag.New("page_file_changed", diag.Text("file", file.Name))
			}
			return data, nil
		})}
		switch {
		case file.Batch < firstBatch || ignored(file.Name):
		case it.extension() == ".zip":
			inside, err := it.unzip()
			// An archive that merely lies in a folder need not be meant.
			if err != nil && it.folder() == "." {
				return nil, err
			}
			all = append(all.withoutFolder(it.stem()), inside...)
		default:
			all = all.with(it)
		}
	}
	return all, nil
}

func (it *item) stem() string { return strings.TrimSuffix(it.Name, path.Ext(it.Name)) }

func (s shelf) withoutFolder(folder string) shelf {
	return s.where(func(it *item) bool { return !it.within(folder) })
}

func tooLarge(name string) error { return diag.New("page_file_too_large", diag.Text("file", name)) }

// ignored holds for what systems and Office put beside a user's files, and for a name that leads elsewhere.
func ignored(name string) bool {
	return !fs.ValidPath(name) || slices.ContainsFunc(strings.Split(strings.ToLower(name), "/"),
		func(part string) bool {
			return strings.HasPrefix(part, ".") || strings.HasPrefix(part, "~$") || part == "__macosx" ||
				part == "thumbs.db" || part == "desktop.ini"
		})
}

// with adds an item in place of one of the same name. A corrected file often comes without its folder, and then takes
// the place of the one earlier file of its name, outside any run folder.
func (s shelf) with(it *item) shelf {
	if it.folder() == "." && it.Role == "" {
		runs := s.runFolders()
		earlier := s.where(func(other *item) bool {
			return other.Batch < it.Batch && strings.EqualFold(other.base(), it.Name) &&
				!slices.ContainsFunc(runs, other.within)
		})
		if len(earlier) == 1 {
			it.Name = earlier[0].Name
		}
	}
	return append(slices.DeleteFunc(s, func(other *item) bool { return other.Name == it.Name }), it)
}

func (it *item) unzip() (shelf, error) {
	data, err := it.read()
	if err != nil {
		return nil, err
	}
	broken := diag.New("page_zip_broken", diag.Text("file", it.Name))
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, broken
	}
	var inside shelf
	room := uint64(mostUnpacked)
	for _, entry := range archive.File {
		file := it.File
		file.Name = it.stem() + "/" + strings.ReplaceAll(entry.Name, `\`, "/")
		if entry.FileInfo().IsDir() || ignored(file.Name) {
			continue
		}
		// The reader fails on an entry that is larger than it says.
		if entry.UncompressedSize64 > room {
			return nil, tooLarge(it.Name)
		}
		room -= entry.UncompressedSize64
		inside = append(inside, &item{file, sync.OnceValues(func() ([]byte, error) {
			r, err := entry.Open()
			var data []byte
			if err == nil {
				data, err = io.ReadAll(r)
			}
			if err != nil {
				return nil, broken
			}
			return data, nil
		})})
	}
	return inside, nil
}

// lazy is a file system that reads a file only when it is opened, since a dropped folder may hold much else.
type lazy struct {
	index fstest.MapFS // the names alone
	items map[string]*item
}

func (s shelf) fileSystem() fs.FS {
	l := lazy{fstest.MapFS{}, map[string]*item{}}
	for _, it := range s {
		l.index[it.Name], l.items[it.Name] = &fstest.MapFile{}, it
	}
	return l
}

func (l lazy) Open(name string) (fs.File, error) {
	it := l.items[name]
	if it == nil {
		return l.index.Open(name)
	}
	data, err := it.read()
	if err != nil {
		return nil, err
	}
	return fstest.MapFS{name: {Data: data}}.Open(name)
}
