package page

import (
	"archive/zip"
	"context"
	"io"
	"io/fs"
	"slices"
	"testing/fstest"
	"time"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// Store gives the bytes of the listed files, and remembers what it has found out about them. The bytes of a
// content never change.
type Store struct {
	fetch     func(content int) []byte
	contents  map[int][]byte
	archives  map[int]map[string]*zip.File
	workbooks map[address]bool
	subjects  map[[2]File]subject // by workbook and config
}

// address is where the bytes of a file are, whatever it is called.
type address struct {
	content int
	entry   string
}

func (f File) address() address { return address{f.Content, f.Entry} }

// NewStore fetches each content once.
func NewStore(fetch func(content int) []byte) *Store {
	return &Store{fetch: fetch, contents: map[int][]byte{}, archives: map[int]map[string]*zip.File{},
		workbooks: map[address]bool{}, subjects: map[[2]File]subject{}}
}

func remember[K comparable, V any](known map[K]V, key K, find func() V) V {
	value, found := known[key]
	if !found {
		value = find()
		known[key] = value
	}
	return value
}

func (s *Store) content(number int) []byte {
	return remember(s.contents, number, func() []byte { return s.fetch(number) })
}

// archive gives the files of the zip archive that a file is, or that it lies in.
func (s *Store) archive(f File) (map[string]*zip.File, error) {
	if known, found := s.archives[f.Content]; found {
		return known, nil
	}
	opened, err := source.Unzip(f.Path, s.content(f.Content), source.MostUnpacked)
	if err != nil {
		return nil, err
	}
	files := map[string]*zip.File{}
	for _, entry := range opened.File {
		if ignored(entry.Name) || entry.FileInfo().IsDir() {
			continue
		}
		if files[entry.Name] != nil { // which of the two is unpacked would depend on the tool
			return nil, diag.New("zip_broken", diag.Text("file", f.Path))
		}
		files[entry.Name] = entry
	}
	s.archives[f.Content] = files
	return files, nil
}

func (s *Store) entries(f File) ([]string, error) {
	files, err := s.archive(f)
	var names []string
	for name := range files {
		names = append(names, name)
	}
	slices.Sort(names)
	return names, err
}

func (s *Store) read(f File) ([]byte, error) {
	switch {
	case f.Fault != "":
		return nil, diag.New("page_not_read", diag.Text("file", f.Path))
	case f.Entry == "":
		return s.content(f.Content), nil
	}
	files, err := s.archive(f)
	if err != nil {
		return nil, err
	}
	var data []byte
	entry, err := files[f.Entry].Open()
	if err == nil {
		data, err = io.ReadAll(entry)
	}
	if err != nil {
		return nil, diag.New("zip_broken", diag.Text("file", f.Path))
	}
	return data, nil
}

// bytes is nothing for a file that cannot be read.
func (s *Store) bytes(f File) []byte {
	data, _ := s.read(f)
	return data
}

func (s *Store) isWorkbook(f File, data []byte) bool {
	return remember(s.workbooks, f.address(), func() bool { return inputs.IsWorkbook(data) })
}

// subject is whom and when a workbook or a run is about. Either may be unknown in a workbook with errors.
type subject struct {
	company string
	asOf    time.Time
}

func (s subject) known() bool { return s.company != "" && !s.asOf.IsZero() }

// goesOnAs holds if the next subject at most fills in what was unknown.
func (s subject) goesOnAs(next subject) bool {
	return (s.company == "" || record.SameCompany(s.company, next.company)) &&
		(s.asOf.IsZero() || s.asOf.Equal(next.asOf))
}

// subject reads a workbook without the files that it names. If there is one config, that may explain its labels.
func (s *Store) subject(workbook *item, configs items) subject {
	files := map[string]File{job.WorkbookName: workbook.members[0]}
	alone := job.Job{Book: job.WorkbookName}
	if len(configs) == 1 {
		files[job.ConfigName], alone.Config = configs[0].members[0], job.ConfigName
	}
	return remember(s.subjects, [2]File{files[job.WorkbookName], files[job.ConfigName]}, func() subject {
		alone.Files = s.fileSystem(files)
		read, _ := alone.Check(context.Background()) // it lacks its other files, but tells what it could read
		return subject{read.Company, read.AsOf}
	})
}

// fileSystem holds files at the given locations, and reads one only when it is opened.
type fileSystem struct {
	store *Store
	files map[string]File
	index fstest.MapFS // the names alone
}

func (s *Store) fileSystem(files map[string]File) fileSystem {
	index := fstest.MapFS{}
	for location := range files {
		index[location] = &fstest.MapFile{}
	}
	return fileSystem{s, files, index}
}

func (f fileSystem) Open(location string) (fs.File, error) {
	file, found := f.files[location]
	if !found {
		return f.index.Open(location)
	}
	data, err := f.store.read(file)
	if err != nil {
		return nil, err
	}
	return fstest.MapFS{location: {Data: data}}.Open(location)
}
