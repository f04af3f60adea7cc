package holdings

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// partsOf is the class of what a fund holds, as far as its own class tells. The parts of any other are of its own
// class.
var partsOf = map[stresstest.Class]stresstest.Class{
	stresstest.EquityFund:       stresstest.Shares,
	stresstest.BondFund:         stresstest.Bonds,
	stresstest.PropertyFund:     stresstest.RealEstate,
	stresstest.MixedFund:        stresstest.Alternatives,
	stresstest.Derivatives:      stresstest.Alternatives,
	stresstest.ForwardPurchases: stresstest.Bonds,
}

func classless(list *table.List) bool { return !list.Has(layout.Class) && !list.Has(layout.CIC) }

// classCell is the cell that names a row's class: its Anlageklasse, or in a list without that its type of security.
func classCell(record table.Record) (cell table.Value, isType bool) {
	if record.Has(layout.Class) || record.Has(layout.CIC) {
		return record.Get(layout.Class), false
	}
	return record.Get(layout.SecurityType), true
}

// readListedClass applies the sheet Regeln to a row of a holdings file, and begins the row's security with its class.
func (r *reader) readListedClass(row *holdingRow, of holder) security.Row {
	var inferred stresstest.Class
	if cell, isType := classCell(row.record); isType {
		inferred = cmp.Or(r.ReadWord(cell, row.in.Shape, true).Class, of.partsClass())
		if r.isUnknownClass(row) {
			inferred = stresstest.Alternatives
		}
	}
	row.record = r.rules.Apply(row.record, row.in.Shape, inferred)

	cell, isType := classCell(row.record)
	switch {
	case r.isUnknownClass(row):
		row.unknownClass = true
		return security.Row{Security: stresstest.Security{Class: stresstest.Alternatives}}
	case !isType:
		return r.ReadClass(row.record, row.in.Shape)
	case row.in.ordinary && !security.BearsCredit(of.partsClass()):
		row.fallback = stresstest.Alternatives
	}
	return r.inferClass(cell, row.in, of)
}

// isUnknownClass tells whether a row of an ordinary list names a class that is not known, and has no CIC either.
func (r *reader) isUnknownClass(row *holdingRow) bool {
	if !row.in.ordinary || !row.record.Get(layout.CIC).Empty() {
		return false
	}
	cell, isType := classCell(row.record)
	word := r.ReadWord(cell, row.in.Shape, true)
	// No part of a fund is a forward purchase. Only a column that method 2 read too may refuse the file for that.
	return word.Unknown != nil || isType && word.Class == stresstest.ForwardPurchases
}

func (h holder) partsClass() stresstest.Class {
	if class, differs := partsOf[h.class]; differs {
		return class
	}
	return h.class
}

// inferClass is for a list without classes. A known type of security counts, and else the fund's own class.
func (r *reader) inferClass(cell table.Value, in *shape, of holder) (s security.Row) {
	if word := r.ReadWord(cell, in.Shape, true); word.Class != "" {
		s.Word, s.Class, s.IssuerKind, s.Derivative = word, word.Class, word.Issuer, word.Derivative
		return s
	}
	s.Class = of.partsClass()
	if s.Class != "" {
		cell.Note("class_of_fund", of.id, diag.Text("class", layout.Classes.Name(s.Class)))
	}
	return s
}

// findTypeColumn looks for the classes of a list that has no column for them. Providers put them under many headers,
// such as Type or Gattung, and use the same headers for other things. So the contents decide.
func (r *reader) findTypeColumn(list *table.List) {
	header := list.Header(layout.SecurityType)
	list.Drop(layout.SecurityType)
	var best, headed *table.UnreadColumn
	most := 0
	for _, c := range list.Unread() {
		known, plain := r.countClasses(c.Texts)
		if c.Header == header || header == "" && typeHeader.MatchString(layout.Fold(c.Header)) {
			headed = cmp.Or(headed, &c)
		} else if plain == 0 || known < 2 || 2*known < len(c.Texts) {
			continue // the kinds of issuer and the sectors share some words with the classes
		}
		if known > most {
			best, most = &c, known
		}
	}
	switch {
	case best != nil:
		list.Adopt(best.Index, layout.SecurityType)
	case headed == nil || slices.ContainsFunc(headed.Texts, r.isOtherType):
	case !list.Has(layout.Name) && layout.Fold(header) == "gattung": // a custodian's word for the single security
		list.Adopt(headed.Index, layout.Name)
	case len(headed.Texts) <= mostClasses:
		list.Adopt(headed.Index, layout.SecurityType)
	}
}

// typeHeader matches the folded headers that may stand above other things than classes, such as Long and Short. The
// layout leaves them unread, so that such a column is looked at like any other.
var typeHeader = regexp.MustCompile(`^(holding|investment|position|positions)?(type?|tipo)$`)

// mostClasses is more than any list has. A column with more words, none of them known, holds something else.
const mostClasses = 20

// countClasses counts the texts that name the class of a fund's part, and those of them that a position could have too.
func (r *reader) countClasses(texts []string) (known, plain int) {
	for _, text := range texts {
		if r.FindClass(text, true).Unknown == nil {
			known++
		}
		if r.FindClass(text, false).Unknown == nil {
			plain++
		}
	}
	return known, plain
}

// isOtherType tells the words of a column Type that is about the coupon or the side.
func (r *reader) isOtherType(text string) bool {
	_, isRate := layout.Floating.In(r.Method).Find(text)
	return isRate || strings.EqualFold(text, "long") || strings.EqualFold(text, "short")
}
