package security

import (
	"cmp"
	"strings"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// ClassWord is what a word in the column Anlageklasse says.
type ClassWord struct {
	layout.Issue
	Derivative bool
	Own        bool  // it is one of the company's own names
	Unknown    error // why it says nothing
}

// FindClass tells what a word says, be it one of ours or one of the company's own.
func (r *Reader) FindClass(text string, inFund bool) ClassWord {
	word, own := r.House.Class(text)
	classes := layout.Classes.In(r.Method)
	for _, word := range []string{word, layout.Unnumbered(word)} {
		if class, known := classes.Find(word); known {
			_, future := layout.Futures.Find(word)
			return ClassWord{Issue: layout.Issue{Class: class}, Derivative: future ||
				class == stresstest.Derivatives, Own: own}
		}
		issue, known := layout.Issues.In(r.Method).Find(word)
		if !known && inFund && !r.Method.First() {
			issue, known = layout.FundParts.In(r.Method).Find(word)
		}
		if known {
			return ClassWord{Issue: issue, Derivative: issue.Class == stresstest.Derivatives, Own: own}
		}
		if _, vague := layout.VagueClasses.Find(word); vague {
			return ClassWord{Unknown: diag.New("class_ambiguous")}
		}
	}
	if name, near := nearest.Among(text, classes.Names); near {
		return ClassWord{Unknown: diag.New("class_misspelt", table.NameArg(name))}
	}
	return ClassWord{Unknown: diag.New("class_unknown", diag.Text("names", strings.Join(classes.Names, ", ")))}
}

// ReadWord reads a cell that names a class. An unknown word is an error, unless the caller is tolerant and looks at
// ClassWord.Unknown himself.
func (r *Reader) ReadWord(cell table.Value, in *Shape, tolerant bool) ClassWord {
	word, _ := table.Parse(cell, func(text string) (ClassWord, error) {
		word := r.FindClass(text, in.InFund)
		if tolerant {
			return word, nil
		}
		return word, word.Unknown
	})
	return word
}

func parseCIC(text string) (typed.CIC, error) {
	if text == "9" { // 09, which Excel took for a number
		text = "09"
	}
	return typed.ParseCIC(text)
}

// ReadClass begins a security with what its Anlageklasse and its CIC say.
func (r *Reader) ReadClass(record table.Record, in *Shape) (s Row) {
	class, code := record.Get(layout.Class), record.Get(layout.CIC)
	if class.Empty() && code.Empty() {
		if record.Has(layout.Class) {
			class.Require("advice_class")
		} else if record.Has(layout.CIC) {
			code.Require("advice_cic")
		}
		return s
	}
	s.Word = r.ReadWord(class, in, in.AsDownloaded)
	s.Class, s.IssuerKind, s.Derivative = s.Word.Class, s.Word.Issuer, s.Word.Derivative
	cic, given := table.Parse(code, parseCIC)
	derivative := cic.Class == stresstest.Derivatives
	if r.Method.First() {
		cic = firstCIC(cic)
	}
	s.ByCIC = class.Empty()
	if s.ByCIC || derivative && s.Class == stresstest.Cash {
		s.Class, s.Derivative = cic.Class, derivative
	}
	if !given || s.Class == "" {
		return s
	}
	if s.IssuerKind == "" {
		s.IssuerKind = cic.Issuer
	}
	s.Structured = cic.Structured
	if s.Derivative {
		s.Follows, s.Option = cic.Follows, cic.Option
	}
	risk := s.Class.Nature().Risk
	if risk != cic.Class.Nature().Risk && risk != stresstest.LeftOut && s.Class != stresstest.MixedFund &&
		s.Class != stresstest.ForwardPurchases {
		code.Note("cic_differs", code.Text())
	}
	return s
}

// peekKey is all that PeekClass depends on.
type peekKey struct {
	class, cic string
	inFund     bool
}

// PeekClass gives the class, the kind of issuer and a derivative's risk as ReadClass would, but records nothing.
func (r *Reader) PeekClass(record table.Record, in *Shape) Row {
	key := peekKey{record.Get(layout.Class).Shown(), record.Get(layout.CIC).Shown(), in.InFund}
	s, known := r.peeked[key]
	if known {
		return s
	}
	word := r.FindClass(key.class, in.InFund)
	cic, _ := parseCIC(r.House.Word(layout.CIC, key.cic))
	s.Class, s.IssuerKind, s.Follows = cmp.Or(word.Class, cic.Class), cmp.Or(word.Issuer, cic.Issuer), cic.Follows
	if r.peeked == nil {
		r.peeked = map[peekKey]Row{}
	}
	r.peeked[key] = s
	return s
}

// IsFixedIncome is true of bonds, loans, deposits and bond funds.
func IsFixedIncome(class stresstest.Class) bool {
	return class.Nature().Group == stresstest.FixedIncomeGroup
}

// BearsCredit is true of fixed income and of forward purchases.
func BearsCredit(class stresstest.Class) bool { return class.Nature().Risk.BearsCredit() }

// IsPaper tells whether a class is one of claims that have a nominal value and a maturity of their own.
func IsPaper(class stresstest.Class) bool { return class != stresstest.BondFund && BearsCredit(class) }
