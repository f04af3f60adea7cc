package book

import (
	"strings"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// classWord is what a word in the column Anlageklasse says.
type classWord struct {
	layout.Issue
	derivative bool
	own        bool  // it is one of the company's own names
	unknown    error // why it says nothing
}

func (r *reader) findClass(text string, inFund bool) classWord {
	word, own := r.House.Class(text)
	classes := layout.Classes.In(r.Method)
	for _, word := range []string{word, layout.Unnumbered(word)} {
		if class, known := classes.Find(word); known {
			_, future := layout.Futures.Find(word)
			return classWord{Issue: layout.Issue{Class: class}, derivative: future ||
				class == stresstest.Derivatives, own: own}
		}
		issue, known := layout.Issues.In(r.Method).Find(word)
		if !known && inFund && !r.Method.First() {
			issue, known = layout.FundParts.Find(word)
		}
		if known {
			return classWord{Issue: issue, derivative: issue.Class == stresstest.Derivatives, own: own}
		}
		if _, vague := layout.VagueClasses.Find(word); vague {
			return classWord{unknown: diag.New("class_ambiguous")}
		}
	}
	if name, near := nearest.Among(text, classes.Names); near {
		return classWord{unknown: diag.New("class_misspelt", named(name))}
	}
	return classWord{unknown: diag.New("class_unknown", diag.Text("names", strings.Join(classes.Names, ", ")))}
}

// readWord leaves an unknown word to the caller if it is patient. Else that is an error.
func (r *reader) readWord(cell table.Value, in *shape, patient bool) classWord {
	word, _ := table.Parse(cell, func(text string) (classWord, error) {
		word := r.findClass(text, in.inFund)
		if patient {
			return word, nil
		}
		return word, word.unknown
	})
	return word
}

func parseCIC(text string) (typed.CIC, error) {
	if text == "9" { // 09, which Excel took for a number
		text = "09"
	}
	return typed.ParseCIC(text)
}

// readClass begins a security with what its Anlageklasse and its CIC say.
func (r *reader) readClass(record table.Record, in *shape) (s security) {
	class, code := record.Get(layout.Class), record.Get(layout.CIC)
	if class.Empty() && code.Empty() {
		if record.Has(layout.Class) {
			class.Require("advice_class")
		} else if record.Has(layout.CIC) {
			code.Require("advice_cic")
		}
		return s
	}
	s.word = r.readWord(class, in, in.patient)
	s.Class, s.IssuerKind, s.Derivative = s.word.Class, s.word.Issuer, s.word.derivative
	cic, given := table.Parse(code, parseCIC)
	derivative := cic.Class == stresstest.Derivatives
	if r.Method.First() {
		cic = firstCIC(cic)
	}
	if s.byCIC = class.Empty(); s.byCIC || derivative && s.Class == stresstest.Cash {
		s.Class, s.Derivative = cic.Class, derivative
	}
	if !given || s.Class == "" {
		return s
	}
	if s.IssuerKind == "" {
		s.IssuerKind = cic.Issuer
	}
	if s.Structured = cic.Structured; s.Derivative {
		s.Follows, s.Option = cic.Follows, cic.Option
	}
	risk := s.Class.Nature().Risk
	if risk != cic.Class.Nature().Risk && risk != stresstest.LeftOut && s.Class != stresstest.MixedFund &&
		s.Class != stresstest.ForwardPurchases {
		code.Note("cic_differs", code.Text())
	}
	return s
}

func isFixedIncome(class stresstest.Class) bool {
	return class.Nature().Group == stresstest.FixedIncomeGroup
}

// bearsCredit is true of fixed income and of forward purchases.
func bearsCredit(class stresstest.Class) bool { return class.Nature().Risk.BearsCredit() }

// isPaper tells whether a class is one of claims that have a nominal value and a maturity of their own.
func isPaper(class stresstest.Class) bool { return class != stresstest.BondFund && bearsCredit(class) }
