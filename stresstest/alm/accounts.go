package alm

// BalanceSheet is the condensed balance sheet at book values (the paper, Table 1).
type BalanceSheet struct {
	Equities    float64 // Aktien
	Bonds       float64 // Renten, at the lower of cost and market
	HeldBonds   float64 // at book value; the paper has none
	Property    float64 // Immobilien; likewise
	Receivables float64 // Forderungen an Versicherungsnehmer
	Other       float64 // other assets less other liabilities; constant, earns nothing, and is 0 in the paper

	Capital           float64 // Eigenkapital
	Profit            float64 // Bilanzgewinn
	ActuarialReserve  float64 // Deckungsrückstellung
	DeclaredBonus     float64 // gebundene RfB
	TerminalBonusFund float64 // Schlussüberschussanteilfonds
	FreeRfB           float64 // freie RfB
	AccumulatedBonus  float64 // Verbindlichkeiten gegenüber Versicherungsnehmern (Ansammlungsguthaben)
}

// Assets is the sum of the assets (Aktiva).
func (b *BalanceSheet) Assets() float64 { return b.Investments() + b.Receivables + b.Other }

// Investments is the sum of the Kapitalanlagen.
func (b *BalanceSheet) Investments() float64 { return b.Equities + b.Bonds + b.HeldBonds + b.Property }

// Liabilities is the sum of capital and liabilities (Passiva).
func (b *BalanceSheet) Liabilities() float64 {
	return b.Capital + b.Profit + b.ActuarialReserve + b.rfb() + b.AccumulatedBonus
}

func (b *BalanceSheet) rfb() float64 { return b.DeclaredBonus + b.TerminalBonusFund + b.FreeRfB }

// ProfitAndLoss is the simplified GuV (the paper, Table 2). Bonuses are paid out of the RfB and the accumulated
// bonus, and so are no benefits here.
type ProfitAndLoss struct {
	Premiums        float64 // Beiträge
	PremiumsFromRfB float64 // Beiträge aus RfB: the bonus that is moved to the accumulated bonus
	Coupons         float64 // Erträge aus Kapitalanlagen
	WriteUps        float64 // Erträge aus Zuschreibungen
	DisposalGains   float64 // Erträge aus dem Abgang von Kapitalanlagen
	OtherIncome     float64 // sonstige vt. Erträge: growth of the receivables, lapse fees on the accumulated bonus

	Benefits       float64 // Leistungen, as guaranteed
	ReserveChange  float64 // Veränderung der Deckungsrückstellung; above 0 if it grows
	RfBAllocation  float64 // Aufwendungen für RfB; below 0 if the RfB covers a loss
	Acquisition    float64 // Abschlusskosten
	Administration float64 // Verwaltungskosten
	WriteDowns     float64 // Abschreibungen auf Kapitalanlagen
	DisposalLosses float64 // Verluste aus dem Abgang von Kapitalanlagen
	// sonstige vt. Aufwendungen: bonus and interest on the accumulated bonus, fall of the receivables
	OtherExpenses float64

	// The paper has none of these.

	Derivatives     float64 // their result, an income with either sign
	Defaults        float64 // the expected ones
	InterestReserve float64 // Zuführung Zinszusatzreserve, beside ReserveChange; below 0 for a release
}

// InvestmentResult is the Kapitalanlageergebnis.
func (p *ProfitAndLoss) InvestmentResult() float64 {
	return p.Coupons + p.Derivatives + p.WriteUps + p.DisposalGains - p.Defaults - p.WriteDowns - p.DisposalLosses
}

// Income is the sum of the credit side (Haben).
func (p *ProfitAndLoss) Income() float64 {
	return p.Premiums + p.PremiumsFromRfB + p.Coupons + p.WriteUps + p.DisposalGains + p.OtherIncome + p.Derivatives
}

// Expenses is the sum of the debit side (Soll).
func (p *ProfitAndLoss) Expenses() float64 {
	return p.Benefits + p.ReserveChange + p.RfBAllocation + p.Acquisition + p.Administration + p.WriteDowns +
		p.DisposalLosses + p.OtherExpenses + p.Defaults + p.InterestReserve
}

// Accounts is the books of one year.
type Accounts struct {
	BalanceSheet   BalanceSheet
	ProfitAndLoss  ProfitAndLoss
	HiddenReserves float64 // stille Reserven at the year end
}

func (a *Accounts) items() [31]*float64 {
	b, p := &a.BalanceSheet, &a.ProfitAndLoss
	return [...]*float64{
		&b.Equities, &b.Bonds, &b.Receivables, &b.Other, &b.Capital, &b.Profit, &b.ActuarialReserve, &b.DeclaredBonus,
		&b.TerminalBonusFund, &b.FreeRfB, &b.AccumulatedBonus,
		&p.Premiums, &p.PremiumsFromRfB, &p.Coupons, &p.WriteUps, &p.DisposalGains, &p.OtherIncome, &p.Benefits,
		&p.ReserveChange, &p.RfBAllocation, &p.Acquisition, &p.Administration, &p.WriteDowns, &p.DisposalLosses,
		&p.OtherExpenses, &a.HiddenReserves, &b.HeldBonds, &b.Property, &p.Derivatives, &p.Defaults, &p.InterestReserve,
	}
}

// post books a signed amount as an income or as an expense.
func post(amount float64, income, expense *float64) {
	*income += max(0, amount)
	*expense += max(0, -amount)
}

// sheet is the liabilities of the balance sheet after a closing.
func (c *company) sheet(actuarialReserve float64) BalanceSheet {
	return BalanceSheet{
		Capital: c.capital, Profit: c.profit, ActuarialReserve: actuarialReserve, DeclaredBonus: c.declared,
		TerminalBonusFund: c.fund, FreeRfB: c.freeRfB, AccumulatedBonus: c.accumulated,
	}
}

// bookContracts books all that does not come from the investments, once the balance sheet is drawn up. It takes the
// bonus that the year credited to the accumulated bonus, and the bonuses that it paid out.
func (a *Accounts) bookContracts(
	last *BalanceSheet, y *contractYear, credited float64, paid bonuses, guaranteedRate float64,
) {
	p, sheet := &a.ProfitAndLoss, &a.BalanceSheet
	p.Premiums, p.Benefits, p.Acquisition, p.Administration = y.premiums, y.benefits, y.acquisition, y.administration
	p.PremiumsFromRfB, p.InterestReserve = credited, y.interestReserve
	p.ReserveChange = y.reserve - last.ActuarialReserve - y.interestReserve
	p.RfBAllocation = sheet.rfb() - last.rfb() + credited + paid.terminal
	p.OtherExpenses = credited + guaranteedRate*last.AccumulatedBonus
	// the lapse fees
	p.OtherIncome = last.AccumulatedBonus + p.OtherExpenses - paid.accumulated - sheet.AccumulatedBonus
	post(y.receivables-last.Receivables, &p.OtherIncome, &p.OtherExpenses)
}
