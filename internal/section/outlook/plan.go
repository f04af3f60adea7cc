package outlook

import (
	"math"
	"strconv"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// The columns of the sheet Planung.
var (
	yearColumn = &layout.Field{
		Name: "Jahr", Also: []string{"Geschäftsjahr", "Year"}, Kind: layout.Number,
		Hint: "Das Kalenderjahr, in dem das Geschäftsjahr endet. Frühere Jahre werden übergangen. Die Planung endet " +
			"vor dem ersten fehlenden Jahr.",
		Doc: "in which the financial year ends; earlier years are ignored, and the plan ends before a missing one",
	}
	outflowColumn = &layout.Field{
		Name: "Nettoabfluss", Also: []string{"Net outflow"}, Kind: layout.Amount,
		Hint: "Leistungen, Kosten und Kapitalabrufe abzüglich der Beiträge, für das ganze Jahr; ein Zufluss ist " +
			"negativ. Ohne Kapitalerträge, Fälligkeiten und Vorkäufe, die aus den Positionen folgen.",
		Doc: "the whole year's benefits, costs and capital calls less premiums, signed; without investment income, " +
			"maturities and Vorkäufe",
	}
	reserveColumn = &layout.Field{
		Name: "Zinszusatzreserve", Also: []string{"ZZR", "Interest reserve"}, Kind: layout.Amount,
		Range: layout.Range{Min: 0, Max: math.Inf(1)},
		Hint:  "Geplanter Stand am Jahresende. Er wird nur neben den stillen Lasten gezeigt.",
		Doc:   "as planned for the year's end; only shown",
	}
)

// PlanSheet is the company's plan of its payments.
var PlanSheet = &layout.Sheet{
	Name: "Planung", Also: []string{"Planning"}, Optional: true,
	Fields:   []*layout.Field{yearColumn, outflowColumn, reserveColumn},
	Required: [][]*layout.Field{{yearColumn}, {outflowColumn}},
	Hint: "Die mehrjährige Planung, eine Zeile je Geschäftsjahr. Mit ihr zeigt der Bericht, ob die Papiere bis zur " +
		"Fälligkeit gehalten werden können.",
}

// planYear is a row of the sheet Planung.
type planYear struct {
	netOutflow      float64             // Nettoabfluss, of the whole year
	interestReserve stresstest.Optional // Zinszusatzreserve at the year's end
}

// readPlan gives the plan from the first period on. A sheet with a fault gives a warning and no plan.
func readPlan(sheet facts.Sheet, book *stresstest.Book, log *diag.Log) []planYear {
	if sheet.Faulty || len(sheet.Rows) == 0 {
		return nil
	}
	yearEnd, horizon, _ := book.Company.Horizons()
	first := yearEnd.Year()
	rows, sound := rowsByYear(sheet.Rows, first, log)
	if !sound {
		return nil
	}
	var plan []planYear
	for year := first; rows[year] != nil; year++ {
		plan = append(plan, planYear{
			netOutflow:      rows[year].Get(outflowColumn).Number,
			interestReserve: rows[year].Get(reserveColumn).Optional(),
		})
	}
	missing := yearArg(first + len(plan))
	if len(plan) == 0 {
		log.Warn(sheet.Rows[0].Get(yearColumn).Place, "plan_lacks_first_year", missing)
		return nil
	}
	if len(plan) < len(rows) {
		log.Warn(rows[first+len(plan)-1].Get(yearColumn).Place, "plan_lacks_year", missing)
	}
	if horizon == 1 && book.Liquidity != nil {
		doubtLowOutflow(rows[first].Get(outflowColumn), book.Liquidity, log)
	}
	return plan
}

func yearArg(year int) diag.Arg { return diag.Text("year", strconv.Itoa(year)) }

// rowsByYear gives the rows from the first year on, and tells whether all of them are sound.
func rowsByYear(all []facts.Row, first int, log *diag.Log) (rows map[int]facts.Row, sound bool) {
	const earliest, latest = 1900, 2200
	rows, sound = map[int]facts.Row{}, true
	for _, row := range all {
		cell, outflow := row.Get(yearColumn), row.Get(outflowColumn)
		year := int(cell.Number)
		switch {
		case cell.Unreadable: // which the reader has said
		case !cell.Given:
			log.Warn(cell.Place, "plan_cell_empty", diag.Text("field", yearColumn.Name))
		case float64(year) != cell.Number || year < earliest || year > latest:
			log.Warn(cell.Place, "plan_year_not_whole", diag.Number("year", cell.Number))
		case year < first:
			continue
		case rows[year] != nil:
			log.Warn(cell.Place, "plan_year_twice", yearArg(year))
		case outflow.Unreadable || row.Get(reserveColumn).Unreadable:
		case !outflow.Given:
			log.Warn(outflow.Place, "plan_cell_empty", diag.Text("field", outflowColumn.Name))
		default:
			rows[year] = row
			continue
		}
		sound = false
	}
	return rows, sound
}

// doubtLowOutflow compares the first year with the sheet Liquidität, which at a year end plans the same twelve months.
func doubtLowOutflow(outflow facts.Cell, liquidity *stresstest.LiquidityPlan, log *diag.Log) {
	const tolerance = 0.1 // of the benefits
	missing := liquidity.Benefits - liquidity.Premiums - outflow.Number
	if stresstest.Cents(missing-tolerance*liquidity.Benefits) > 0 {
		log.Doubt(outflow.Place, "plan_below_liquidity", missing, diag.Amount("outflow", outflow.Number))
	}
}
