package report

import (
	"errors"

	"anlagerisiko/report/internal/almdoc"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/stresstest/alm"
)

// ALM presents the result of the asset-liability projection.
func ALM(result *alm.Result) (Annex, error) {
	figures, jsonErr := almdoc.JSON(result)
	summary, summaryErr := almdoc.Summary(result)
	annex := Annex{
		name: "alm", size: result.Model.Opening.Assets(), figures: figures, summary: summary,
		write: func(b *compose.Builder) { almdoc.Write(b, result) },
	}
	if mapping := result.Model.Sources.Mapping; mapping != nil {
		annex.company, annex.asOf = mapping.Book.Company.Name, mapping.Book.Company.AsOf
	}
	return annex, errors.Join(jsonErr, summaryErr)
}
