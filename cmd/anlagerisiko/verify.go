package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

func (c *console) verifyCommand() *cobra.Command {
	var full bool
	cmd := &cobra.Command{
		Args:              exactlyOne("the_run_folder"),
		ValidArgsFunction: folders,
		RunE: func(cmd *cobra.Command, args []string) error {
			folder, err := openRun(args[0])
			if err != nil {
				return err
			}
			j := c.onDisk(job.Job{})
			j.Files = folder
			v, err := j.Verify(cmd.Context())
			c.bar.Clear()
			if e, ok := errors.AsType[*diag.Error](err); ok {
				return e.At(diag.Place(filepath.Join(args[0], string(e.Place))))
			} else if err != nil {
				return err
			}
			w := c.forScripts
			width := utf8.RuneCountInString(job.Finding{Weight: job.Differs}.Mark(w))
			if full {
				v.Findings = append(v.Findings, v.Further...)
			}
			for _, f := range v.Findings {
				fmt.Fprintf(c.stdout, "%-*s  %s\n", width, f.Mark(w), forTerminal(f.Text(w)))
			}
			if v.Differences > 0 {
				return finding(v.Conclusion(c.words))
			}
			fmt.Fprintln(c.stdout, forTerminal(v.Conclusion(w)))
			return nil
		},
	}
	cmd.Flags().BoolVar(&full, "full", false, "")
	return c.describe("verify", cmd)
}

// openRun opens a run folder, or a zip archive of one.
func openRun(location string) (fs.FS, error) {
	info, err := os.Stat(location)
	switch {
	case err != nil:
		return nil, diag.New("folder_missing", diag.Text("folder", location))
	case info.IsDir():
		return os.DirFS(location), outdir.Recover(location)
	case !info.Mode().IsRegular() || !source.IsZip(location):
		return nil, diag.New("verify_needs_folder", diag.Text("file", location))
	}
	return source.In(source.Disk).OpenZip(location)
}
