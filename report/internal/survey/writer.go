package survey

import (
	"cmp"
	"math"

	"golang.org/x/text/language/display"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/credit"
)

type args = wording.Args

// Writer writes about a survey. The record is that of the same run.
type Writer struct {
	*compose.Builder
	*Survey
	Record *record.Head
}

// Dates gives a phrase the Stichtag as {date}, and the year end as {target}.
func (w *Writer) Dates() wording.Args {
	return args{"date": w.Date(w.Company.AsOf), "target": w.Date(w.Roll.Target)}
}

// List gives a phrase the items as {list}, and their number as {count}.
func (w *Writer) List(items []string) wording.Args {
	return args{"list": w.Join(items), "count": w.Count(len(items))}
}

// AmountArg gives a phrase an amount as {amount}.
func (w *Writer) AmountArg(eur float64) wording.Args { return args{"amount": w.Money(eur)} }

// See gives a phrase a part of the annex as {annex}.
func (w *Writer) See(title wording.Key) wording.Args { return args{"annex": w.Ref(title)} }

// Cite is a reference to the law in brackets, after a space, or nothing if that law does not bind the company.
func (w *Writer) Cite(binds bool, key wording.Key) string {
	if !binds {
		return ""
	}
	return " (" + w.Text(key) + ")"
}

// Term is the word for a value of one of the listed types, such as "class.shares".
func Term[T ~string](w *Writer, table wording.Key, value T) string {
	return w.Text(table + "." + wording.Key(value))
}

// Share writes a part of a whole in per cent, for a table.
func (w *Writer) Share(part, whole float64) string {
	if !Some(part) || whole == 0 {
		return "–"
	}
	return w.Percent(part/whole, 1)
}

// Span writes a time in months where they are whole, and else in days of the 360-day year.
func (w *Writer) Span(years float64) string {
	days := int(math.Round(years * 360))
	if days%30 == 0 {
		return w.Text("roll.months", args{"count": w.Count(days / 30)})
	}
	return w.Text("roll.days", args{"count": w.Count(days)})
}

// Rating names a rating class.
func (w *Writer) Rating(r credit.Rating) string {
	if r == credit.Unrated {
		return w.Text("credit.unrated")
	}
	return r.String()
}

// Country is the name of a country in the report's language, or the user's text.
func (w *Writer) Country(code string) string {
	if region, ok := record.Region(code); ok {
		return cmp.Or(display.Regions(w.Tag()).Name(region), code)
	}
	return code
}

// Listed is the most rows that a table of single items shows; ergebnis.json and the audit workbook have all.
const Listed = 40

// Unlisted says how many of the items a table leaves out, if any.
func (w *Writer) Unlisted(items int) doc.Text {
	return w.If(items > Listed, "portfolio.unlisted", args{"count": w.Count(items - Listed)})
}

// PositionLabel is a position's name with its ID.
func PositionLabel(id, name string) string {
	if name == "" || name == id {
		return id
	}
	return name + " (" + id + ")"
}

// PositionNames labels the IDs that hedges and measures name, each by its first lot.
func (w *Writer) PositionNames() map[string]string {
	book, names := w.Result.Book, map[string]string{}
	for i := range book.Hedges {
		names[book.Hedges[i].Position] = ""
	}
	for _, m := range book.Measures {
		names[m.Position], names[m.Target] = "", ""
	}
	for i := range book.Positions {
		if label, wanted := names[book.Positions[i].ID]; wanted && label == "" {
			names[book.Positions[i].ID] = PositionLabel(book.Positions[i].ID, book.Positions[i].Name)
		}
	}
	return names
}
