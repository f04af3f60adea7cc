package table

import (
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// Learn takes the names of the sheet Zuordnung. A row without a Bedeutung says nothing.
func (h House) Learn(list *List) {
	if list == nil || list.Faulty {
		return
	}
	for record := range list.Records() {
		own, meant := record.Get(layout.OwnName), record.Get(layout.Meaning)
		if meant.Empty() {
			h.open[record.Get(layout.Suggestion).cell.Text] = own.cell.String()
		}
		if meant.Empty() || !record.Get(layout.Area).Require("house_name_area") {
			continue
		}
		area, known := Parse(record.Get(layout.Area), parseArea)
		if own.cell.String() == "" {
			own.Require("house_name_own")
			continue
		}
		if target := meant.Text(); known && target != "" && area.allows(meant) {
			h.learn(area.name, own, target)
		}
	}
}

func (h House) learn(area string, own Value, target string) {
	if h.sheet[area] == nil {
		h.sheet[area] = map[string]string{}
	}
	names, name := h.sheet[area], own.cell.String()
	if other, twice := names[houseKey(name)]; twice && layout.Fold(other) != layout.Fold(target) {
		own.Fail(diag.New("house_twice", diag.Text("other", Shorten(other))))
		return
	}
	names[houseKey(name)] = target
	if other, twice := names[unpadded(name)]; twice && other != target {
		target = "" // 01 and 1 are two codes
	}
	names[unpadded(name)] = target
}

// area is a Bereich of Zuordnung.
type area struct {
	name  string
	field *layout.Field // whose values are meant; nil for columns and labels
}

func parseArea(text string) (area, error) {
	if name, known := layout.Areas.Find(text); known {
		return area{name: name}, nil
	}
	if field := layout.ListedField(text); field != nil {
		return area{field.Name, field}, nil
	}
	return area{}, diag.New("cell_unknown", diag.Cause("advice",
		Suggest(text, layout.Area.Choices, oneOf("house_areas", layout.Area.Choices))))
}

// allows records an error if a Bedeutung does not exist in the area.
func (a area) allows(meant Value) bool {
	target := meant.Text()
	var advice error
	switch {
	case a.field == nil && !isColumn(target):
		advice = Suggest(target, columnNames(), diag.New("house_see_guide"))
	case a.field != nil && len(a.field.Choices) > 0:
		if _, known := a.field.Choice(target); !known {
			advice = Suggest(target, a.field.Choices, oneOf("house_areas", a.field.Choices))
		}
	}
	if advice != nil {
		meant.Fail(diag.New("cell_unknown", diag.Cause("advice", advice)))
	}
	return advice == nil
}
