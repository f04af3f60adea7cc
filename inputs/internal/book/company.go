package book

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// companyForm holds the entries of Stammdaten that have a value. It is nil if the sheet could not be read.
type companyForm map[*layout.Field]*table.Entry

func isCompanyLabel(label string) bool {
	field, _ := table.Field(layout.CompanySheet, label)
	return field != nil
}

func (r *reader) sortCompanyEntries(form *table.Form) companyForm {
	entries, ranks, blank := companyForm{}, map[*layout.Field]int{}, map[*layout.Field]*table.Entry{}
	var unknown []*table.Entry
	for _, e := range form.Entries {
		field, rank := table.Field(layout.CompanySheet, e.Label)
		switch earlier := entries[field]; {
		case e.Value.Empty():
			blank[field] = e
		case field == nil:
			unknown = append(unknown, e)
		case earlier == nil || rank < ranks[field]:
			entries[field], ranks[field] = e, rank
		case rank == ranks[field]:
			r.FailText(e.At, fmt.Sprintf("%s is given here and in %s; delete one of them", field.Name, earlier.At))
		}
	}
	var missing []string
	for _, field := range layout.CompanySheet.Fields {
		if e := entries[field]; e != nil {
			e.As(field)
		} else {
			missing = append(missing, field.Name)
		}
	}
	var labels []string
	for _, e := range unknown {
		if name, near := nearest.Among(e.Label, missing); near {
			r.Warn(e.At, "label_near_miss", diag.Text("found", table.Shorten(e.Label)), diag.Text("name", name))
		} else if e.Label != "" {
			r.Count("", func() diag.Place { return e.At }, "labels_unused", e.Label)
		}
		labels = append(labels, e.Label)
	}
	for _, group := range layout.CompanySheet.Required {
		switch field := group[0]; {
		case entries[field] != nil:
		case blank[field] != nil:
			blank[field].As(field).RequireText("enter it")
		default:
			r.FailText(form.Place(), fmt.Sprintf("there is no row %q%s", field.Name, table.Remedy(field.Name, labels, "add it")))
		}
	}
	return entries
}

func (f companyForm) text(field *layout.Field) string {
	if e := f[field]; e != nil {
		return e.Value.Text()
	}
	return ""
}

func (f companyForm) date(field *layout.Field) time.Time {
	if e := f[field]; e != nil {
		return e.Value.Date()
	}
	return time.Time{}
}

func (f companyForm) number(field *layout.Field) stresstest.Optional {
	if e := f[field]; e != nil {
		return e.Number()
	}
	return stresstest.Optional{}
}

// rates reads those of the fields that are given, and decides for all of them whether they are percentages.
func (f companyForm) rates(fields ...*layout.Field) map[*layout.Field]stresstest.Optional {
	var given []*layout.Field
	var values []table.Value
	for _, field := range fields {
		if e := f[field]; e != nil {
			given, values = append(given, field), append(values, e.Value)
		}
	}
	rates := map[*layout.Field]stresstest.Optional{}
	for i, rate := range table.Together(values...) {
		rates[given[i]] = rate
	}
	return rates
}

// readIdentity reads all of Stammdaten that is no number, since the other sheets depend on it.
func (r *reader) readIdentity(form *table.Form) companyForm {
	if form == nil {
		return nil
	}
	f := r.sortCompanyEntries(form)
	c := &r.book.Company
	c.Name, c.Actuary, c.Kind = f.text(layout.CompanyName), f.text(layout.Actuary), stresstest.LifeInsurer
	if e := f[layout.CompanyKind]; e != nil {
		c.Kind, _ = table.Choose(e.Value, layout.CompanyKinds)
	}
	if e := f[layout.Unit]; e != nil {
		if euros, given := table.Parse(e.Value, parseUnit); given {
			r.SetUnit(euros)
		}
	}
	c.YearEndMonth, c.YearEndDay = time.December, 31
	if end := f.date(layout.YearEnd); !end.IsZero() {
		c.YearEndMonth, c.YearEndDay = end.Month(), end.Day()
	}
	const lastYear = 2200
	if c.AsOf = f.date(layout.AsOf); c.AsOf.Year() > lastYear {
		f[layout.AsOf].Value.Reject(errors.New("lies centuries ahead; write it like 31.12.2025"))
	} else if !c.AsOf.IsZero() && c.AsOf.AddDate(0, 0, 1).Day() != 1 && c.AsOf.Day() != c.YearEndDay {
		r.Warn(f[layout.AsOf].Value.Place(), "as_of_within_month", diag.Date("date", c.AsOf))
	}
	r.AsOf = c.AsOf
	switch c.ReservesAsOf = f.date(layout.ReservesAsOf); {
	case c.ReservesAsOf.IsZero() || c.AsOf.IsZero():
		c.ReservesAsOf = c.AsOf
	case c.ReservesAsOf.After(c.AsOf):
		f[layout.ReservesAsOf].Value.FailText(fmt.Sprintf("Stand der Rückstellungen %s is after the Stichtag %s; correct it, or leave it empty",
			c.ReservesAsOf.Format("02.01.2006"), c.AsOf.Format("02.01.2006")))
	case c.ReservesAsOf.Before(c.AsOf.AddDate(-1, 0, -1)):
		r.Warn(f[layout.ReservesAsOf].Value.Place(), "reserves_old", diag.Date("date", c.ReservesAsOf))
	}
	return f
}

// readAssumptions reads the numbers of Stammdaten.
func (r *reader) readAssumptions(f companyForm) {
	if f == nil {
		return
	}
	c := &r.book.Company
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

	if f[layout.ReservePayout] == nil && f[layout.ExitRate] == nil {
		r.Warn(r.Sheet(layout.CompanySheet.Name), "no_reserve_payout")
	}
	for _, usual := range []struct {
		field          *layout.Field
		value, highest float64
	}{{layout.GuaranteedRate, c.GuaranteedRate, 0.05}, {layout.DirectCredit, c.DirectCredit, 0.03}, {layout.ExitRate, c.ExitRate.Value, 0.3}} {
		if usual.value > usual.highest {
			r.Warn(f[usual.field].Value.Place(), "rate_unusual", diag.Text("name", usual.field.Name), diag.Percent("value", usual.value))
		}
	}
}

// checkAgainstBalance finds amounts in Stammdaten that the balance sheet rules out, or that hint at a wrong unit.
func (r *reader) checkAgainstBalance(f companyForm) {
	c, b := &r.book.Company, &r.book.Balance
	if hybrid := b.ParticipationRights + b.SubordinatedDebt; c.PerpetualHybrid > hybrid+0.005 {
		f[layout.PerpetualHybrid].Value.Reject(fmt.Errorf("is more than the Genussrechtskapital and the Nachrangige Verbindlichkeiten "+
			"of the balance sheet, %s, of which it is a part; correct it", r.Format(hybrid)))
	}
	total := b.Assets()
	if total == 0 {
		return
	}
	if e := f[layout.Unit]; e != nil && r.Unit != "" && (total < 1e5 || total > 1e12) {
		r.Warn(e.Value.Place(), "unit_unusual", diag.Amount("total", total), diag.Text("unit", string(r.Unit)))
	}
	// By § 9 KapAusstV the margin is about 4 % of the reserves.
	for _, usual := range []struct {
		field                  *layout.Field
		value, lowest, highest float64
	}{
		{layout.SolvencyMargin, c.SolvencyMargin, 0.002, 0.2},
		{layout.OwnFunds, c.OwnFunds.Value, 0.001, 0.5},
		{layout.InterestReserveChange, max(c.InterestReserveChange, -c.InterestReserveChange), 0, 0.1},
		{layout.ParticipationDeduction, c.ParticipationDeduction, 0, 0.2},
		{layout.PlannedDividend, c.PlannedDividend, 0, 0.1},
		{layout.ReservePayout, c.ReservePayout.Value, 0, 0.1},
	} {
		if share := usual.value / total; share > 0 && (share < usual.lowest || share > usual.highest) {
			r.Warn(f[usual.field].Value.Place(), "amount_unusual", diag.Text("name", usual.field.Name), diag.Amount("value", usual.value), diag.Percent("share", share))
		}
	}
}

// parseUnit suggests no near name, since "Mrd. EUR" is no slip for "Mio. EUR".
func parseUnit(text string) (float64, error) {
	if euros, known := layout.Units.Find(text); known {
		return euros, nil
	}
	return 0, fmt.Errorf("is not known; give all amounts in one of: %s", strings.Join(layout.Units.Names, ", "))
}
