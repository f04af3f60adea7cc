// Package outlook is the section on the ability to hold (Haltefähigkeit): how fast the hidden losses melt, and whether
// income and maturities pay the company's own plan. It is a table of contractual payments at today's rates, models no
// liabilities, and never changes the verdict. docs/outlook-and-prudence.md describes the method.
package outlook

import (
	"cmp"
	"context"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/section"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Name is the section's key in ergebnis.json.
const Name = "outlook"

// Section is the ability to hold.
var Section = section.Section{
	Name:      Name,
	Rule:      rule.Outlook,
	Theme:     stresstest.LiquidityTheme,
	Additions: layout.Additions{Sheets: []*layout.Sheet{PlanSheet}},
	Read:      read,
	Restore:   section.Stored[Figures],
}

func read(in section.Inputs) section.Compute {
	plan := readPlan(in.Facts.Sheets[PlanSheet.Name], in.Book, in.Log)
	return func(_ context.Context, result *stresstest.Result) (section.Output, error) {
		p := project(result)
		p.doubtMissingTerms(in.Facts, in.Log)
		return section.Output{Figures: p.figures(plan), Sheets: []part.Sheet{p.sheet()}}, nil
	}
}

func (p *projection) doubtMissingTerms(cells *facts.Facts, log *diag.Log) {
	var first *stresstest.Part
	var count int
	var amount float64
	for i := range p.papers {
		if each := &p.papers[i]; each.basis == noTerm && each.book > 0 {
			first = cmp.Or(first, each.part)
			count++
			amount += each.book
		}
	}
	if count > 0 {
		log.Doubt(cells.CellOf(first.Security, layout.Maturity), "papers_without_term", amount,
			diag.Count("count", count), diag.Text("name", cmp.Or(first.Security.Name, first.Position.ID)))
	}
}
