package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/version"
)

func init() { commands = append(commands, newVerify) }

// shownDifferences is the number of differing figures that are spelled out; the rest are counted.
const shownDifferences = 100

func newVerify() *cobra.Command {
	return &cobra.Command{
		Use:   "verify DIR",
		Short: "Recompute a finished run and compare",
		Long: `Checks each file of a run folder against its checksum, recomputes the run from the copies in eingaben/
alone, and compares every figure of ergebnis.json to the cent. Ends with status 3 if anything differs.`,
		Example:           "  anlagerisiko verify bericht-2025-12-31",
		Args:              exactlyOne("the run folder"),
		ValidArgsFunction: folders,
		RunE: func(cmd *cobra.Command, args []string) error {
			v := verification{dir: args[0], folder: os.DirFS(args[0]), out: cmd.OutOrStdout(), flagged: map[string]bool{}}
			if err := v.run(cmd.Context(), cmd.ErrOrStderr()); err != nil {
				return err
			}
			if v.differences > 0 {
				return finding{fmt.Errorf("NOT verified. Differences found: %d", v.differences)}
			}
			fmt.Fprintln(v.out, "Verified: all files are as written, and all figures are reproduced to the cent.")
			return nil
		},
	}
}

// verification reports on one run folder as it goes.
type verification struct {
	dir         string
	folder      fs.FS
	out         io.Writer
	flagged     map[string]bool // files already reported as changed or missing
	differences int
}

func (v *verification) differs(what, how string) {
	v.differences++
	v.flagged[what] = true
	fmt.Fprintf(v.out, "DIFFERS  %s: %s\n", what, how)
}

func (v *verification) run(ctx context.Context, stderr io.Writer) error {
	// The manifest comes first, since reading it also undoes a write that was killed halfway.
	statuses, manifestErr := outdir.Check(v.dir, record.Job)
	stored, err := fs.ReadFile(v.folder, record.FileName)
	if err != nil && manifestErr != nil {
		return fmt.Errorf("%s is not a run folder: it has no %s; name a folder that \"anlagerisiko report\" wrote", v.dir, record.FileName)
	}
	head, parseErr := record.Parse(stored)
	if errors.Is(parseErr, record.ErrNewer) {
		return fmt.Errorf("%s: %w", record.FileName, parseErr)
	}
	v.checksums(statuses, manifestErr)
	if parseErr == nil {
		return v.recompute(ctx, stderr, head, stored)
	}
	v.differs(record.FileName, "nothing can be recomputed: "+parseErr.Error())
	return nil
}

func (v *verification) recompute(ctx context.Context, stderr io.Writer, head *record.Head, stored []byte) error {
	j, complete := v.replay(head)
	if !complete {
		return nil
	}
	_, outputs, err := j.calculate(ctx, stderr)
	if errors.As(err, new(diag.Errors)) {
		v.differs(record.InputFolder, "the copies cannot be recomputed:\n"+err.Error())
		return nil
	} else if err != nil {
		return err
	}
	v.compare(head, stored, outputs)
	return nil
}

func (v *verification) checksums(statuses []outdir.Status, err error) {
	if err != nil {
		v.differs(record.Job+".sha256", "the checksums cannot be read: "+err.Error())
	}
	for _, s := range statuses {
		switch s.State {
		case outdir.Unchanged:
			fmt.Fprintf(v.out, "ok       %s\n", s.Name)
		case outdir.Changed:
			v.differs(s.Name, "changed since it was written")
		case outdir.Missing:
			v.differs(s.Name, "missing")
		}
	}
}

// replay sets up the job that the folder records, to be served from the copies alone.
func (v *verification) replay(head *record.Head) (j *job, complete bool) {
	j = &job{language: head.Language, method: head.Method}
	var copies []source.File
	for _, in := range head.Inputs {
		name := record.InputFolder + "/" + in.Name
		data, err := fs.ReadFile(v.folder, name) // refuses a name that leads out of the folder
		if err != nil {
			v.differs(name, "cannot be read, so nothing can be recomputed")
			return nil, false
		}
		if record.Checksum(data) != in.SHA256 && !v.flagged[name] {
			v.differs(name, "is not the input that "+record.FileName+" records")
		}
		copies = append(copies, source.File{Role: in.Role, Name: in.Name, From: in.From, Ref: in.Reference, Path: name, Data: data})
		if slot := map[source.Role]*string{source.Workbook: &j.book, source.Config: &j.config, source.Previous: &j.previous}[in.Role]; slot != nil {
			*slot = name
		}
	}
	if j.book == "" || !head.Language.Known() {
		v.differs(record.FileName, "it names no workbook or no known language, so nothing can be recomputed")
		return nil, false
	}
	j.files = *source.Replay(copies)
	return j, true
}

// compare sets the new outputs beside the stored ones. Beyond the figures, that catches a report whose
// checksum was edited along with it.
func (v *verification) compare(head *record.Head, stored []byte, outputs []outdir.File) {
	sameRelease := head.Version == version.Number
	if !sameRelease {
		fmt.Fprintf(v.out, "note     release %q wrote the folder, and this is %s: the figures are recomputed, the documents only checked by their checksums\n",
			head.Version, version.Number)
	}
	for _, f := range outputs {
		if f.Name == record.FileName {
			v.figures(record.Compare(stored, f.Data, sameRelease))
			continue
		}
		if !sameRelease || v.differences > 0 || strings.HasPrefix(f.Name, record.InputFolder+"/") {
			continue
		}
		switch kept, err := fs.ReadFile(v.folder, f.Name); {
		case err != nil:
			v.differs(f.Name, "missing")
		case bytes.Equal(kept, f.Data):
		case path.Ext(f.Name) == ".md":
			v.differs(f.Name, "its text is not the one that the inputs give")
		default:
			fmt.Fprintf(v.out, "note     %s has its recorded checksum, but this computer writes other bytes; another processor or build can cause that\n", f.Name)
		}
	}
}

func (v *verification) figures(differences []record.Difference) {
	if len(differences) == 0 {
		fmt.Fprintf(v.out, "ok       all figures of %s, recomputed from %s/\n", record.FileName, record.InputFolder)
	}
	shown := differences[:min(shownDifferences, len(differences))]
	for _, d := range shown {
		v.differs(d.Key, fmt.Sprintf("stored %s, recomputed %s", d.Stored, d.Recomputed))
	}
	if rest := len(differences) - len(shown); rest > 0 {
		v.differences += rest
		fmt.Fprintf(v.out, "         ... and %d more figures\n", rest)
	}
}
