package report

import (
	"encoding/json"

	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/shortfalldoc"
	"anlagerisiko/report/internal/vardoc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/insurervar"
	"anlagerisiko/stresstest/shortfall"
)

// Shortfall presents the shortfall measures.
func Shortfall(result *shortfall.Result) (Annex, error) {
	figures, err := json.MarshalIndent(result, "", "  ")
	return Annex{
		name: "shortfall", figures: figures, summary: shortfalldoc.Summary(result),
		write: func(b *compose.Builder) { shortfalldoc.Write(b, result) },
	}.about(result.Model.Book), err
}

// VaR presents the insurer's value at risk.
func VaR(result *insurervar.Result) (Annex, error) {
	figures, err := json.MarshalIndent(result, "", "  ")
	return Annex{
		name: "var", size: float64(result.Invested), figures: figures, summary: vardoc.Summary(result),
		write: func(b *compose.Builder) { vardoc.Write(b, result) },
	}.about(result.Model.Book), err
}

// about names the company of a workbook, which may be nil.
func (a Annex) about(book *stresstest.Book) Annex {
	if book != nil {
		a.company, a.asOf, a.size = book.Company.Name, book.Company.AsOf, book.Balance.Assets()
	}
	return a
}
