package inputs

import (
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// takeBookByMethod1 fits a workbook into the paper's company, which writes down every hidden loss.
func (r *almReader) takeBookByMethod1(book *stresstest.Book) {
	m, before := &r.model, r.log.Failures()
	r.takeRate(book)
	m.Sources.Mapping = alm.Map(book)
	m.Opening = m.Sources.Mapping.Opening(m.Opening.TotalRate)
	if book.Company.Kind == stresstest.Pensionskasse || book.Company.Kind == stresstest.Pensionsfonds {
		r.log.Warn("", "alm_no_life_insurer")
	}
	o := &m.Opening
	r.checkBook(o.Bonds, o.Equities, o.FreeRfB)
	hidden, buffers := o.Equities*o.EquityReserveRatio+o.Bonds*o.BondReserveRatio,
		o.Capital+o.FreeRfB+o.TerminalBonusFund
	if r.log.Failures() == before && hidden+buffers <= 0 {
		r.log.Fail("Kapitalanlagen", diag.New("alm_losses_exceed", diag.Amount("losses", -hidden),
			diag.Amount("buffers", buffers)))
	}
}
