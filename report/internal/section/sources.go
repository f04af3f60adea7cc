package section

import (
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// sources gives each table's date and rows, and what did not match.
func (w *writer) sources() {
	all := w.Result.Book.Sources
	if len(all) == 0 {
		return
	}
	t := w.Table("appendix.sources_table").Texts("report_column.source",
		"report_column.role").Numbers("report_column.date", "report_column.rows")
	var misses []doc.Text
	for i, s := range all {
		date := w.Text("appendix.undated")
		if !s.Date.IsZero() {
			date = w.Date(s.Date)
		}
		source := w.sourceName(s)
		if i < listed {
			t.Row(source, w.Text("appendix.source_"+wording.Key(s.Role)), date, w.Count(s.Rows))
		}
		if len(s.Unreached) > 0 {
			misses = append(misses, w.Rich("appendix.unreached", args{"source": source}, w.examples(s.Unreached),
				w.amount(s.UnreachedValue)))
		}
		if len(s.Unmatched) > 0 {
			misses = append(misses, w.Rich("appendix.unmatched", args{"source": source}, w.examples(s.Unmatched)))
		}
	}
	t.Done(w.unlisted(len(all)))
	w.Bullets(misses...)
}

func (w *writer) sourceName(s stresstest.Source) string {
	switch {
	case s.File == "":
		return w.Text("appendix.sheet", args{"sheet": s.Sheet})
	case s.Sheet == "":
		return s.File
	}
	return s.File + ", " + w.Text("appendix.sheet", args{"sheet": s.Sheet})
}

// examples counts all keys, and lists the first.
func (w *writer) examples(keys []string) args {
	const shown = 10
	list := w.Join(keys)
	if len(keys) > shown {
		list = strings.Join(keys[:shown], ", ") + " …"
	}
	return args{"count": w.Count(len(keys)), "list": list}
}
