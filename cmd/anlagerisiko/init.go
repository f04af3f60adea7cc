package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/job"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// starter is what init is asked to write.
type starter struct {
	dir              string
	example, wording bool
}

func (c *console) initCommand() *cobra.Command {
	s := starter{dir: "."}
	cmd := &cobra.Command{
		Args:              atMost(1),
		ValidArgsFunction: folders,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				s.dir = args[0]
			}
			files, err := s.files()
			if err == nil {
				err = c.createMissing(s.dir, files)
			}
			if err == nil {
				c.printNextSteps(s)
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&s.example, "example", false, "")
	cmd.Flags().BoolVar(&s.wording, "templates", false, "")
	return c.describe("init", cmd)
}

func (s starter) files() ([]outdir.File, error) {
	blank, err := job.Template()
	files := []outdir.File{blank, job.StarterConfig()}
	if s.example {
		sample, sampleErr := job.Sample()
		files, err = append(files, sample), errors.Join(err, sampleErr)
	}
	if s.wording {
		phrases, wordingErr := job.Wording()
		files, err = append(files, phrases...), errors.Join(err, wordingErr)
	}
	return files, err
}

// createMissing leaves each file that exists alone. It is an error if all of them do.
func (c *console) createMissing(dir string, files []outdir.File) error {
	written := 0
	for _, file := range files {
		path := filepath.Join(dir, filepath.FromSlash(file.Name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return diag.New("init_no_folder", diag.Text("folder", filepath.Dir(path)), diag.System("cause", err))
		}
		switch err := create(path, file.Data); {
		case errors.Is(err, fs.ErrExist):
			c.tell(diag.Say("terminal.kept_file", diag.Text("file", path)))
		case err != nil:
			return diag.New("init_unwritable", diag.Text("file", path), diag.System("cause", err))
		default:
			c.tell(diag.Say("terminal.wrote_file", diag.Text("file", path)))
			written++
		}
	}
	if written == 0 {
		return diag.New("init_all_exist")
	}
	return nil
}

// create fails if the file exists, and leaves no half of it behind.
func create(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

func (c *console) printNextSteps(s starter) {
	in := func(placeholder, name string) diag.Arg { return diag.Text(placeholder, filepath.Join(s.dir, name)) }
	step := func(wanted bool, key wording.Key) {
		if wanted {
			c.print(diag.Say("terminal."+key, in("book", job.WorkbookName), in("sample", job.SampleName), in("config", job.ConfigName)))
		}
	}
	step(true, "next_blank")
	step(s.example, "next_example")
	step(!s.example, "next_no_example")
	step(s.wording, "next_wording")
}
