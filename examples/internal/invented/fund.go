package invented

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"strconv"
	"time"

	"anlagerisiko/internal/workbook/layout"
)

// holding is a line of a fund, with its market value.
type holding struct {
	value float64
	row   layout.Row

	// For a Tripartite Template:
	cic      string
	notch    notch
	exposure float64 // of a derivative
}

// The next two take values of December 2024.

func (w *workbook) shareHoldings(companies []issuer, value float64) []holding {
	return generate(len(companies), func(k int) holding {
		value := value / float64(len(companies)) * (0.4 + 1.2*w.random.Float64()) * w.quarter.equityGrowth()
		row := merged(companies[k].identity(), layout.Row{"Bezeichnung": companies[k].name, "Anlageklasse": "Aktien"})
		return holding{value: value, row: row, cic: companies[k].country + "31"}
	})
}

func (w *workbook) bondHoldings(issuers []issuer, value, duration float64) []holding {
	return generate(len(issuers), func(k int) holding {
		i, d := issuers[k], duration*(0.6+0.8*w.random.Float64())
		value := value / float64(len(issuers)) * (0.7 + 0.6*w.random.Float64()) *
			w.quarter.bondGrowth(d, i.spreads(december2024))
		row := layout.Row{"Bezeichnung": "Anleihen " + i.name, "Anlageklasse": "Festverzinsliche",
			"Duration": round(d, 2), "Währung": "EUR"}
		return holding{value: value, row: merged(i.debtor(w.quarter), row)}
	})
}

// heldBonds are single papers with their terms. It also gives their nominal value.
func (w *workbook) heldBonds(sleeves ...sleeve) (holdings []holding, nominal float64) {
	categories := map[string]string{"Staat": "11", "Supranational": "12", "Unternehmen": "21", "Pfandbrief": "27"}
	for _, s := range sleeves {
		for _, b := range w.draw(s) {
			price, duration := b.price(w.quarter)
			row := merged(b.terms(w), layout.Row{"Bezeichnung": b.title(s), "Anlageklasse": "Festverzinsliche",
				"Duration": round(duration, 2)})
			holdings = append(holdings, holding{value: b.nominal * price, row: row, cic: b.country + categories[b.kind],
				notch: b.notchIn(w.quarter)})
			nominal += b.nominal
		}
	}
	return holdings, nominal
}

func cashHolding(value float64) []holding {
	return []holding{{value: value, row: layout.Row{"Bezeichnung": "Bankguthaben", "Anlageklasse": "Kasse",
		"Währung": "EUR"}, cic: "XT72"}}
}

// derivative has just been settled, and so is worth nothing.
func derivative(name, cic, currency string, exposure, duration float64) holding {
	row := layout.Row{"Bezeichnung": name, "Währung": currency}
	if duration != 0 {
		row["Duration"] = duration
	}
	return holding{row: row, cic: cic, exposure: exposure}
}

// exchangeRates are invented, and never move.
var exchangeRates = map[string]float64{"EUR": 1, "USD": 1.12, "GBP": 0.86, "CHF": 0.94}

// forwards sell a share of each foreign currency.
func forwards(holdings []holding, share float64) (sold []holding) {
	for _, currency := range []string{"USD", "GBP", "CHF"} {
		var value float64
		for _, h := range holdings {
			if h.row["Währung"] == currency {
				value += h.value
			}
		}
		if value > 0 {
			sold = append(sold, derivative("Devisenterminverkauf "+currency, "XTE2", currency, -round(share*value, 1),
				0))
		}
	}
	return sold
}

func worth(holdings []holding) (value float64) {
	for _, h := range holdings {
		value += h.value
	}
	return value
}

// addFund enters a fund that is worth what it holds. Its lines go to Fondsdurchschau, unless it names a file.
func (w *workbook) addFund(name, class string, book float64, holdings []holding, more layout.Row) string {
	id := w.add("FDS", name, class, book, worth(holdings), more)
	if _, inFile := more["Durchschaudatei"]; !inFile {
		for _, h := range holdings {
			w.put(layout.HoldingSheet, merged(h.row, layout.Row{"Fonds": id, "Zeitwert": w.amount(h.value)}))
		}
	}
	return id
}

// tripartite is the fund's Tripartite Template, cut to the fields that matter here. Its workbook must be in EUR.
func tripartite(fund, fundISIN string, q quarter, holdings []holding) []byte {
	records := [][]string{{
		"1_Portfolio_identifying_data", "3_Portfolio_name", "4_Portfolio_currency_(B)", "5_Net_asset_valuation",
		"6_Valuation_date",
		"12_CIC_code_of_the_instrument", "14_Identification_code_of_the_instrument", "17_Instrument_name",
		"19_Nominal_amount",
		"21_Quotation_currency_(A)", "22_Market_valuation_in_quotation_currency_(A)",
		"24_Market_valuation_in_portfolio_currency_(B)",
		"26_Valuation_weight", "28_Market_exposure_amount_in_portfolio_currency_(B)", "33_Coupon_rate",
		"39_Maturity_date", "46_Issuer_name",
		"52_Issuer_country", "59_Credit_quality_step", "90_Modified_duration_to_maturity_date", "92_Credit_sensitivity",
	}}
	euros := func(millions float64) string { return fmt.Sprintf("%.2f", 1e6*millions) }
	total := worth(holdings)
	for i, h := range holdings {
		text := func(column string) string { return cellText(h.row[column]) }
		var coupon, step, spreadDuration string
		if rate, isBond := h.row["Kupon"].(float64); isBond {
			coupon, step, spreadDuration = fmt.Sprintf("%.3f", 100*rate), strconv.Itoa(int(h.notch+2)/3),
				text("Duration")
		}
		records = append(records, []string{
			fundISIN, fund, "EUR", euros(total), q.String(), h.cic, isin(1000 + i), text("Bezeichnung"),
			text("Nominal"),
			text("Währung"), euros(h.value * exchangeRates[text("Währung")]), euros(h.value),
			fmt.Sprintf("%.8f", h.value/total),
			euros(cmp.Or(h.exposure, h.value)), coupon, text("Fälligkeit"), text("Emittent"), text("Land"), step,
			text("Duration"), spreadDuration,
		})
	}
	return csvFile(records)
}

// isin belongs to no real paper, since no country has the code XX.
func isin(number int) string { return fmt.Sprintf("XX%010d", 4_700_000+number) }

func cellText(value any) string {
	switch v := value.(type) {
	case string:
		return v
	case float64:
		return strconv.FormatFloat(v, 'f', -1, 64)
	case time.Time:
		return v.Format(time.DateOnly)
	}
	return ""
}

// csvFile has a byte-order mark and semicolons, so that a German Excel opens it.
func csvFile(records [][]string) []byte {
	text := bytes.NewBufferString("\ufeff")
	writer := csv.NewWriter(text)
	writer.Comma, writer.UseCRLF = ';', true
	_ = writer.WriteAll(records) // a buffer takes all
	return text.Bytes()
}
