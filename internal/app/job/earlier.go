package job

import (
	"io/fs"
	"os"
	"path"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// openResult reads the ergebnis.json of an earlier run, which is named by that file, its folder or a zip of the folder.
// It gives nil for an empty path, and after an error.
func (s *session) openResult(location string) *source.File {
	switch {
	case location == "" || s.replays != nil:
		return s.open(source.Previous, location)
	case s.files.IsFolder(location):
		file := s.open(source.Previous, s.files.Join(location, record.FileName))
		if file == nil || !s.checkEarlierRun(s.folderAt(location), location) {
			return nil
		}
		return file
	case source.IsZip(location):
		return s.openZippedResult(location)
	}
	return s.open(source.Previous, location)
}

func (s *session) folderAt(location string) fs.FS {
	if s.Files != nil && s.Files != source.Disk {
		if folder, err := fs.Sub(s.Files, path.Clean(location)); err == nil {
			return folder
		}
	}
	return os.DirFS(location)
}

func (s *session) openZippedResult(location string) *source.File {
	archive, err := s.files.OpenZip(location)
	if err != nil {
		s.log.Fail("", err)
		return nil
	}
	folder, _ := findRuns(archive)
	data, err := outdir.Read(folder, record.FileName)
	switch {
	case !exists(folder, record.FileName):
		s.log.Fail(diag.Place(location), ErrNoRun)
	case err != nil:
		s.log.Fail("", diag.New("zip_broken", diag.Text("file", location)))
	case s.checkEarlierRun(folder, location):
		return new(s.files.Adopt(source.Previous, location, record.FileName, data))
	}
	return nil
}

// checkEarlierRun holds a run folder against its checksums, and tells whether its result can be used. Only a changed
// result is an error, since nothing else is read: a Word file that the actuary has edited must not stop the next run.
// The rest gets a note. A warning would go into the new run, which could then not be recomputed from its own folder.
func (s *session) checkEarlierRun(folder fs.FS, location string) bool {
	statuses, _ := outdir.Check(folder, record.Job) // without a list, the result is not on it
	var result outdir.State
	var others []string
	for _, each := range statuses {
		if each.Name == record.FileName {
			result = each.State
		} else if contentChanged(each.State) {
			others = append(others, each.Name)
		}
	}
	run := diag.Text("run", location)
	if contentChanged(result) {
		s.log.Fail("", diag.New("earlier_result_changed", run))
		return false
	}
	if result == "" {
		s.notes = append(s.notes, diag.Say("note.earlier_unchecked", run))
	}
	if len(others) > 0 {
		s.notes = append(s.notes, diag.Say("note.earlier_files_changed", run, names(others)))
	}
	return true
}

func contentChanged(state outdir.State) bool {
	return state == outdir.Changed || state == outdir.ChangedOffice || state == outdir.Missing
}
