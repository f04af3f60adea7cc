// Package report turns results into what people read and programs take up: the report and its annexes as PDF, Word
// and Markdown, the figures as JSON, and the audit workbook.
//
// A report is composed once, as a document of plain text, tables and charts. PDF, Word and Markdown are
// renderings of that document, so they cannot disagree. All wording comes from the templates.
package report

import (
	"fmt"

	"golang.org/x/sync/errgroup"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/docx"
	"anlagerisiko/report/internal/markdown"
	"anlagerisiko/report/internal/pdf"
)

// WordTemplate is the content of a company's house template for Word, a .docx or .dotx file. Nil is none.
type WordTemplate []byte

// Check tells whether a Word file can be made from the template. Its error is a *diag.Error without a place.
func (house WordTemplate) Check() error { return docx.Check(house) }

// render gives <name>.pdf, <name>.docx, <name>.md and <name>-<figure>.svg for each figure, in this order.
func (house WordTemplate) render(d doc.Document) ([]outdir.File, error) {
	files := []outdir.File{{Name: d.Name + ".pdf"}, {Name: d.Name + ".docx"}, {Name: d.Name + ".md"}}
	pictures := map[string]*chart.Picture{}
	renderers := []func() ([]byte, error){
		func() ([]byte, error) { return pdf.Render(d, pictures) },
		func() ([]byte, error) { return docx.Render(d, pictures, house) },
		func() ([]byte, error) { return markdown.Render(d), nil },
	}
	for _, block := range d.Blocks {
		if figure, ok := block.(doc.Figure); ok {
			if pictures[figure.Name] != nil {
				return nil, fmt.Errorf("two figures are named %q", figure.Name)
			}
			pictures[figure.Name] = chart.New(figure.Chart)
			files = append(files, outdir.File{Name: d.FileName(figure)})
			renderers = append(renderers, pictures[figure.Name].SVG)
		}
	}
	var group errgroup.Group
	for i, renderer := range renderers {
		group.Go(func() (err error) {
			files[i].Data, err = renderer()
			if err != nil {
				return fmt.Errorf("rendering %s: %w", files[i].Name, err)
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return files, nil
}
