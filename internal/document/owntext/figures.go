package owntext

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Figures are the values that a text can name, written as the report writes them.
type Figures struct {
	*compose.Builder
	Run     *record.Head // of this release
	Company *stresstest.Company
}

// figure has a German and an English name.
type figure struct {
	name, english string
	write         func(Figures) string
}

var figures = []figure{
	{"Stichtag", "Reporting date", func(f Figures) string { return f.Date(f.Run.AsOf.Time()) }},
	{"Bilanzstichtag", "Year end", func(f Figures) string { return f.Date(f.Run.TargetDate.Time()) }},
	{"Ergebnis", "Verdict", func(f Figures) string { return f.Text("named_verdict." + wording.Key(f.Run.Verdict)) }},
	{"Überdeckung", "Surplus", func(f Figures) string { return f.euros(f.Run.Scenarios.Base.Surplus) }},
	{"Unterdeckung", "Shortfall", func(f Figures) string { return f.euros(-f.Run.Scenarios.Base.Surplus) }},
	{"Überdeckung mit Gedächtnis", "Surplus with memory",
		func(f Figures) string { return f.euros(f.Run.Scenarios.Memory.Surplus) }},
	{"Ist", "Available", func(f Figures) string { return f.euros(f.Run.Scenarios.Base.Available) }},
	{"Soll", "Required", func(f Figures) string { return f.euros(f.Run.Scenarios.Base.Required) }},
	{"Verlust", "Loss", func(f Figures) string { return f.euros(f.Run.Scenarios.Base.Loss.Total) }},
	{"Eigenmittel", "Own funds", func(f Figures) string { return f.euros(f.Run.CoverToday.OwnFunds) }},
	{"Solvabilitätsspanne", "Solvency margin", func(f Figures) string { return f.euros(f.Run.CoverToday.Margin) }},
	{"Stille Lasten", "Hidden losses", func(f Figures) string {
		return f.atLeast(f.Run.HiddenLosses.Today, f.Run.HiddenLosses.WithoutMarketValue > 0)
	}},
	{"Stille Lasten nach Stress", "Stressed hidden losses",
		func(f Figures) string { return f.atLeast(f.Run.HiddenLosses.Stressed, f.Run.HiddenLosses.AtLeast) }},
	{"Zinszusatzreserve", "Additional interest reserve",
		func(f Figures) string { return f.Money(f.Company.InterestReserve) }},
	{"Tragbares Storno", "Bearable lapse", func(f Figures) string { return f.bearable(f.Run.Liquidity.BearableLapse) }},
	{"Tragbarer Aktienrückgang", "Bearable equity fall", Figures.bearableFall},
}

// Names lists the figures by their German names, in braces.
func Names() []string {
	names := make([]string, len(figures))
	for i, f := range figures {
		names[i] = "{" + f.name + "}"
	}
	return names
}

func figureNamed(inBraces string) (figure, bool) {
	name := folded(inBraces)
	for _, f := range figures {
		if name == folded(f.name) || name == folded(f.english) {
			return f, true
		}
	}
	return figure{}, false
}

// Fill puts the figures in place of their names. Other braces stay as they are.
func (f Figures) Fill(text string) string {
	return braces.ReplaceAllStringFunc(text, func(name string) string {
		if named, known := figureNamed(name); known {
			return named.write(f)
		}
		return name
	})
}

func (f Figures) euros(amount record.Euro) string { return f.Money(float64(amount)) }

func (f Figures) atLeast(amount record.Euro, dataIsMissing bool) string {
	if dataIsMissing {
		return f.Text("named_figure.at_least", wording.Args{"amount": f.euros(amount)})
	}
	return f.euros(amount)
}

func (f Figures) bearable(share *float64) string {
	if share == nil {
		return f.Text("named_figure.unknown")
	}
	return f.Lapse(*share)
}

// bearableFall is 0 if the test fails even without a fall, and 100 % if no fall makes it fail.
func (f Figures) bearableFall() string {
	switch limit := f.Run.Reverse; {
	case limit.WithoutEquity < 0:
		return f.bearable(new(0.0))
	case limit.Equity == nil:
		return f.bearable(new(1.0))
	default:
		return f.bearable(limit.Equity)
	}
}
