package stresstest

// ProjectionYear is a year of the company's own projection of its guaranteed liabilities (sheet Projektion).
type ProjectionYear struct {
	Year                  int     // Jahr
	Premiums              float64 // Beiträge
	Benefits              float64 // Leistungen
	Costs                 float64 // Kosten
	Reserve               float64 // Deckungsrückstellung, at the end of the year
	InterestReserveChange float64 // Zuführung Zinszusatzreserve, signed
}
