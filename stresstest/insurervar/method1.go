package insurervar

import "anlagerisiko/stresstest"

// ownFundsByMethod1 is the Eigenmittel A of the balance sheet, whatever has happened since its date.
func ownFundsByMethod1(book *stresstest.Book) EUR { return EUR(wholeYear(book).Opening.Total) }

// gamma is the way to draw a gamma law. The two differ in digits that can move a cent, so method 1 keeps its own.
func (m *Model) gamma() gammaQuantile {
	if m.Book != nil && m.Book.Method.First() {
		return searchedGamma
	}
	return quickGamma
}
