package inputs

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"anlagerisiko/inputs/internal/book"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// ReadWorkbook reads a company's workbook, and through files the holdings files that it names. It goes on after
// a problem, so that the log gets all of them; the Book is fit for use only if the log then has no error.
func (c *Config) ReadWorkbook(files *source.Set, file source.File, log *diag.Log) (stresstest.Book, Reading) {
	read, summaries := book.Read(files, file, c.Method, c.Names.Columns, c.Names.Classes, log)
	return read, Reading{summaries}
}

// ReadWorkbook reads a workbook by method 1. Config.ReadWorkbook reads it by the config's method.
func ReadWorkbook(files *source.Set, file source.File, own HouseNames, log *diag.Log) (stresstest.Book, Reading) {
	return (&Config{Method: stresstest.Method1, Names: own}).ReadWorkbook(files, file, log)
}

// Reading says how each sheet, column and holdings file was understood.
type Reading struct{ summaries []table.Summary }

// String has a paragraph for each sheet and file, with a line for each column or label.
func (r Reading) String() string {
	const width = 50
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, s := range r.summaries {
		fmt.Fprintln(w, s.Title)
		for _, line := range s.Lines {
			fmt.Fprintf(w, "  %s\t%.*s\t-> %s\n", line[0], width, line[1], line[2])
		}
		for _, note := range s.Notes {
			fmt.Fprintln(w, " ", note)
		}
		fmt.Fprintln(w)
	}
	_ = w.Flush() // a strings.Builder cannot fail
	return text.String()
}
