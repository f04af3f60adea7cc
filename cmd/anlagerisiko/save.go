package main

import (
	"context"
	"fmt"
	"io"
	"path/filepath"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/source"
)

// save writes a job's files into a folder, all or nothing, and says where its PDF is.
func save(ctx context.Context, stderr io.Writer, dir, job string, outputs []outdir.File, read *source.Set) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	var inputPaths []string
	for _, f := range read.Files() {
		inputPaths = append(inputPaths, f.Path)
	}
	notes, err := outdir.Write(dir, job, outputs, inputPaths)
	for _, note := range notes {
		fmt.Fprintln(stderr, "note:", note)
	}
	if err == nil {
		fmt.Fprintf(stderr, "Wrote %s and the files beside it.\n", filepath.Join(dir, job+".pdf"))
	}
	return err
}
