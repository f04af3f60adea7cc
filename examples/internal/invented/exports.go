package invented

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
)

// houseCodes are the accounting system's names, by Bereich of the sheet Zuordnung.
var houseCodes = []struct{ area, own, meaning string }{
	{"Spalte", "Kennnummer", "ID"}, {"Spalte", "Produktart", "Anlageklasse"},
	{"Spalte", "Bewertungsklasse", "Bilanzierung"}, {"Spalte", "BW HGB", "Buchwert"},
	{"Anlageklasse", "IMM", "Immobilien"}, {"Anlageklasse", "AKT", "Aktien"}, {"Anlageklasse", "SPF", "Mischfonds"},
	{"Anlageklasse", "IHS", "Festverzinsliche"},
	{"Anlageklasse", "NSV", "Namensschuldverschreibungen"}, {"Anlageklasse", "SSD", "Schuldscheindarlehen"},
	{"Anlageklasse", "HYP", "Hypotheken"},
	{"Bilanzierung", "AV", "Anlagevermögen"}, {"Bilanzierung", "UV", "Umlaufvermögen"},
	{"Bilanzierung", "NW", "Nennwert"},
}

func houseCode(meaning any) string {
	for _, code := range houseCodes {
		if code.meaning == meaning {
			return code.own
		}
	}
	return ""
}

// exports gives the mutual's files of one day by their names: three exports, and the workbook that names them.
func exports(q quarter) (map[string][]byte, error) {
	m := newMutual(q)
	positions := m.sheets[layout.PositionSheet]
	sheets := m.sheets
	for _, row := range positions {
		if own := only(row, "Durchschaudatei", "Halteabsicht", "Buchwertanteil Zinsträger"); len(own) > 0 {
			sheets[layout.OwnValuesSheet] = append(sheets[layout.OwnValuesSheet], merged(own, only(row, "ID")))
		}
	}
	for _, code := range houseCodes {
		m.put(layout.MappingSheet, layout.Row{"Bereich": code.area, "Eigener Name": code.own,
			"Bedeutung": code.meaning})
	}
	m.put(layout.SourceSheet, layout.Row{"Rolle": "Bestand", "Datei": "bestand_*.csv"},
		layout.Row{"Rolle": "Ergänzung", "Datei": "risiko_*.xlsx"},
		layout.Row{"Rolle": "Ergänzung", "Blatt": layout.OwnValuesSheet.Name})
	delete(sheets, layout.PositionSheet)

	fundISIN := securityISIN(layout.Row{"ID": m.fundID})
	files := map[string][]byte{
		"bestand_" + q.String() + ".csv": accounts(q, positions),
		"tpt_" + q.String() + ".csv":     tripartite("Muster Spezialfonds", fundISIN, q, m.fund),
	}
	var errRisk, errBook error
	files["risiko_"+q.String()+".xlsx"], errRisk = riskFigures(q, positions)
	files["bilanz.xlsx"], errBook = bookfile.Start(sheets,
		[]bookfile.Copy{{Name: layout.BalanceSheet.Name, Rows: newMutual(q.closed()).printedBalance()}})
	return files, errors.Join(errRisk, errBook)
}

func only(row layout.Row, columns ...string) layout.Row {
	kept := layout.Row{}
	for _, column := range columns {
		if value, given := row[column]; given {
			kept[column] = value
		}
	}
	return kept
}

// securityISIN is empty for loans and property. A position keeps its ISIN from quarter to quarter.
func securityISIN(row layout.Row) string {
	prefix, number, _ := strings.Cut(cellText(row["ID"]), "-")
	if i := slices.Index([]string{"AKT", "FDS", "IHS"}, prefix); i >= 0 {
		return fmt.Sprintf("XX000480%d%s", i, number)
	}
	return ""
}

// accounts is the accounting system's list: German numbers, a title, a total, and no income where a coupon gives it.
func accounts(q quarter, positions []layout.Row) []byte {
	records := [][]string{{mutualName}, {"Bestandsliste HGB zum " + markets[q].day.Format("02.01.2006")}, nil,
		{"Kennnummer", "ISIN", "Bezeichnung", "Produktart", "Bewertungsklasse", "Nominal", "Kupon in %", "Fälligkeit",
			"Laufender Ertrag", "BW HGB", "Marktwert"}}
	sums := map[string]float64{}
	for _, row := range positions {
		amount := func(column string) string {
			value, given := row[column].(float64)
			if sums[column] += value; !given {
				return ""
			}
			return german(value, 2)
		}
		var coupon, maturity, income string
		if day, isBond := row["Fälligkeit"].(time.Time); isBond {
			rate, _ := row["Kupon"].(float64)
			coupon, maturity = german(100*rate, 3), day.Format("02.01.2006")
		} else {
			income = amount("Laufender Ertrag")
		}
		records = append(records, []string{cellText(row["ID"]), securityISIN(row), cellText(row["Bezeichnung"]),
			houseCode(row["Anlageklasse"]),
			houseCode(row["Bilanzierung"]), amount("Nominal"), coupon, maturity, income, amount("Buchwert"),
			amount("Zeitwert")})
	}
	return csvFile(append(records, []string{"Summe", "", "", "", "", "", "", "", "", german(sums["Buchwert"], 2),
		german(sums["Zeitwert"], 2)}))
}

// riskFigures is the risk system's list. It knows a position by its ISIN, or else by the accounts' number.
func riskFigures(q quarter, positions []layout.Row) ([]byte, error) {
	const sheet = "Kennzahlen"
	columns := []string{"Emittent", "Emittententyp", "Land", "Branche", "Währung", "Rating S&P", "Rating Moody's",
		"Duration"}
	rows := [][]any{{"Risikokennzahlen per " + markets[q].day.Format("02.01.2006")}, nil,
		{"ISIN", "Emittent", "Emittententyp", "Land", "Branche", "Währung", "Rating S&P", "Rating Moody's",
			"Mod. Duration"}}
	for _, row := range positions {
		key := securityISIN(row)
		if key == "" {
			key = cellText(row["ID"])
		}
		rows = append(rows, append([]any{key}, generate(len(columns), func(k int) any { return row[columns[k]] })...))
	}
	file := excelize.NewFile()
	err := errors.Join(file.SetSheetName(file.GetSheetName(0), sheet), file.SetColWidth(sheet, "A", "I", 16),
		file.SetColWidth(sheet, "B", "B", 34))
	for i := range rows {
		err = errors.Join(err, file.SetSheetRow(sheet, fmt.Sprint("A", i+1), &rows[i]))
	}
	data, errWrite := file.WriteToBuffer()
	if err = errors.Join(err, errWrite, file.Close()); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}
