package report

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/report/internal/almdoc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// ALM presents the result of the asset-liability projection.
func ALM(result *alm.Result) (Annex, error) {
	figures, err := almdoc.JSON(result)
	if err != nil {
		return Annex{}, err
	}
	annex := Annex{
		name: "alm", size: result.Model.Opening.Assets(), figures: figures, missed: almdoc.Missed(result),
		write: func(b *compose.Builder) { almdoc.Write(b, result) },
		sumUp: func(b *compose.Builder) string { return almdoc.Summary(b, result) },
	}
	var book *stresstest.Book
	if mapping := result.Model.Sources.Mapping; mapping != nil {
		book = mapping.Book
	} else if own := result.Model.Own; own != nil {
		book = own.Book
	}
	return annex.complete(book)
}
