package doc

import (
	"math"
	"testing"
)

func TestADescriptionSaysWhatTheChartShows(t *testing.T) {
	for want, chart := range map[string]Chart{
		"Titel. Soll 5: Aktien 2; Zins 3. Ist: 4.": Bars{
			Bars:  []Bar{{Label: "Soll", Note: "5", Segments: []Segment{{"Aktien", 2}, {"Zins", 3}}}},
			Marks: []Mark{{"Ist", 4}}},
		"Titel. Ist: 9. Aktien: −2,0.": Waterfall{Steps: []Step{{Label: "Ist", Value: 9},
			{Label: "Aktien", Value: -2, Note: "−2,0"}}},
		"Titel. x a, y b: 1. Basis, x c, y b: 3. x d, y b: -4, Lücke.": HeatMap{
			X: Axis{Title: "x", Labels: []string{"a", "-", "c", "d"}}, Y: Axis{Title: "y", Labels: []string{"b"}},
			MarkedLabel: "Basis", FlaggedLabel: "Lücke",
			Cells: [][]Cell{{{Value: 1}, {Value: 2}, {Value: 3, Marked: true}, {Value: -4, Flagged: true}}}},
		"Titel. Median: 7 (Jahr 1) → 9 (Jahr 3).": Lines{X: Axis{Title: "Jahr"},
			Series: []Series{{Name: "Median", X: []float64{1, 2, 3, 4}, Y: []float64{7, 8, 9, math.NaN()}}}},
	} {
		if got := (Figure{Caption: "Titel", Chart: chart}).Description(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
