package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"encoding/xml"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
)

// save writes a job's files into the folder that --out names or else the default one, all or nothing. A run of
// another company or Stichtag that lies there is kept under another name.
func (c *console) save(ctx context.Context, out string, folder job.Folder, o job.Outcome) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	dir := cmp.Or(out, filepath.Join(c.home, folder.Name))
	now := subject{Company: o.Company, AsOf: record.Day(o.AsOf)}
	var earlier subject
	written, err := outdir.Run{
		Job: folder.Job, Files: folder.Contents, Inputs: o.Read, OwnsFolder: out == "",
		KeepAs: func(files fs.FS) string {
			if earlier = subjectIn(files, folder.Job); earlier.isReplacedBy(now) {
				return ""
			}
			return earlier.folderName(folder.Job)
		},
	}.Write(dir)
	if written.Kept != "" {
		c.note(earlier.keptNote(now, dir, written.Kept))
	}
	c.note(written.Notes...)
	if err == nil {
		c.tell(diag.Say("terminal.wrote_folder", diag.Text("file", filepath.Join(dir, folder.Job+".pdf"))))
	}
	return err
}

// subject is what a stored run is about. Either field is empty where the run does not say it.
type subject struct {
	Company string     `json:"company"`
	AsOf    record.Day `json:"as_of"`
}

func (s subject) dated() bool { return !s.AsOf.Time().IsZero() }

func (s subject) isReplacedBy(now subject) bool {
	return record.SameCompany(s.Company, now.Company) && (!s.dated() || s.AsOf.Time().Equal(now.AsOf.Time()))
}

func (s subject) folderName(jobName string) string {
	if s.dated() {
		jobName += "-" + s.AsOf.String()
	}
	return jobName + "-" + plainName(s.Company)
}

func (s subject) keptNote(now subject, dir, kept string) diag.Message {
	note := diag.Say("note.other_run_kept", diag.Text("folder", dir), diag.Text("kept", kept),
		diag.Text("company", s.Company), diag.Date("date", s.AsOf.Time()))
	switch {
	case s.Company == "":
	case record.SameCompany(s.Company, now.Company):
		note.Key = "note.other_date_kept"
	default:
		note.Key = "terminal.other_company_kept"
	}
	return note
}

// subjectIn reads no more than the subject, so that it also knows the run of a later release. A run that cannot be
// read has an empty one, and is therefore kept.
func subjectIn(files fs.FS, jobName string) subject {
	name := jobName + "-lauf.json"
	switch jobName {
	case job.TrendJob:
		return subject{Company: companyOfTrend(files)}
	case record.Job:
		name = record.FileName
	}
	var s subject
	data, err := outdir.Read(files, name)
	if err != nil || json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &s) != nil {
		return subject{}
	}
	return s
}

// companyOfTrend takes the company from the properties of the Word file, since a trend stores no record.
func companyOfTrend(files fs.FS) string {
	data, _ := outdir.Read(files, job.TrendJob+".docx") // a file that cannot be read is no archive either
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return ""
	}
	var properties struct {
		Subject string `xml:"subject"`
	}
	if data, err = outdir.Read(archive, "docProps/core.xml"); err != nil || xml.Unmarshal(data, &properties) != nil {
		return ""
	}
	return properties.Subject
}

// plainName makes a company's name fit for a folder on every system.
func plainName(company string) string {
	const longest = 40
	words := strings.FieldsFunc(company, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	name := []rune(strings.Join(words, "-"))
	return cmp.Or(strings.TrimRight(string(name[:min(len(name), longest)]), "-"), "1")
}
