package holdings

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// partsOf is the class of what a fund holds, as far as its own class tells. The parts of any other are of its own
// class.
var partsOf = map[stresstest.Class]stresstest.Class{
	stresstest.EquityFund: stresstest.Shares, stresstest.BondFund: stresstest.Bonds,
	stresstest.PropertyFund: stresstest.RealEstate,
	stresstest.MixedFund:    stresstest.Alternatives, stresstest.Derivatives: stresstest.Alternatives,
	stresstest.ForwardPurchases: stresstest.Bonds,
}

// inferClass is readClass for a list without classes. A known type of security counts, and else the fund's own class.
func (r *reader) inferClass(record table.Record, in *shape, id string, fund stresstest.Class) (s security.Row) {
	cell := record.Get(layout.SecurityType)
	if word := r.ReadWord(cell, in.Shape, true); word.Class != "" {
		s.Word, s.Class, s.IssuerKind, s.Derivative = word, word.Class, word.Issuer, word.Derivative
		return s
	}
	if s.Class = partsOf[fund]; s.Class == "" {
		s.Class = fund
	}
	if s.Class != "" {
		cell.Note("class_of_fund", id, diag.Text("class", layout.Classes.Name(s.Class)))
	}
	return s
}

// readListedIssuer takes the kind of issuer from the sector, and tells whether it has settled the country too.
// A state's debt without a known country counts as a company's.
func (r *reader) readListedIssuer(record table.Record, s *security.Row) bool {
	if !security.BearsCredit(s.Class) {
		return false
	}
	cell := record.Get(layout.Country)
	country := security.ReadCode(cell, typed.Country, "")
	if s.Word.Issuer == "" {
		if kind, _ := table.Parse(record.Get(layout.Sector), issuerOfSector); kind != "" {
			s.IssuerKind = kind
		}
	}
	if !country.Known && country.Text != "" {
		if _, above := layout.SupranationalSectors.Find(country.Text); above {
			return true
		}
	}
	if s.IssuerKind != stresstest.StateIssuer || country.Known || country.Text == "XA" {
		return false
	}
	if iso, known := typed.Country(s.ISIN[:min(2, len(s.ISIN))]); known && iso != "EU" {
		s.Country = iso
		r.MarkForeignDebt(record, &s.Security)
	} else {
		s.IssuerKind, s.Country = stresstest.CorporateIssuer, country.Text
		cell.Note("state_without_country", security.NameOf(&s.Security))
	}
	return true
}

func issuerOfSector(sector string) (stresstest.IssuerKind, error) {
	if _, state := layout.StateSectors.Find(sector); state {
		return stresstest.StateIssuer, nil
	}
	if _, above := layout.SupranationalSectors.Find(sector); above {
		return stresstest.Supranational, nil
	}
	return "", nil
}

// settleList settles what only a whole list can tell. The weights are those listed beside the market values, if any.
func (r *reader) settleList(f *fund, list *table.List, weights []stresstest.Optional) {
	switch in := f.rows[0].in; {
	case in.weighed:
		r.compareWeights(f, list.Place(), weights)
	case f.byShare && list.Fallback(layout.HoldingShare) && !f.faulty:
		scaleWeights(f, list.Place())
	}
	if f.rows[0].in.AsDownloaded {
		r.settleWords(f, list.Has(layout.Sector) && f.rows[0].in.weighed)
		dropConvertedPrices(f)
	}
}

// settleWords lets a stray word pass that stands for little of the fund. In an ETF's full list, property is listed
// shares.
func (r *reader) settleWords(f *fund, full bool) {
	const little = 0.01
	var unknown, gross float64
	refused := map[string]bool{}
	for i := range f.holdings {
		if gross += math.Abs(f.holdings[i].Weight); f.holdings[i].Class == "" {
			unknown += math.Abs(f.holdings[i].Weight)
		}
	}
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		if h.Class != "" && (!full || h.Class.Nature().Group != stresstest.PropertyGroup) {
			continue
		}
		cell := row.record.Get(layout.Class)
		switch word := r.ReadWord(cell, row.in.Shape, true); {
		case word.Unknown != nil && unknown > little*gross:
			if !refused[cell.Text()] {
				cell.Fail(word.Unknown)
			}
			f.faulty, refused[cell.Text()] = true, true
		case word.Unknown != nil:
			h.Class = stresstest.Alternatives
			cell.Note("class_stray", cell.Text())
		case word.Class != "" && !word.Own:
			h.Class = stresstest.Shares
			cell.Note("property_as_shares", cell.Text())
		}
	}
}

// dropConvertedPrices finds a list that gives all prices in the fund's currency, as iShares does. Only those of the
// papers in that currency are per cent of the nominal value. It is taken to be the currency of most of the bonds.
func dropConvertedPrices(f *fund) {
	byCurrency, main := map[string]float64{}, ""
	for i := range f.holdings {
		if h := &f.holdings[i]; f.rows[i].Price > 0 {
			if byCurrency[h.Currency] += h.Weight; byCurrency[h.Currency] > byCurrency[main] {
				main = h.Currency
			}
		}
	}
	for i := 0; i < len(f.holdings) && len(byCurrency) > 1; i++ {
		if row := &f.rows[i]; row.Price > 0 && f.holdings[i].Currency != main {
			const accrued = 0.1 // at most, of the nominal value
			nominal, value := row.record.Get(layout.HoldingNominal).Number().Value,
				row.record.Get(layout.HoldingValue).Number().Value
			if nominal > 0 && math.Abs(value/nominal/row.Price-1) < accrued {
				row.Terms = security.Terms{}
			}
		}
	}
}
