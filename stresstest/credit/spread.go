package credit

// Segment selects the spread table of an issuer.
type Segment string

// The segments.
const (
	Corporate Segment = "company"   // companies and every issuer not named below
	Covered   Segment = "covered"   // Pfandbriefe
	Sovereign Segment = "state"     // states outside the EEA
	Exempt    Segment = "eea_state" // EEA states and supranationals
)

// Band is one stretch of a spread curve: beyond the duration From, the haircut is Base + Slope·(d − From).
type Band struct {
	From  float64 `json:"from"`
	Base  float64 `json:"base"`
	Slope float64 `json:"slope"`
}

// Curve gives the spread haircut by duration. QIS5 has one band from 0 and a cap;
// Art. 176 of Delegated Regulation (EU) 2015/35 has several bands and no cap.
type Curve struct {
	Bands []Band  `json:"bands"`         // ascending; the first starts at 0
	Cap   float64 `json:"cap,omitempty"` // the largest duration that counts; 0 for none
}

// Duration is the spread duration that counts: at least one year and at most the cap.
func (c Curve) Duration(d float64) float64 {
	if c.Cap > 0 {
		d = min(d, c.Cap)
	}
	return max(1, d)
}

// Haircut is the share of the market value that a widening of spreads takes (Spreadabschlag).
func (c Curve) Haircut(duration float64) float64 {
	d := c.Duration(duration)
	var band Band
	for _, b := range c.Bands {
		if d > b.From {
			band = b
		}
	}
	return min(1, band.Base+band.Slope*(d-band.From))
}

// SpreadTables has a curve for each of the four segments and each of Unrated and AAA to B.
type SpreadTables map[Segment]map[Rating]Curve

// Curve picks the curve of an issuer. The curve of B stands for "B and worse".
func (t SpreadTables) Curve(s Segment, r Rating) Curve { return t[s][min(r, B)] }
