package inputs

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"anlagerisiko/inputs/internal/book"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Reading says how each sheet, column and file was understood.
type Reading struct{ account book.Account }

// Facts are what was found beside the book, for the checks and the further sections.
func (r Reading) Facts() *facts.Facts { return r.account.Facts }

// String is Full in English.
func (r Reading) String() string {
	english, err := wording.Load(locale.English, nil)
	if err != nil {
		return err.Error()
	}
	return r.Full(english)
}

// Full has a paragraph for each sheet and file, with a line for each column or label.
func (r Reading) Full(w *wording.Wording) string {
	const width = 50
	var text strings.Builder
	out := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, s := range r.account.Tables {
		fmt.Fprintln(out, s.Title(w))
		for _, line := range s.Lines {
			fmt.Fprintf(out, "  %s\t%.*s\t-> %s\n", line.Where, width, line.Written, line.Taken(w))
		}
		for _, note := range s.Notes {
			fmt.Fprintln(out, " ", note(w))
		}
		fmt.Fprintln(out)
	}
	_ = out.Flush() // a strings.Builder cannot fail
	return text.String()
}

// Brief has what a user should see even when all is well: a line for each source, and the amounts that a printed
// balance sheet gave. Each line ends with a line break.
func (r Reading) Brief(w *wording.Wording) string {
	var text strings.Builder
	amount := func(eur float64) string { return w.Number(eur, 2) + " " + w.Text("unit.eur") }
	for _, s := range r.account.Sources {
		name := strings.Trim(s.File+": "+s.Sheet, ": ")
		args := wording.Args{"name": name, "role": w.Text("reading.role_" + wording.Key(s.Role)),
			"count": w.Short(float64(s.Rows), 0)}
		line := w.Text("reading.source", args)
		own := s.File == ""
		if own && s.Role != stresstest.SupplementSource {
			line = w.Text("reading.sheet", args)
		}
		if !s.Date.IsZero() {
			line += ", " + w.Text("reading.source_date", wording.Args{"date": w.Date(s.Date)})
		}
		fmt.Fprintln(&text, line)
		some := func(key wording.Key, names []string) {
			if len(names) > 0 {
				fmt.Fprintln(&text, " ", w.Text(key, wording.Args{
					"count": w.Short(float64(len(names)), 0), "names": table.Names(names, 5),
					"amount": amount(s.UnreachedValue)}))
			}
		}
		if own { // it may hold just the user's exceptions
			some("reading.untouched", s.Unreached)
		} else {
			some("reading.unreached", s.Unreached)
		}
		some("reading.unmatched", s.Unmatched)
	}
	if len(r.account.Balance) > 0 {
		fmt.Fprintln(&text, w.Text("reading.balance"))
	}
	for _, line := range r.account.Balance {
		fmt.Fprintf(&text, "  %-34s %24s\n", line.Name, amount(line.Amount))
	}
	return text.String()
}
