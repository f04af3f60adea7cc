package main

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// starter is what init is asked to write.
type starter struct {
	dir                      string
	from                     exportsFlag
	example, models, wording bool
}

// exportsFlag is the value of --from. A shell makes several arguments of a pattern, and only the first is the flag's.
type exportsFlag struct {
	flags *pflag.FlagSet
	files []string
	after []int // for each, the number of arguments that came before it
}

func (f *exportsFlag) String() string { return strings.Join(f.files, "") }
func (f *exportsFlag) Type() string   { return "file" }

func (f *exportsFlag) Set(file string) error {
	f.files, f.after = append(f.files, file), append(f.after, f.flags.NArg())
	return nil
}

// split tells the exports among the arguments, in the order given, from the folder.
func (f *exportsFlag) split(args []string) (exports, rest []string) {
	for i := range len(args) + 1 {
		for k, file := range f.files {
			if f.after[k] == i {
				exports = append(exports, file)
			}
		}
		if i == len(args) {
			break
		}
		info, err := os.Stat(args[i])
		isFile := err == nil && !info.IsDir()
		namedLikeOne := err != nil && hasExtension(args[i], ".csv", ".txt", ".xlsx", ".xlsm", ".xls")
		if len(f.files) > 0 && (isFile || namedLikeOne) {
			exports = append(exports, args[i])
		} else {
			rest = append(rest, args[i])
		}
	}
	return exports, rest
}

func (c *console) initCommand() *cobra.Command {
	var s starter
	cmd := &cobra.Command{
		Args: func(cmd *cobra.Command, args []string) error {
			_, rest := s.from.split(args)
			return atMost(1)(cmd, rest)
		},
		ValidArgsFunction: folders,
		RunE: func(cmd *cobra.Command, args []string) error {
			exports, rest := s.from.split(args)
			s.dir = cmp.Or(append(rest, ".")...)
			workbook, err := c.startWorkbook(cmd.Context(), s.dir, expand(exports))
			if err != nil {
				return err
			}
			others, err := s.otherFiles()
			if err != nil {
				return err
			}
			written, err := c.createMissing(s.dir, append([]outdir.File{workbook}, others...))
			if err == nil {
				c.printNextSteps(s, slices.Contains(written, workbook.Name))
			}
			return err
		},
	}
	s.from.flags = cmd.Flags()
	cmd.Flags().Var(&s.from, "from", "")
	cmd.Flags().BoolVar(&s.example, "example", false, "")
	cmd.Flags().BoolVar(&s.models, "models", false, "")
	cmd.Flags().BoolVar(&s.wording, "templates", false, "")
	return c.describe("init", cmd)
}

// startWorkbook gives the template, or a workbook that names the exports. That one is the whole point of the call,
// so it is an error if its name is taken.
func (c *console) startWorkbook(ctx context.Context, dir string, exports []string) (outdir.File, error) {
	if len(exports) == 0 {
		return job.Template()
	}
	location := filepath.Join(dir, job.WorkbookName)
	if _, err := os.Lstat(location); err == nil {
		return outdir.File{}, diag.New("init_workbook_exists", diag.Text("file", location))
	}
	started, err := c.onDisk(job.Job{}).Start(ctx, dir, exports...)
	c.conclude(started.Outcome)
	return started.Workbook, err
}

func (s *starter) otherFiles() ([]outdir.File, error) {
	files := []outdir.File{job.StarterConfig()}
	var faults []error
	add := func(more []outdir.File, err error) { files, faults = append(files, more...), append(faults, err) }
	if s.example {
		sample, err := job.Sample()
		add([]outdir.File{sample}, err)
	}
	if s.models {
		add(job.StarterModels())
	}
	if s.wording {
		add(job.Wording())
	}
	return files, errors.Join(faults...)
}

// createMissing leaves each file that exists alone. It is an error if all of them do.
func (c *console) createMissing(dir string, files []outdir.File) (written []string, err error) {
	for _, file := range files {
		path := filepath.Join(dir, filepath.FromSlash(file.Name))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return nil, diag.New("init_no_folder", diag.Text("folder", filepath.Dir(path)), diag.System("cause", err))
		}
		switch err := create(path, file.Data); {
		case errors.Is(err, fs.ErrExist):
			c.tell(diag.Say("terminal.kept_file", diag.Text("file", path)))
		case err != nil:
			return nil, diag.New("init_unwritable", diag.Text("file", path), diag.System("cause", err))
		default:
			c.tell(diag.Say("terminal.wrote_file", diag.Text("file", path)))
			written = append(written, file.Name)
		}
	}
	if len(written) == 0 {
		return nil, diag.New("init_all_exist")
	}
	return written, nil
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

func (c *console) printNextSteps(s starter, newWorkbook bool) {
	in := func(placeholder, name string) diag.Arg { return diag.Text(placeholder, filepath.Join(s.dir, name)) }
	files := []diag.Arg{in("book", job.WorkbookName), in("sample", job.SampleName), in("config", job.ConfigName)}
	for _, model := range job.Models {
		files = append(files, in(string(model), string(model)+".toml"))
	}
	step := func(wanted bool, key wording.Key) {
		if wanted {
			c.print(diag.Say("terminal."+key, files...))
		}
	}
	fromExports := len(s.from.files) > 0
	step(fromExports, "next_exports")
	step(!fromExports && newWorkbook, "next_blank")
	step(s.example, "next_example")
	step(!fromExports && newWorkbook && !s.example, "next_no_example")
	step(s.models, "next_models")
	step(s.wording, "next_wording")
}
