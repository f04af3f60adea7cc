package typed

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// CIC is what a Complementary Identification Code of Solvency II says about an asset.
type CIC struct {
	Class      stresstest.Class
	Issuer     stresstest.IssuerKind // empty where the code does not tell
	Structured bool
	Follows    stresstest.DerivativeRisk // of a derivative; empty where the code does not tell
	Option     bool
}

// cicCodes is keyed by category and subcategory, or by the category alone for all its other subcategories.
var cicCodes = map[string]CIC{
	"1":  {Class: stresstest.Bonds, Issuer: stresstest.StateIssuer},
	"12": {Class: stresstest.Bonds, Issuer: stresstest.Supranational},
	"18": {Class: stresstest.Bonds, Issuer: stresstest.CorporateIssuer},
	"2":  {Class: stresstest.Bonds, Issuer: stresstest.CorporateIssuer},
	"22": {Class: stresstest.Convertibles, Issuer: stresstest.CorporateIssuer},
	"27": {Class: stresstest.Bonds, Issuer: stresstest.CoveredIssuer},
	"3":  {Class: stresstest.Shares},
	"32": {Class: stresstest.PropertyCompany},
	"41": {Class: stresstest.EquityFund},
	"42": {Class: stresstest.BondFund},
	"43": {Class: stresstest.Cash},
	"44": {Class: stresstest.MixedFund},
	"45": {Class: stresstest.PropertyFund},
	"46": {Class: stresstest.Alternatives},
	"47": {Class: stresstest.Alternatives},
	"48": {Class: stresstest.Alternatives},
	"49": {Class: stresstest.Alternatives},
	"5":  {Class: stresstest.Alternatives},
	"52": {Class: stresstest.Bonds},
	"54": {Class: stresstest.Bonds},
	"55": {Class: stresstest.RealEstate},
	"6":  {Class: stresstest.Alternatives},
	"62": {Class: stresstest.Bonds},
	"64": {Class: stresstest.Bonds},
	"65": {Class: stresstest.RealEstate},
	"71": {Class: stresstest.Cash},
	"72": {Class: stresstest.Cash},
	"73": {Class: stresstest.Deposits},
	"74": {Class: stresstest.Deposits},
	"75": {Class: stresstest.CedantDeposits},
	"79": {Class: stresstest.Cash},
	"8":  {Class: stresstest.PromissoryNotes},
	"84": {Class: stresstest.Mortgages},
	"86": {Class: stresstest.PolicyLoans},
	"87": {Class: stresstest.Mortgages},
	"88": {Class: stresstest.Mortgages},
	"9":  {Class: stresstest.RealEstate},
	"09": {Class: stresstest.Alternatives},
}

// derivativeCodes lists the codes of the categories A to F by the risk that they follow.
var derivativeCodes = map[stresstest.DerivativeRisk][]string{
	stresstest.EquityDerivative:   {"A1", "B1", "B4", "C1", "C4"},
	stresstest.RateDerivative:     {"A2", "B2", "B6", "C2", "C6", "D1", "D3", "E1"},
	stresstest.CurrencyDerivative: {"A3", "B3", "C3", "D2", "E2"},
	stresstest.CreditDerivative:   {"F1", "F2", "F3", "F4", "F9"},
}

func derivativeOf(code string) CIC {
	cic := CIC{Class: stresstest.Derivatives, Option: code[0] == 'B' || code[0] == 'C'}
	for risk, codes := range derivativeCodes {
		if slices.Contains(codes, code) {
			cic.Follows = risk
		}
	}
	return cic
}

var errNoCIC = diag.New("no_cic")

var cicForm = regexp.MustCompile(`^(?:[A-Z]{2} ?)?([0-9A-F][0-9])$`)

// ParseCIC reads a code such as DE21, or its last two characters.
func ParseCIC(text string) (CIC, error) {
	if match := cicForm.FindStringSubmatch(strings.ToUpper(plain(text))); match != nil {
		code := match[1]
		if code[0] >= 'A' {
			return derivativeOf(code), nil
		}
		cic, known := cicCodes[code]
		if !known {
			cic, known = cicCodes[code[:1]]
		}
		if known {
			cic.Structured = code[0] == '5' || code[0] == '6'
			return cic, nil
		}
	}
	return CIC{}, errNoCIC
}
