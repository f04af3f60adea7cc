package typed

import (
	"strings"
	"sync"
	"time"

	"golang.org/x/text/currency"
	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// otherCountryNames are in common use, but are neither ISO codes nor the names that x/text has.
var otherCountryNames = map[string][]string{
	"DE": {"D", "BRD", "Bundesrepublik Deutschland"},
	"GB": {"UK", "Großbritannien", "Great Britain", "England"},
	"US": {"USA", "United States of America", "Vereinigte Staaten von Amerika"},
	"GR": {"EL"},
	"NL": {"Holland", "The Netherlands"},
	"CZ": {"Czech Republic", "Tschechische Republik"},
	"SK": {"Slovak Republic", "Slowakische Republik"},
	"HR": {"Croatia (Hrvatska)"},
	"KR": {"Korea", "Korea (South)", "Korea (Süd)", "Republic of Korea", "Korea, Republic of", "Republik Korea"},
	"RU": {"Russian Federation", "Russische Föderation"},
	"HK": {"Hong Kong", "Hongkong"},
	"MO": {"Macau", "Macao"},
	"CN": {"Volksrepublik China"},
	"TR": {"Türkiye"},
	"MK": {"North Macedonia", "Nordmazedonien"},
	"CI": {"Ivory Coast", "Elfenbeinküste", "Cote D'Ivoire (Ivory Coast)"},
	"AE": {"UAE", "VAE"},
	"EU": {"EU", "Europäische Union", "European Union"},
}

// countries holds the folded codes and names.
var countries = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	german, english := display.German.Regions(), display.English.Regions()
	for first := 'A'; first <= 'Z'; first++ {
		for second := 'A'; second <= 'Z'; second++ {
			code := string([]rune{first, second})
			region, err := language.ParseRegion(code)
			if err != nil || !region.IsCountry() || region.Canonicalize() != region || english.Name(region) == "" {
				continue
			}
			codes[code], codes[region.ISO3()] = code, code
			for _, name := range []string{german.Name(region), english.Name(region)} {
				for _, and := range []string{"&", "and"} {
					codes[layout.Fold(strings.ReplaceAll(name, "&", and))] = code
				}
			}
		}
	}
	delete(codes, "ZZZ") // the three-letter code of regions that have none
	for code, names := range otherCountryNames {
		for _, name := range names {
			codes[layout.Fold(name)] = code
		}
	}
	return codes
})

// Country gives the ISO 3166 alpha-2 code for a code of two or three letters, or for a German or English name.
// The European Union is EU.
func Country(text string) (code string, ok bool) {
	if code, ok = countries()[strings.ToUpper(text)]; !ok {
		code, ok = countries()[layout.Fold(text)]
	}
	return code, ok
}

// Countries gives Country as a method reads it. Solvency II has a further code, XA, for supranational issuers.
func Countries(method stresstest.Method) func(text string) (code string, ok bool) {
	if !method.Has(rule.FullTripartite) {
		return Country
	}
	return func(text string) (string, bool) {
		if strings.EqualFold(text, "XA") {
			return "XA", true
		}
		return Country(text)
	}
}

var otherCurrencyNames = map[string]string{
	"€": "EUR", "EURO": "EUR", "$": "USD", "US$": "USD", "US-DOLLAR": "USD", "US DOLLAR": "USD", "£": "GBP",
	"GBX":            "GBP",
	"PFUND STERLING": "GBP", "BRITISCHES PFUND": "GBP", "POUND STERLING": "GBP", "SCHWEIZER FRANKEN": "CHF",
	"SWISS FRANC": "CHF", "SFR": "CHF", "YEN": "JPY", "CNH": "CNY",
}

// Currency gives the ISO 4217 code for a code, a sign or a common name.
func Currency(text string) (code string, ok bool) {
	text = strings.ToUpper(text)
	if code, ok := otherCurrencyNames[text]; ok {
		return code, true
	}
	if _, err := currency.ParseISO(text); err != nil {
		return "", false
	}
	return text, true
}

// newCurrencies came after the table of x/text was made.
var newCurrencies = map[string]struct {
	code  string
	since string
}{
	"BG": {"EUR", "2026-01-01"}, "HR": {"EUR", "2023-01-01"}, "CW": {"XCG", "2025-03-31"}, "SX": {"XCG", "2025-03-31"},
	"MR": {"MRU", "2018-01-01"}, "SL": {"SLE", "2022-07-01"}, "VE": {"VES", "2018-08-20"}, "ZW": {"ZWG", "2024-06-25"},
}

// IsForeign tells whether a currency is not legal tender in a country on a day. Both are ISO codes.
func IsForeign(code, country string, day time.Time) bool {
	if later, changed := newCurrencies[country]; changed && day.Format(time.DateOnly) >= later.since {
		return code != later.code
	}
	region, err := language.ParseRegion(country)
	if err != nil {
		return false
	}
	for tender := currency.Query(currency.Region(region), currency.Date(day)); tender.Next(); {
		if tender.Unit().String() == code {
			return false
		}
	}
	return true
}
