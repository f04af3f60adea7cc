package vardoc

import (
	"fmt"
	"strings"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/insurervar"
)

func euros(amount insurervar.EUR) string { return locale.English.Number(float64(amount), 0) }

// Summary is the result for the terminal.
func Summary(r *insurervar.Result) string {
	var t assetdoc.Terminal
	method := "closed form"
	if r.Simulation != nil {
		method = fmt.Sprintf("Monte Carlo with %s paths", locale.English.Count(r.Model.Paths))
	}
	t.Line("Value at risk over one year in EUR: level %s, %s", locale.English.ShortPercent(r.Model.Level, 4), method)

	values := [][]string{{""}, {"Underwriting"}, {"Investment"}, {"Total"}}
	column := func(title string, v insurervar.Values) {
		for i, cell := range []string{title, euros(v.Underwriting), euros(v.Investment), euros(v.Total)} {
			values[i] = append(values[i], cell)
		}
	}
	column("VaR", r.VaR)
	if s := r.Simulation; s != nil {
		column("standard error", s.StandardError)
		column("if all normal", s.ClosedForm)
	}
	t.Table(values)
	t.Table(capitalRows(r))

	segments := [][]string{{"Segment", "expected profit", "RAC", "RORAC"}}
	for _, s := range r.Segments {
		segments = append(segments, []string{s.Name, euros(s.Profit), euros(s.RAC), rorac(locale.English, s.RORAC)})
	}
	t.Table(append(segments, []string{"Total", euros(-r.Mean.Total), euros(r.RAC), rorac(locale.English, r.RORAC)}))
	if r.Optimum != nil {
		t.Table(mixRows(r))
	}
	t.Allocation(r.Allocation)
	t.Line("")
	conclusions(&t, r)
	return t.String()
}

func capitalRows(r *insurervar.Result) [][]string {
	required := "none suffices"
	if r.RequiredCapital != nil {
		required = euros(*r.RequiredCapital)
	}
	rows := [][]string{
		{"Invested", euros(r.Invested)},
		{"Capital", euros(*r.Model.Capital)},
		{"Capital that equals its own VaR", required},
		{"Risk-adjusted capital (RAC)", euros(r.RAC)},
	}
	for _, v := range variantsOf(&r.Variants) {
		rows = append(rows, []string{v.terminal, euros(*v.amount)})
	}
	for _, p := range r.Pooling {
		rows = append(rows, []string{"Funds needed for each risk in " + p.Line, euros(p.Funds)})
	}
	if r.WriteDowns != nil {
		rows = append(rows, []string{"Write-down potential", euros(r.WriteDowns.Total.WriteDown)})
	}
	return rows
}

func mixRows(r *insurervar.Result) [][]string {
	o, title := r.Optimum, "best mix"
	if !o.Kept {
		title = "lowest VaR"
	}
	rows := [][]string{{"", "portfolio", title}}
	for _, a := range r.Model.Assets {
		rows = append(rows, []string{a.Name, assetdoc.Percent(a.Weight), assetdoc.Percent(o.Weights[a.Name])})
	}
	return append(rows,
		[]string{"Mean return", assetdoc.Percent(presentReturn(r)), assetdoc.Percent(o.Mean)},
		[]string{"Total VaR (limit " + euros(o.Limit) + ")", euros(r.VaR.Total), euros(o.VaR)})
}

func conclusions(t *assetdoc.Terminal, r *insurervar.Result) {
	if gap := *r.Model.Capital - r.RAC; gap >= 0 {
		t.Line("The capital covers the RAC.")
	} else {
		t.Line("The capital falls short of the RAC by EUR %s.", euros(-gap))
	}
	if tooClose(r) {
		t.Line("The two differ by less than two standard errors; raise paths to settle it.")
	}
	switch o := r.Optimum; {
	case o == nil:
	case !o.Kept:
		t.Line("No mix keeps the VaR limit.")
	case r.VaR.Total > o.Limit:
		t.Line("The portfolio exceeds the VaR limit.")
	}
	if re := r.Reinsurance; re != nil {
		t.Line("Without reinsurance the total VaR would be EUR %s.", euros(re.Gross))
		var dear []string
		for _, c := range re.Lines {
			if !c.Lowers {
				dear = append(dear, c.Line)
			}
		}
		if len(dear) > 0 {
			t.Line("The reinsurer's loading exceeds the relief in: %s.", strings.Join(dear, ", "))
		}
	}
}
