package invented

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	_ "anlagerisiko/internal/app/sections" // adds the sections' sheets and columns to the workbook
	"anlagerisiko/internal/section/outlook"
	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
)

// workbook is a company's sheets on one day, while they are filled. Its methods take amounts in millions of EUR.
type workbook struct {
	register
	quarter  quarter
	unit     float64 // what a million is in the sheets
	decimals int
	sheets   bookfile.Content
	numbers  map[string]int // the last ID with each prefix

	statesRatingAtPurchase bool

	investments, unitLinked float64 // book values, as in the sheets
}

func newWorkbook(q quarter, seed uint64, unit float64, decimals int) *workbook {
	return &workbook{
		register: register{random: rand.New(rand.NewPCG(seed, 0)), count: int(seed)}, quarter: q, unit: unit,
		decimals: decimals,
		sheets:   bookfile.Content{layout.MarketSheet: q.marketRows()}, numbers: map[string]int{},
	}
}

func (w *workbook) amount(millions float64) float64 { return round(millions*w.unit, w.decimals) }

func (w *workbook) put(sheet *layout.Sheet, rows ...layout.Row) {
	w.sheets[sheet] = append(w.sheets[sheet], rows...)
}

// add enters a position and gives its ID.
func (w *workbook) add(prefix, name, class string, book, market float64, more layout.Row) string {
	w.numbers[prefix]++
	id := fmt.Sprintf("%s-%03d", prefix, w.numbers[prefix])
	w.put(layout.PositionSheet, merged(more, layout.Row{
		"ID": id, "Bezeichnung": name, "Anlageklasse": class, "Buchwert": w.amount(book), "Zeitwert": w.amount(market),
	}))
	if class == "Fondsgebundene Anlagen" {
		w.unitLinked += w.amount(book)
	} else {
		w.investments += w.amount(book)
	}
	return id
}

// addShares enters shares that are worth the given amount in December 2024, of which a part may be sold since.
func (w *workbook) addShares(companies []issuer, value, kept float64) {
	for _, c := range companies {
		start, beta := kept*value/float64(len(companies))*(0.6+0.8*w.random.Float64()), 0.7+0.6*w.random.Float64()
		cost := start * (0.6 + 0.4*w.random.Float64())
		w.add("AKT", c.name, "Aktien", cost, start*(1+beta*(w.quarter.equityGrowth()-1)),
			merged(c.identity(), layout.Row{"Bilanzierung": "Umlaufvermögen"}))
	}
}

// balance gives the balance sheet. Sonstige Passiva takes what the other lines leave.
func (w *workbook) balance(assets, liabilities map[string]float64) layout.Row {
	row := layout.Row{"Kapitalanlagen": round(w.investments, w.decimals)}
	if w.unitLinked > 0 {
		row["Fondsgebundene Kapitalanlagen"], row["Fondsgebundene Rückstellung"] = round(w.unitLinked, w.decimals),
			round(w.unitLinked, w.decimals)
	}
	rest := w.investments
	for line, millions := range assets {
		row[line] = w.amount(millions)
		rest += w.amount(millions)
	}
	for line, millions := range liabilities {
		row[line] = w.amount(millions)
		rest -= w.amount(millions)
	}
	row["Sonstige Passiva"] = round(rest, w.decimals)
	return row
}

// merged joins rows; a later one wins.
func merged(rows ...layout.Row) layout.Row {
	all := layout.Row{}
	for _, row := range rows {
		maps.Copy(all, row)
	}
	return all
}

func round(x float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(x*scale) / scale
}

// german writes a number with a decimal comma.
func german(x float64, decimals int) string {
	return strings.Replace(strconv.FormatFloat(x, 'f', decimals, 64), ".", ",", 1)
}

// since pairs the positions with the last year end's balance sheet, given the investment result of a whole year.
func (w *workbook) since(result float64) {
	closed := w.quarter.closed()
	w.put(layout.CompanySheet, layout.Row{
		"Stand der Bilanz":               markets[closed].day,
		"Ergebnis seit Stand der Bilanz": w.amount(result * (w.quarter.years() - closed.years())),
	})
}

// plan enters the ten years after the last year end. The net outflow grows by a step each year, and the
// Zinszusatzreserve changes by another.
func (w *workbook) plan(outflow, outflowStep, reserve, reserveStep float64) {
	closed := markets[w.quarter.closed()].day.Year()
	for year := range 10 {
		w.put(outlook.PlanSheet, layout.Row{
			"Jahr":              closed + year + 1,
			"Nettoabfluss":      w.amount(outflow + outflowStep*float64(year)),
			"Zinszusatzreserve": w.amount(reserve + reserveStep*float64(year+1)),
		})
	}
}
