package book_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// typesetter prints an invented balance sheet in one of the ways that annual reports do.
type typesetter struct {
	*rand.Rand
	unit      string // EUR or TEUR
	step      int64
	medium    string // cells, text, pasted
	sides     string // below, beside, sheets
	subtotals string // last, heading, row, named, none
	previous  string // none, outer, all, first
	numbers   string // label, column, none
	davon     string // rows, block, quoted, within
	zero      string
	minus     string // before a deduction
	staggered bool
	indented  bool
	notes     bool // a column refers to the notes
	footnotes bool
	carryOver bool
	onFirst   bool // a wrapped label has its amount in its first row
	width     int
	note      int
}

// printedRow has an amount for each depth, the outermost first.
type printedRow struct {
	number, label, note string
	depth               int
	amounts             [4]string
	previous            string
}

func newTypesetter(r *rand.Rand) *typesetter {
	often := func(percent int) bool { return r.IntN(100) < percent }
	s := &typesetter{
		Rand: r, unit: pick(r, "EUR", "EUR", "TEUR"), medium: pick(r, "cells", "cells", "text", "pasted"),
		sides:     pick(r, "below", "below", "beside", "sheets"),
		subtotals: pick(r, "last", "last", "heading", "row", "named", "none"),
		previous:  pick(r, "none", "outer", "all", "all", "first"),
		numbers:   pick(r, "label", "label", "label", "column", "none"),
		davon:     pick(r, "rows", "block", "quoted", "within"),
		zero:      pick(r, "0", "-", "–", "-,--", "0,00", ""), minus: pick(r, "", "", "-", "./. "),
		width:     pick(r, 999, 999, 70, 45, 32),
		staggered: often(75), indented: often(20), notes: often(25), footnotes: often(30), carryOver: often(30),
		onFirst: often(15),
	}
	s.step = pick[int64](r, 1, 100)
	if s.unit == "TEUR" {
		s.step = 1e5
	}
	if s.medium == "pasted" { // it has no columns, so no cell of it can be blank
		s.staggered, s.onFirst = true, false
		s.sides, s.zero = strings.Replace(s.sides, "beside", "below", 1), pick(r, "-", "-,--", "0")
	}
	if !s.staggered && s.subtotals == "last" {
		s.subtotals = "heading"
	}
	return s
}

func (s *typesetter) text(cents int64) string {
	sign := ""
	if cents < 0 {
		sign, cents = "-", -cents
	}
	digits := fmt.Sprint(cents / max(100, s.step))
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "." + digits[i:]
	}
	if s.step == 1 {
		digits += fmt.Sprintf(",%02d", cents%100)
	}
	return sign + digits
}

func (s *typesetter) amount(cents, shown int64) string {
	switch {
	case cents == 0:
		return s.zero
	case shown < 0 && (s.medium != "cells" || s.minus == "./. "):
		return "'" + s.minus + s.text(-cents)
	case shown < 0 && s.minus == "":
		cents = -cents
	}
	if s.medium == "cells" {
		return fmt.Sprintf("%.2f", float64(cents)/float64(max(100, s.step)))
	}
	return "'" + s.text(cents)
}

func (s *typesetter) lastYear(p *post, depth int) string {
	if s.previous == "none" || s.previous == "outer" && depth > 0 {
		return ""
	}
	return s.amount((p.sum()/10*9+7e6)/s.step*s.step, 1)
}

func (s *typesetter) number(depth, i int) string {
	if s.numbers == "none" {
		return ""
	}
	return [...]string{string(rune('A'+i)) + ".",
		strings.Fields("I. II. III. IV. V. VI. VII. VIII. IX. X. XI. XII.")[i], fmt.Sprint(i+1, "."),
		string(rune('a'+i)) + ")"}[depth]
}

// lines prints the lines under a heading.
func (s *typesetter) lines(heading *post, depth int) (rows []printedRow) {
	for i, p := range heading.under {
		row := printedRow{label: p.label, depth: depth}
		if !p.plain {
			row.number = s.number(depth, i)
		}
		if s.footnotes && s.IntN(6) == 0 && !strings.HasSuffix(p.label, ":") && !strings.HasSuffix(p.label, "2023") {
			row.label += pick(s.Rand, "1)", " 2)", "*", "³", "5)6a)")
		}
		if s.notes && len(p.under) == 0 && p.cents != 0 && s.IntN(4) == 0 {
			s.note++
			row.note = fmt.Sprint(s.note)
		}
		own := row
		own.amounts[depth], own.previous = s.amount(p.sum(), p.shown), s.lastYear(p, depth)
		lines := s.lines(p, depth+1)
		switch last := len(lines) - 1; {
		case last < 0 || s.subtotals == "heading" && p.closing == "":
			rows = append(append(rows, own), lines...)
		case s.subtotals == "none":
			rows = append(append(rows, row), lines...)
		case s.subtotals == "last" && p.closing == "" && lines[last].depth > depth:
			lines[last].amounts[depth], lines[last].previous = own.amounts[depth], own.previous
			rows = append(append(rows, row), lines...)
		default:
			own.number, own.label, own.depth = "", p.closing, depth+1
			if s.subtotals == "named" && p.closing == "" &&
				depth == 0 {
				own.label = "Summe " + p.label
			}
			rows = append(append(append(rows, row), lines...), own)
		}
		rows = s.remarks(rows, p, depth)
	}
	return rows
}

// remarks prints the davon of a line, whose rows end the given ones.
func (s *typesetter) remarks(rows []printedRow, p *post, depth int) []printedRow {
	for i, memo := range p.memos {
		row := printedRow{label: "davon " + memo.label, depth: -1}
		quoted := fmt.Sprintf(": %s %s (Vorjahr: %s %[2]s)", s.text(memo.cents), s.unit, s.text(memo.cents*2))
		switch last := &rows[len(rows)-1]; {
		case s.davon == "within" && i == 0 && len(p.under) == 0:
			last.label += " " + row.label + quoted
			continue
		case s.davon == "quoted", s.davon == "within":
			row.label += quoted
		default:
			if s.davon == "block" && i == 0 {
				rows = append(rows, printedRow{label: "davon:", depth: -1})
			}
			if s.davon == "block" {
				row.label = memo.label
			}
			row.amounts[3], row.previous = s.amount(memo.cents, 1), s.lastYear(memo, depth)
		}
		rows = append(rows, row)
	}
	return rows
}

func (s *typesetter) wrapped(label string) (lines []string) {
	for word := range strings.FieldsSeq(label) {
		if last := len(lines) - 1; last >= 0 && (len([]rune(lines[last]+word)) < s.width ||
			len(word) < 5 && word[0] < 'A' || strings.HasPrefix(word, s.unit)) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return append(lines, "")[:max(1, len(lines))]
}

// cells gives the rows of the sheet for a printed row.
func (s *typesetter) cells(row printedRow) (rows [][]string) {
	amounts := []string{row.amounts[3], row.amounts[2], row.amounts[1], row.amounts[0]}
	if !s.staggered {
		amounts = []string{append(slices.DeleteFunc(amounts, func(a string) bool { return a == "" }), "")[0]}
	}
	if s.previous == "first" {
		amounts = append([]string{row.previous}, amounts...)
	} else if s.previous != "none" {
		amounts = append(amounts, row.previous)
	}
	if s.notes {
		amounts = append([]string{row.note}, amounts...)
	}
	labels := s.wrapped(row.label)
	for i, label := range labels {
		left := make([]string, 5)
		indent := 0
		if s.indented {
			indent = max(0, row.depth)
		}
		if label != "" {
			left[indent+1] = "'" + label
		}
		if i == 0 && row.number != "" && s.numbers == "column" {
			left[indent] = row.number
		} else if i == 0 && row.number != "" {
			left[indent+1] = "'" + row.number + " " + label
		}
		if i == len(labels)-1 && !s.onFirst || i == 0 && s.onFirst {
			rows = append(rows, append(left, amounts...))
		} else {
			rows = append(rows, append(left, make([]string, len(amounts))...))
		}
	}
	return rows
}

// side prints the assets or the liabilities, with their header and their total.
func (s *typesetter) side(side *post, notes []*post, heads [2]string) (rows [][]string) {
	name := map[string][]string{"Aktiva": {"Aktiva", "Aktivseite", "AKTIVA"},
		"Passiva": {"Passiva", "Passivseite", "PASSIVA"}}[side.label][s.width%3]
	header := []printedRow{{label: name, note: "Anhang", amounts: [4]string{heads[0]}, previous: heads[1]},
		{amounts: [4]string{s.unit, s.unit, s.unit, s.unit}, previous: s.unit}}
	lines := s.lines(side, 0)
	if i := slices.IndexFunc(lines[len(lines)/2:],
		func(r printedRow) bool { return r.number != "" && r.depth < 2 }); s.carryOver && i >= 0 {
		carried := []printedRow{{label: "Übertrag", amounts: [4]string{s.amount(side.sum()/2/s.step*s.step, 1)}}}
		lines = slices.Insert(lines, len(lines)/2+i, slices.Concat(carried, header, carried)...)
	}
	total := printedRow{label: pick(s.Rand, "Summe der "+side.label, "Summe "+side.label, "Bilanzsumme", ""),
		previous: s.lastYear(side, 0)}
	total.amounts[0] = s.amount(side.sum(), 1)
	lines = append(lines, total)
	if s.footnotes {
		lines = append(lines, printedRow{label: "1) Vorjahr angepasst"})
	}
	for _, note := range notes {
		lines = append(lines, printedRow{label: note.label, amounts: [4]string{s.amount(note.cents, 1)},
			previous: s.lastYear(note, 0)})
	}
	for _, row := range append(header, lines...) {
		rows = append(rows, s.cells(row)...)
	}
	return rows
}

func (s *typesetter) sheet(rows [][]string) string {
	text := "Muster Leben\n" + pick(s.Rand, "Jahresbilanz zum 31. Dezember 2009", "Bilanz zum 31.12.2009") + "\n"
	for _, cells := range rows {
		if s.medium == "pasted" {
			cells = []string{"'" + strings.Join(strings.Fields(strings.ReplaceAll(strings.Join(cells, " "), "'", "")),
				" ")}
		}
		text += "\n" + strings.Join(cells, "|")
	}
	return text
}

// print gives a workbook with the balance sheet, whose one position is its investments.
func (s *typesetter) print(f *formblatt) draft {
	heads := pick(s.Rand, [2]string{"2009", "2008"}, [2]string{"31.12.2009", "31.12.2008"},
		[2]string{"Geschäftsjahr", "Vorjahr"})
	if s.previous != "first" && s.IntN(3) == 0 {
		heads = [2]string{"", "Vorjahr"}
	}
	assets, liabilities := s.side(f.assets, nil, heads), s.side(f.liabilities, f.notes, heads)
	d := base().method2().edit(company, "Mio. EUR", "EUR", "|36", "|36000000").with(positions,
		fmt.Sprintf("ID|Anlageklasse|Buchwert|Zeitwert\nA|Aktien|%.2f|%.2[1]f", f.want.Investments))
	switch s.sides {
	case "sheets":
		return d.rename(balance, "Aktiva").with("Aktiva", s.sheet(assets)).with("Passiva", s.sheet(liabilities))
	case "beside":
		for len(assets) < len(liabilities) {
			assets = append(assets, make([]string, len(assets[0])))
		}
		for i, cells := range liabilities {
			assets[i] = slices.Concat(assets[i], []string{""}, cells)
		}
		return d.with(balance, s.sheet(assets))
	}
	return d.with(balance, s.sheet(append(assets, liabilities...)))
}
