package stresstest

// DerivativeRisk is what a derivative's value follows (Risiko). It is empty where that is not known.
type DerivativeRisk string

// The risks of derivatives.
const (
	EquityDerivative   DerivativeRisk = "equity"   // Aktien
	RateDerivative     DerivativeRisk = "rate"     // Zins
	CurrencyDerivative DerivativeRisk = "currency" // Währung
	CreditDerivative   DerivativeRisk = "credit"   // Kredit
)
