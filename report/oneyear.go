package report

import (
	"encoding/json"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/report/internal/shortfalldoc"
	"anlagerisiko/report/internal/vardoc"
	"anlagerisiko/stresstest/insurervar"
	"anlagerisiko/stresstest/shortfall"
)

// Shortfall presents the shortfall measures.
func Shortfall(result *shortfall.Result) (Annex, error) {
	figures, err := json.MarshalIndent(result, "", "  ")
	if err != nil {
		return Annex{}, err
	}
	return Annex{
		name: "shortfall", figures: figures, missed: shortfalldoc.Missed(result),
		write: func(b *compose.Builder) { shortfalldoc.Write(b, result) },
		sumUp: func(b *compose.Builder) string { return shortfalldoc.Summary(b, result) },
	}.complete(result.Model.Book)
}

// VaR presents the insurer's value at risk.
func VaR(result *insurervar.Result) (Annex, error) {
	figures, err := json.MarshalIndent(result, "", "  ")
	if err != nil {
		return Annex{}, err
	}
	return Annex{
		name: "var", size: float64(result.Invested), figures: figures, missed: vardoc.Missed(result),
		write: func(b *compose.Builder) { vardoc.Write(b, result) },
		sumUp: func(b *compose.Builder) string { return vardoc.Summary(b, result) },
	}.complete(result.Model.Book)
}
