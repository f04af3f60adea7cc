package annex

import (
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

func provenance(w *survey.Writer) {
	sources(w)
	w.Say("appendix.program", args{"version": w.Record.Version})
	list := doc.List{Small: true}
	for _, in := range w.Record.Inputs[:min(survey.Listed, len(w.Record.Inputs))] {
		list.Items = append(list.Items, input(w, in))
	}
	w.Add(list)
	w.Paragraph(w.Unlisted(len(w.Record.Inputs)))
}

func input(w *survey.Writer, in record.Input) doc.Text {
	return compose.Sentences(doc.Strong(in.Name), doc.Plain("("+survey.Term(w, "role", in.Role)+")\n"+in.SHA256))
}

// sources gives each table's date and rows, and what did not match.
func sources(w *survey.Writer) {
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
		source := sourceName(w, s)
		if i < survey.Listed {
			t.Row(source, w.Text("appendix.source_"+wording.Key(s.Role)), date, w.Count(s.Rows))
		}
		if len(s.Unreached) > 0 && s.File != "" { // a sheet of own data is meant to be sparse
			misses = append(misses, w.Rich("appendix.unreached", args{"source": source}, examples(w, s.Unreached),
				w.AmountArg(s.UnreachedValue)))
		}
		if len(s.Unmatched) > 0 {
			misses = append(misses, w.Rich("appendix.unmatched", args{"source": source}, examples(w, s.Unmatched)))
		}
	}
	t.Done(w.Unlisted(len(all)))
	w.Bullets(misses...)
}

func sourceName(w *survey.Writer, s stresstest.Source) string {
	switch {
	case s.File == "":
		return w.Text("appendix.sheet", args{"sheet": s.Sheet})
	case s.Sheet == "":
		return s.File
	}
	return s.File + ", " + w.Text("appendix.sheet", args{"sheet": s.Sheet})
}

// examples counts all keys, and lists the first.
func examples(w *survey.Writer, keys []string) args {
	const shown = 10
	list := w.Join(keys)
	if len(keys) > shown {
		list = strings.Join(keys[:shown], ", ") + " …"
	}
	return args{"count": w.Count(len(keys)), "list": list}
}
