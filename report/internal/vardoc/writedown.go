package vardoc

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/insurervar"
)

// listedPositions is the number of positions in the document; the JSON has them all.
const listedPositions = 10

func (w writer) writeDowns() {
	all := w.r.WriteDowns
	if len(all.Positions) == 0 {
		w.Say("var.nothing_exposed")
		return
	}
	hit := slices.DeleteFunc(slices.Clone(all.Positions), func(p insurervar.PositionPotential) bool {
		return p.WriteDown < 0.005
	})
	args := wording.Args{
		"amount": w.money(all.Total.WriteDown), "book": w.money(all.Total.Book), "count": w.Count(len(hit)),
		"all": w.Count(len(all.Positions)),
	}
	finding := wording.Key("var.potential")
	if len(hit) == 0 {
		finding = "var.no_potential"
	}
	w.Paragraph(w.Rich(finding, w.args, args), w.Rich("var.potential_method"))

	columns := []wording.Key{"var.book", "var.market", "var.fall", "var.write_down"}
	cells := func(p insurervar.Potential) []string {
		return []string{w.amount(p.Book), w.amount(p.Market), w.amount(p.Fall), w.amount(p.WriteDown)}
	}
	t := w.Table("var.by_class").Texts("model_assets.asset").Numbers(columns...)
	for _, c := range all.Classes {
		t.Line(doc.Normal, "class."+wording.Key(c.Class), cells(c.Potential)...)
	}
	t.Line(doc.Total, "common.total", cells(all.Total)...)
	t.Done(w.Rich("var.by_class_note"))
	if len(hit) == 0 {
		return
	}

	slices.SortStableFunc(hit, func(a, b insurervar.PositionPotential) int {
		return cmp.Compare(b.WriteDown, a.WriteDown)
	})
	t = w.Table("var.by_position").Texts("var.id", "var.name").Numbers(columns...)
	for _, p := range hit[:min(len(hit), listedPositions)] {
		t.Row(append([]string{p.ID, p.Name}, cells(p.Potential)...)...)
	}
	t.Done(w.Rich("var.by_position_note"))
}
