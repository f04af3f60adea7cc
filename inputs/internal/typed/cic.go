package typed

import (
	"errors"
	"regexp"
	"strings"

	"anlagerisiko/stresstest"
)

// CIC is what a Complementary Identification Code of Solvency II says about an asset.
type CIC struct {
	Class      stresstest.Class
	Issuer     stresstest.IssuerKind // empty where the code does not tell
	Structured bool
	Derivative bool
}

// cicCodes is keyed by category and subcategory, or by the category alone for all its other subcategories.
var cicCodes = map[string]CIC{
	"1":  {Class: stresstest.Bonds, Issuer: stresstest.StateIssuer},
	"12": {Class: stresstest.Bonds, Issuer: stresstest.Supranational},
	"18": {Class: stresstest.Bonds, Issuer: stresstest.CorporateIssuer},
	"2":  {Class: stresstest.Bonds, Issuer: stresstest.CorporateIssuer},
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

var cicForm = regexp.MustCompile(`^(?:[A-Z]{2} ?)?([0-9A-F][0-9])$`)

// ParseCIC reads a code such as DE21, or its last two characters. The error completes a sentence about the text.
func ParseCIC(text string) (CIC, error) {
	if match := cicForm.FindStringSubmatch(strings.ToUpper(plain(text))); match != nil {
		code := match[1]
		if code[0] >= 'A' {
			return CIC{Class: stresstest.Cash, Derivative: true}, nil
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
	return CIC{}, errors.New("is not a CIC code such as DE21; correct it, or give the Anlageklasse and leave it out")
}
