package book

import (
	"strings"
	"time"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/balance"
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// companyReader reads Stammdaten, and holds them against the balance sheet.
type companyReader struct {
	*table.File
	Book *stresstest.Book

	form               *table.Form
	company            entries
	balance            *balance.Reading
	investmentsCell    diag.Place // of the line Kapitalanlagen
	averageDuration    stresstest.Optional
	balanceLacksResult bool // an older Stand der Bilanz is given, but not the result since then
}

// readIdentity reads all of Stammdaten that is no number, since the other sheets depend on it.
func (r *companyReader) readIdentity(g *grid.Grid) {
	if g != nil {
		r.form = r.Form(g, layout.CompanySheet, isLabelOf(r.File, layout.CompanySheet))
	}
	if r.form == nil {
		return
	}
	r.company = sortEntries(r.File, layout.CompanySheet, r.form)
	f, c := r.company, &r.Book.Company
	c.Name, c.Actuary, c.Kind = f.text(layout.CompanyName), f.text(layout.Actuary), stresstest.LifeInsurer
	if e := f[layout.CompanyKind]; e != nil {
		c.Kind, _ = table.Choose(e.Value, layout.CompanyKinds)
	}
	if e := f[layout.Unit]; e != nil {
		if euros, given := table.Parse(e.Value, r.parseUnit); given {
			r.SetUnit(euros)
		}
	}
	for _, e := range f { // after the Einheit, which a lenient cell copies
		if table.IsNew(layout.CompanySheet, e.Label) {
			e.Value = e.Value.Lenient()
		}
	}
	c.YearEndMonth, c.YearEndDay = time.December, 31
	if end := f.date(layout.YearEnd); !end.IsZero() {
		c.YearEndMonth, c.YearEndDay = end.Month(), end.Day()
	}
	const lastYear = 2200
	c.AsOf = f.date(layout.AsOf)
	if c.AsOf.Year() > lastYear {
		f[layout.AsOf].Value.Fail(diag.New("as_of_far_ahead"))
	} else if !c.AsOf.IsZero() && c.AsOf.AddDate(0, 0, 1).Day() != 1 && c.AsOf.Day() != c.YearEndDay {
		r.Warn(f[layout.AsOf].Value.Place(), "as_of_within_month", diag.Date("date", c.AsOf))
	}
	r.AsOf = c.AsOf
	c.ReservesAsOf = r.earlierDate(layout.ReservesAsOf, "reserves_old")
}

// parseUnit suggests no near name, since "Mrd. EUR" is no slip for "Mio. EUR".
func (r *companyReader) parseUnit(text string) (float64, error) {
	units := layout.Units.In(r.Method)
	if euros, known := units.Find(text); known {
		return euros, nil
	}
	return 0, diag.New("company_unit", diag.Text("names", strings.Join(units.Names, ", ")))
}

// earlierDate reads a date that cannot lie after the Stichtag, which is its default.
func (r *companyReader) earlierDate(field *layout.Field, old diag.Code) time.Time {
	switch day := r.company.date(field); {
	case day.IsZero() || r.AsOf.IsZero():
	case day.After(r.AsOf):
		r.company[field].Value.Fail(diag.New("after_as_of", diag.Date("date", day), diag.Date("as_of", r.AsOf)))
	case day.Before(r.AsOf.AddDate(-1, 0, -1)):
		r.Warn(r.company[field].Value.Place(), old, diag.Date("date", day))
		return day
	default:
		return day
	}
	return r.AsOf
}

// readAssumptions reads the numbers of Stammdaten.
func (r *companyReader) readAssumptions() {
	f, c := r.company, &r.Book.Company
	if f == nil {
		return
	}
	rates := f.rates(layout.GuaranteedRate, layout.DirectCredit)
	c.GuaranteedRate, c.DirectCredit = rates[layout.GuaranteedRate].Value, rates[layout.DirectCredit].Value
	c.ExitRate = f.rates(layout.ExitRate)[layout.ExitRate]
	c.SolvencyMargin = f.number(layout.SolvencyMargin).Value
	c.InterestReserveChange = f.number(layout.InterestReserveChange).Value
	c.OwnFunds = f.number(layout.OwnFunds)
	c.ParticipationDeduction = f.number(layout.ParticipationDeduction).Value
	c.PlannedDividend = f.number(layout.PlannedDividend).Value
	c.PerpetualHybrid = f.number(layout.PerpetualHybrid).Value
	c.ReservePayout = f.number(layout.ReservePayout)
	r.averageDuration = f.number(layout.AverageDuration)
	if !r.Method.First() {
		c.AverageDuration, c.MinimumCapital = r.averageDuration, f.number(layout.MinimumCapital)
		r.readBalanceDate()
	}
	c.InterestReserve = f.number(layout.InterestReserve).Value
	r.readSupervision()
	r.readForReport()

	if f[layout.ReservePayout] == nil && f[layout.ExitRate] == nil {
		r.Warn(r.Sheet(layout.CompanySheet.Name), "no_reserve_payout")
	}
	for _, usual := range []struct {
		field          *layout.Field
		value, highest float64
	}{{layout.GuaranteedRate, c.GuaranteedRate, 0.05}, {layout.DirectCredit, c.DirectCredit, 0.03},
		{layout.ExitRate, c.ExitRate.Value, 0.3}} {
		if usual.value > usual.highest {
			r.Warn(f[usual.field].Value.Place(), "rate_unusual", diag.Text("name", usual.field.Name),
				diag.Percent("value", usual.value))
		}
	}
}

// readSupervision passes over an Aufsicht that the kind of company cannot have, lest the report cite the wrong law.
func (r *companyReader) readSupervision() {
	f, c := r.company, &r.Book.Company
	if e := f[layout.Supervision]; e != nil {
		c.Supervision, _ = table.Choose(e.Value, layout.Supervisions)
		ofPensions := c.Supervision == stresstest.Regulated || c.Supervision == stresstest.Unregulated
		if life := c.Kind == stresstest.LifeInsurer; life && ofPensions ||
			!life && c.Supervision == stresstest.SolvencyII {
			r.Warn(e.Value.Place(), "supervision_other_kind",
				diag.Text("found", layout.Supervisions.Name(c.Supervision)),
				diag.Text("kind", layout.CompanyKinds.Name(c.Kind)))
			c.Supervision = ""
		}
	}
	const highestRatio = 20 // above it, the per cent sign was left out
	c.SCRRatio = f.number(layout.SCRRatio)
	if c.SCRRatio.Value > highestRatio {
		c.SCRRatio.Value /= 100
		f[layout.SCRRatio].read.Number = c.SCRRatio.Value
	}
}

// readForReport reads the entries that go into the facts alone.
func (r *companyReader) readForReport() {
	const longestNumber = 20
	f := r.company
	for _, field := range append([]*layout.Field{layout.WordTemplate}, layout.Added().Entries...) {
		f.value(field)
	}
	if e := f[layout.SectionNumber]; e != nil {
		number := strings.TrimRight(e.Value.Text(), ".")
		madeADate := e.Value.Shown() != e.Value.Text() // as Excel does with 5.3
		if madeADate || utf8.RuneCountInString(number) > longestNumber {
			r.Warn(e.Value.Place(), "section_number_unusable", diag.Text("found", table.Shorten(e.Value.Shown())))
			return
		}
		e.read = facts.Value{Given: number != "", Text: number}
	}
}

// readBalanceDate lets an older balance sheet count only together with the result since then.
func (r *companyReader) readBalanceDate() {
	f, c := r.company, &r.Book.Company
	day, result := r.earlierDate(layout.BalanceAsOf, "balance_old"), f.number(layout.ResultSinceBalance)
	switch older := day.Before(c.AsOf); {
	case older && result.Given:
		c.BalanceAsOf, c.ResultSinceBalance = day, result.Value
		if f[layout.ReservesAsOf] == nil {
			c.ReservesAsOf = day
		}
	case older:
		r.balanceLacksResult = true
	case result.Value != 0:
		r.Warn(f[layout.ResultSinceBalance].Value.Place(), "result_unused", diag.Amount("amount", result.Value))
	}
}

// balanceDate is the day of the balance sheet.
func (r *companyReader) balanceDate() time.Time {
	if day := r.Book.Company.BalanceAsOf; !day.IsZero() {
		return day
	}
	return r.Book.Company.AsOf
}

func (r *companyReader) readBalance(grids []*grid.Grid) {
	r.balance = balance.Read(r.File, grids, r.balanceDate())
	r.Book.Balance = r.balance.Sheet
}
