package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/templates"
)

func init() { commands = append(commands, newInit) }

const (
	blankWorkbook  = "bilanz.xlsx"
	sampleWorkbook = "beispiel.xlsx"
)

func newInit() *cobra.Command {
	var example, wording bool
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Write a workbook to fill in, and a config",
		Long: `Writes bilanz.xlsx, a workbook with all sheets, drop-down lists and a hint on each column, and config.toml,
a commented config that changes nothing until you edit it. DIR is made if need be; the default is this folder.
A file that exists already is never overwritten.`,
		Example: `  anlagerisiko init 2025
  anlagerisiko init --example       also beispiel.xlsx, a small invented company that runs as it is
  anlagerisiko init --templates     also the report's wording, to edit`,
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: folders,
		RunE: func(cmd *cobra.Command, args []string) error {
			dir := "."
			if len(args) > 0 {
				dir = args[0]
			}
			files, err := starterFiles(example, wording)
			if err == nil {
				err = createMissing(cmd.ErrOrStderr(), dir, files)
			}
			if err == nil {
				printNextSteps(cmd.OutOrStdout(), dir, example, wording)
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&example, "example", false, "also write "+sampleWorkbook+", filled in with a small invented company")
	cmd.Flags().BoolVar(&wording, "templates", false, "also write the built-in wording into the folder vorlagen")
	return cmd
}

func starterFiles(example, wording bool) ([]outdir.File, error) {
	blank, err := bookfile.Blank()
	if err != nil {
		return nil, err
	}
	files := []outdir.File{{Name: blankWorkbook, Data: blank}, {Name: "config.toml", Data: inputs.StarterConfig()}}
	if example {
		sample, err := bookfile.Write(bookfile.Sample())
		if err != nil {
			return nil, err
		}
		files = append(files, outdir.File{Name: sampleWorkbook, Data: sample})
	}
	if !wording {
		return files, nil
	}
	for _, language := range locale.Languages {
		entries, err := templates.Files.ReadDir(string(language))
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			name := string(language) + "/" + entry.Name()
			data, err := templates.Files.ReadFile(name)
			if err != nil {
				return nil, err
			}
			files = append(files, outdir.File{Name: "vorlagen/" + name, Data: data})
		}
	}
	return files, nil
}

// createMissing leaves each file that exists alone. It is an error if all of them do.
func createMissing(stderr io.Writer, dir string, files []outdir.File) error {
	written := 0
	for _, file := range files {
		path := filepath.Join(dir, filepath.FromSlash(file.Name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return fmt.Errorf("cannot make the folder (%w); name another one", err)
		}
		switch err := create(path, file.Data); {
		case errors.Is(err, fs.ErrExist):
			fmt.Fprintf(stderr, "Kept %s, which exists already.\n", path)
		case err != nil:
			return fmt.Errorf("cannot write the file (%w); check the free space and your rights to the folder", err)
		default:
			fmt.Fprintf(stderr, "Wrote %s.\n", path)
			written++
		}
	}
	if written == 0 {
		return errors.New("all files exist already, and init overwrites nothing; name another folder")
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

func printNextSteps(stdout io.Writer, dir string, example, wording bool) {
	fmt.Fprintf(stdout, "Fill in the sheets Stammdaten, Bilanz and Kapitalanlagen, save, and then run:\n"+
		"  anlagerisiko check \"%s\"\n  anlagerisiko report \"%[1]s\"\n", filepath.Join(dir, blankWorkbook))
	if example {
		fmt.Fprintf(stdout, "For a report at once, on an invented company:\n  anlagerisiko report \"%s\"\n", filepath.Join(dir, sampleWorkbook))
	} else {
		fmt.Fprintln(stdout, "To try a filled workbook first, run init again with --example.")
	}
	if wording {
		fmt.Fprintln(stdout, `To use your wording, set templates = "vorlagen" in config.toml and add --config config.toml.`)
	}
}
