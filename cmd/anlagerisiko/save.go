package main

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
)

// save writes a job's files into the folder that --out names or else the default one, all or nothing. The run of
// another company that lies there is kept under another name.
func (c *console) save(ctx context.Context, out string, folder job.Folder, o job.Outcome) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	dir := cmp.Or(out, filepath.Join(c.home, folder.Name))
	if err := outdir.Recover(dir); err != nil {
		return err
	}
	var aside outdir.Aside
	earlier := headIn(dir)
	if folder.Job == record.Job && earlier != nil && !record.SameCompany(earlier.Company, o.Company) {
		// A folder with the default name belongs to its run, with all that the user has put into it.
		name := record.Job + "-" + earlier.AsOf.String() + "-" + plainName(earlier.Company)
		var err error
		if aside, err = outdir.SetAside(dir, record.Job, name, out == "", o.Read); err != nil {
			return err
		}
	}
	notes, err := outdir.Write(dir, folder.Job, folder.Contents, o.Read)
	if err != nil && aside.Undo() {
		aside.Folder = ""
	}
	if aside.Folder != "" {
		c.note(diag.Say("terminal.other_company_kept", diag.Text("folder", dir), diag.Text("company", earlier.Company),
			diag.Text("kept", aside.Folder)))
	}
	if c.note(notes...); err == nil {
		c.tell(diag.Say("terminal.wrote_folder", diag.Text("file", filepath.Join(dir, folder.Job+".pdf"))))
	}
	return err
}

// headIn reads the result in a run folder. It is nil if there is none.
func headIn(dir string) *record.Head {
	data, err := outdir.Read(os.DirFS(dir), record.FileName)
	if err != nil {
		return nil
	}
	head, _ := record.Parse(data) // a damaged one is kept as any edited file is
	return head
}

// plainName makes a company's name fit for a folder on every system.
func plainName(company string) string {
	const longest = 40
	words := strings.FieldsFunc(company, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	name := []rune(strings.Join(words, "-"))
	return cmp.Or(strings.TrimRight(string(name[:min(len(name), longest)]), "-"), "1")
}
