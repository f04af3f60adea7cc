package main

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/job"
	"anlagerisiko/internal/messages/diag"
)

// save writes a job's files into the folder that --out names or else the default one, all or nothing.
func (c *console) save(ctx context.Context, out string, folder job.Folder, o job.Outcome) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	dir := cmp.Or(out, filepath.Join(c.home, folder.Name))
	if folder.Job == record.Job {
		if err := c.keepOtherCompany(dir, out == "", o); err != nil {
			return err
		}
	}
	notes, err := outdir.Write(dir, folder.Job, folder.Contents, o.Read)
	c.note(notes...)
	if err == nil {
		c.tell(diag.Say("terminal.wrote_folder", diag.Text("file", filepath.Join(dir, folder.Job+".pdf"))))
	}
	return err
}

// keepOtherCompany saves the run of another company from being replaced. A folder with the default name belongs to
// that run, with all that the user has put into it, and is renamed. In any other, the run moves to a subfolder.
func (c *console) keepOtherCompany(dir string, byDefault bool, now job.Outcome) error {
	if err := outdir.Recover(dir); err != nil {
		return err
	}
	earlier := headIn(dir)
	if earlier == nil || record.SameCompany(earlier.Company, now.Company) {
		return nil
	}
	name := record.Job + "-" + earlier.AsOf.String() + "-" + plainName(earlier.Company)
	var kept string
	var err error
	if byDefault {
		kept, err = outdir.MoveAside(dir, name, now.Read)
	}
	if kept == "" && err == nil {
		kept, err = outdir.CopyAside(dir, record.Job, name)
	}
	if kept != "" {
		c.note(diag.Say("terminal.other_company_kept", diag.Text("folder", dir), diag.Text("company", earlier.Company), diag.Text("kept", kept)))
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
