package holdings

import (
	"regexp"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// namesNoIssuerKind tells whether only the sector or the class of a row can tell what kind of issuer it has.
func namesNoIssuerKind(record table.Record, in *shape) bool {
	return in.AsDownloaded || in.ordinary && record.Get(layout.IssuerKind).Empty() && record.Get(layout.CIC).Empty()
}

// readListedIssuer takes the kind of issuer from the sector, and tells whether it has settled the country too.
// A state's debt without a known country counts as a company's.
func (r *reader) readListedIssuer(record table.Record, in *shape, s *security.Row) bool {
	if !security.BearsCredit(s.Class) {
		return false
	}
	cell := record.Get(layout.Country)
	country := security.ReadCode(cell, typed.Countries(r.Method), "")
	if s.Word.Issuer == "" && record.Get(layout.IssuerKind).Empty() {
		parse := r.issuerOfSector
		if in.ordinary {
			parse = r.issuerWithinSector
		}
		if kind, _ := table.Parse(record.Get(layout.Sector), parse); kind != "" {
			s.IssuerKind = kind
		}
	}
	if !country.Known && country.Text != "" {
		if _, above := layout.SupranationalSectors.In(r.Method).Find(country.Text); above {
			if in.ordinary && s.IssuerKind == stresstest.StateIssuer {
				s.IssuerKind = stresstest.Supranational
			}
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

// issuerOfSector knows the sectors that name only states, or only supranational issuers. It never fails.
func (r *reader) issuerOfSector(sector string) (stresstest.IssuerKind, error) {
	if _, state := layout.StateSectors.In(r.Method).Find(sector); state {
		return stresstest.StateIssuer, nil
	}
	if _, above := layout.SupranationalSectors.In(r.Method).Find(sector); above {
		return stresstest.Supranational, nil
	}
	return "", nil
}

var (
	// sectorJoint parts the members of "Sovereigns & Agencies", and the levels of "Government Related - Sovereign".
	sectorJoint = regexp.MustCompile(`(?i)[/&+,;:|()]| [-–] | (und|and|oder|or) `)
	stateWord   = regexp.MustCompile(`(?i)\b(treasur(y|ies)|sovereigns?|governments?|govts?|govies|gilts?|` +
		`(zentral)?staat(en)?|zentralregierung(en)?|(staats|bundes|schatz)(anleihen?|papiere?|titel|wertpapiere?))\b`)
	// nearStateWord marks the issuers that are only close to a state, as in "Government-Related".
	nearStateWord = regexp.MustCompile(`(?i)\b(quasi|semi|sub|non|not|ex|nicht|ohne|related|local|regional|` +
		`municipal|provincial|guaranteed|garantierte?|owned|sponsored|backed|agenc(y|ies)|mortgages?|services)\b`)
	companyWord = regexp.MustCompile(`(?i)\b(corporates?|unternehmen(sanleihen?)?)\b`)
)

// issuerWithinSector is issuerOfSector for a sector that may name states among others, or with a region.
func (r *reader) issuerWithinSector(sector string) (stresstest.IssuerKind, error) {
	if companyWord.MatchString(sector) {
		return "", nil
	}
	for _, member := range sectorJoint.Split(sector, -1) {
		kind, _ := r.issuerOfSector(member)
		if kind == stresstest.StateIssuer || stateWord.MatchString(member) && !nearStateWord.MatchString(member) {
			return stresstest.StateIssuer, nil
		}
	}
	return r.issuerOfSector(sector)
}
