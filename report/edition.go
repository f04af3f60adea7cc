package report

import (
	"slices"

	"golang.org/x/sync/errgroup"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/pdf"
	"anlagerisiko/report/internal/preview"
)

// Edition is a report, a trend or an annex in one wording. Its document is composed once, when it is first needed.
type Edition struct {
	words    *wording.Wording
	house    WordTemplate
	document func() (doc.Document, error)
	beside   []besideFile
}

// besideFile is a file that is no rendering of the document.
type besideFile struct {
	name string
	data func() ([]byte, error)
}

func ready(name string, data []byte) besideFile {
	return besideFile{name, func() ([]byte, error) { return data, nil }}
}

// Preview renders the document for the web page, with the charts that it shows, and nothing else.
func (e *Edition) Preview() (page dom.Node, charts []outdir.File, err error) {
	document, err := e.document()
	if err != nil {
		return page, nil, err
	}
	for _, block := range document.Blocks {
		if figure, ok := block.(doc.Figure); ok {
			svg, err := chart.New(figure.Chart).SVG()
			if err != nil {
				return page, nil, err
			}
			charts = append(charts, outdir.File{Name: document.FileName(figure), Data: svg})
		}
	}
	return preview.Render(document), charts, nil
}

// Unprintable warns of the characters in the document that the PDF's font lacks.
func (e *Edition) Unprintable() []diag.Warning {
	document, _ := e.document() // Files gives its error
	return pdf.Missing(document)
}

// Files renders the document in all its forms, and then the files that go with it.
func (e *Edition) Files() ([]outdir.File, error) {
	var writers errgroup.Group
	beside := make([]outdir.File, len(e.beside))
	// These files are large and use all cores themselves, so they are made one after the other. The last come first:
	// the audit workbook has then freed its memory before ergebnis.json needs it.
	writers.Go(func() (err error) {
		for i, file := range slices.Backward(e.beside) {
			beside[i].Name = file.name
			beside[i].Data, err = file.data()
			if err != nil {
				return err
			}
		}
		return nil
	})
	var documents []outdir.File
	writers.Go(func() error {
		document, err := e.document()
		if err == nil {
			documents, err = e.house.render(document)
		}
		return err
	})
	if err := writers.Wait(); err != nil {
		return nil, err
	}
	return slices.Concat(documents, beside), e.words.Err()
}

// filesAndPreview is Files. It also renders the preview into the node, unless that is nil.
func (e *Edition) filesAndPreview(into *dom.Node) ([]outdir.File, error) {
	if into != nil {
		document, err := e.document()
		if err != nil {
			return nil, err
		}
		*into = preview.Render(document)
	}
	return e.Files()
}
