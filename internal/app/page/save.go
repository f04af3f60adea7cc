package page

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"slices"
	"time"

	"github.com/klauspost/compress/flate"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/wording"
)

var mediaTypes = map[string]string{
	".pdf": "application/pdf", ".svg": "image/svg+xml", ".zip": "application/zip",
	".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

// documentEndings are those of the files that get a button. They are compressed already.
var documentEndings = []string{".pdf", ".docx", ".xlsx"}

// offer sends a file with the next reply.
func (s *screen) offer(file outdir.File) {
	s.outputs = append(s.outputs, Output{Name: file.Name, Type: mediaTypes[extension(file.Name)], Data: file.Data})
}

func (s *screen) link(file outdir.File, label string) dom.Node {
	s.offer(file)
	return dom.Text("a", label).Class("button").With(dom.File, file.Name).With("download", file.Name)
}

// saveLinks offers the documents of a report or a trend, and the whole folder.
func (s *screen) saveLinks(folder job.Folder) ([]dom.Node, error) {
	files := folder.Files()
	archive, err := zipOf(files)
	if err != nil {
		return nil, err
	}
	links := nodes(dom.Text("h2", s.text("save")))
	for _, ending := range documentEndings {
		for _, f := range files {
			if top(f.Name) == "" && extension(f.Name) == ending {
				links = append(links, s.link(f, s.text(wording.Key("save_"+string(s.State)+"_"+ending[1:]))))
			}
		}
	}
	all := s.link(outdir.File{Name: folder.Name + ".zip", Data: archive}, s.text("save_zip"))
	links = append(links, all.Class("button primary").With("id", "download"))
	for _, warning := range folder.Warnings {
		links = append(links, dom.Text("p", warning.Line(s.words)).Class("notice"))
	}
	if s.State == Reported {
		links = append(links, dom.Text("p", s.text("keep_zip")).Class("small"))
	}
	return links, nil
}

// zipOf has the files at its top, because unpacking makes a folder of the archive's name.
func zipOf(files []outdir.File) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	for _, f := range files {
		header := &zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: time.Now()}
		if slices.Contains(documentEndings, extension(f.Name)) {
			header.Method = zip.Store
		}
		w, err := archive.CreateHeader(header)
		if err == nil {
			_, err = w.Write(f.Data)
		}
		if err != nil {
			return nil, errors.Join(err, archive.Close())
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
