package annex

import (
	"cmp"
	"math"
	"regexp"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// inTotal tells whether a position counts in the total of the investments. Vorkäufe are not yet assets.
func inTotal(p *stresstest.Position) bool {
	return p.Class.Nature().Risk != stresstest.LeftOut && p.Class != stresstest.ForwardPurchases
}

// Invested is the total of InvestmentTable.
func Invested(s *survey.Survey) survey.Total {
	return s.Sum(func(p *stresstest.Part) bool { return inTotal(p.Position) })
}

// investmentRow is a class or a Bilanzposten.
type investmentRow struct {
	label   string
	sum     survey.Total
	printed stresstest.Optional // the balance sheet's line of that name
}

// InvestmentTable shows the positions by their Bilanzposten if any has one, and else by their class. It stands in the
// signed part if there is room.
func InvestmentTable(w *survey.Writer) {
	byClass := survey.Tally(w.Result, func(p *stresstest.Part) (stresstest.Class, bool) {
		return p.Position.Class, true
	})
	rows, title := byBalanceItem(w), wording.Key("report_column.line")
	if rows == nil {
		title = "column.class"
		for _, class := range stresstest.Classes() {
			if inTotal(&stresstest.Position{Security: stresstest.Security{Class: class}}) {
				rows = append(rows, investmentRow{label: survey.Term(w, "class", class), sum: byClass[class]})
			}
		}
	}

	t := w.Table("portfolio.by_class", w.Dates()).Texts(title).
		Numbers("column.book", "column.market", "column.reserves", "report_column.above_printed")
	add := func(style doc.RowStyle, r investmentRow) {
		cells := []string{r.label, w.Amount(r.sum.Book), w.Amount(r.sum.Market), w.Amount(r.sum.Market - r.sum.Book)}
		if difference := r.sum.Book - r.printed.Value; r.printed.Given && w.Visible(difference) {
			cells = append(cells, w.Signed(difference))
		}
		if survey.Some(r.sum.Book) || survey.Some(r.sum.Market) || len(cells) > 4 {
			t.Styled(style, cells...)
		}
	}
	for _, r := range rows {
		add(doc.Normal, r)
	}
	total := Invested(w.Survey)
	add(doc.Total, investmentRow{label: w.Text("common.total"), sum: total})
	if forwards := byClass[stresstest.ForwardPurchases]; forwards.Count > 0 {
		label := w.Text("portfolio.forwards", args{"amount": w.Amount(w.Analysis.Exposures.Promised)})
		t.Row(label, w.Amount(forwards.Book), w.Amount(forwards.Market), w.Amount(forwards.Market-forwards.Book))
	}
	for _, class := range []stresstest.Class{stresstest.CedantDeposits, stresstest.UnitLinked} {
		label := w.Text("portfolio.not_tested_class", args{"name": survey.Term(w, "class", class)})
		add(doc.Normal, investmentRow{label: label, sum: byClass[class]})
	}
	t.DropEmptyColumns()

	inBalanceSheet := total.Book + byClass[stresstest.ForwardPurchases].Book + byClass[stresstest.CedantDeposits].Book
	unvalued := w.Sum(func(p *stresstest.Part) bool { return !p.Position.MarketValue.Given })
	t.Done(
		w.Rich("portfolio.lines_note"), againstPrinted(w, rows), againstBalanceSheet(w, inBalanceSheet),
		w.If(survey.Some(unvalued.Book), "portfolio.no_market_value", w.AmountArg(unvalued.Book)),
	)
}

// byBalanceItem gives nil if no position has a Bilanzposten. The rows follow the printed balance sheet as far as
// their names do, and then the order of the positions.
func byBalanceItem(w *survey.Writer) []investmentRow {
	book := w.Result.Book
	keys := map[string]string{} // by the user's words
	var rows []investmentRow
	var order []string
	for i := range book.Positions {
		p := &book.Positions[i]
		if _, seen := keys[p.BalanceItem]; seen || !inTotal(p) {
			continue
		}
		keys[p.BalanceItem] = itemKey(p.BalanceItem)
		if p.BalanceItem != "" && !slices.Contains(order, keys[p.BalanceItem]) {
			order, rows = append(order, keys[p.BalanceItem]), append(rows, investmentRow{label: p.BalanceItem})
		}
		if len(rows) > survey.Listed { // the column holds something else
			return nil
		}
	}
	if len(rows) == 0 {
		return nil
	}
	sums := survey.Tally(w.Result, func(p *stresstest.Part) (string, bool) {
		return keys[p.Position.BalanceItem], inTotal(p.Position)
	})
	var printed []investmentRow
	for i := range rows {
		rows[i].sum = sums[order[i]]
	}
	for _, item := range book.PrintedItems {
		at := slices.Index(order, itemKey(item.Label))
		if at >= 0 && !rows[at].printed.Given {
			rows[at].printed = stresstest.Some(item.Amount)
			printed = append(printed, rows[at])
		}
	}
	others := slices.DeleteFunc(rows, func(r investmentRow) bool { return r.printed.Given })
	return slices.Concat(printed, others, []investmentRow{{label: w.Text("portfolio.no_item"), sum: sums[""]}})
}

// numbering is what stands before a line's name in a balance sheet, such as "C. III. 4. a)".
var numbering = regexp.MustCompile(`^(\s*([A-Za-z]|[IVX]+|\d+)[.)])+\s*`)

// itemKey makes the names of a Bilanzposten comparable, with or without their numbering.
func itemKey(label string) string {
	return cmp.Or(layout.Fold(numbering.ReplaceAllString(label, "")), label)
}

// againstPrinted says whether the rows agree with the printed balance sheet, and which of them it does not have.
func againstPrinted(w *survey.Writer, rows []investmentRow) doc.Text {
	var matched, differing int
	var unmatched []string
	for _, r := range rows {
		switch {
		case r.printed.Given && w.Visible(r.sum.Book-r.printed.Value):
			matched, differing = matched+1, differing+1
		case r.printed.Given:
			matched++
		case survey.Some(r.sum.Book):
			unmatched = append(unmatched, w.Text("portfolio.quoted", args{"name": r.label}))
		}
	}
	if matched == 0 {
		return nil
	}
	date := args{"date": w.Date(w.BalanceDate())}
	return compose.Sentences(
		w.If(differing == 0, "portfolio.printed_agree", date), w.If(differing > 0, "portfolio.printed_differ", date),
		w.If(len(unmatched) > 0, "portfolio.printed_lacks", w.List(unmatched)),
	)
}

// againstBalanceSheet gives the difference to the line Kapitalanlagen, if it is large enough to show.
func againstBalanceSheet(w *survey.Writer, bookValue float64) doc.Text {
	difference, key := bookValue-w.Result.Book.Balance.Investments, wording.Key("roll.positions_above")
	if difference < 0 {
		key = "roll.positions_below"
	}
	return w.If(w.Visible(difference), key, w.AmountArg(math.Abs(difference)), args{"date": w.Date(w.BalanceDate())})
}
