package facts

import "anlagerisiko/internal/messages/diag"

// Fund is what the look-through of a position says of the fund as a whole.
type Fund struct {
	ID    string     // of the position, which may have several lots
	Place diag.Place // the holdings file, or the fund's first row in Fondsdurchschau

	ISIN      string // the fund's ID in the file, such as field 1 of a Tripartite Template; may be no ISIN, or empty
	ISINPlace diag.Place

	NetAssets      float64 // in EUR, as a Tripartite Template states them; 0 if they are not known
	NetAssetsPlace diag.Place
	RowsValue      float64 // in EUR, the sum of its rows by Zeitwert in Fondsdurchschau; else 0
}
