package holdings

import (
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// format is the kind of a holdings file, as the phrase by which check names it.
type format = wording.Key

const (
	ownColumns   format = "reading.own_columns"
	tripartite   format = "reading.tripartite"
	providerList format = "reading.provider_list"
)

// shape is a kind of table that holdings stand in.
type shape struct {
	*security.Shape
	format   format // of a holdings file
	weighed  bool   // it lists weights beside the market values, which can stand in for them
	ordinary bool   // it is a holdings file but no Tripartite Template, and the rule OrdinaryFundLists applies
}

// sheetShape is that of the sheet Fondsdurchschau.
var sheetShape = &shape{Shape: security.HoldingShape}

func isTemplate(list *table.List) bool { return list.Coded(layout.CIC) }

// isWeighed tells a list whose market values weight the parts, although it has weights too. Our own Anteil would win.
func isWeighed(list *table.List) bool {
	return list.Has(layout.HoldingValue) && list.Has(layout.HoldingShare) && list.Fallback(layout.HoldingShare)
}

// shapeOf tells the kind of a holdings file by its headers.
func (r *reader) shapeOf(list *table.List) *shape {
	byOurName := func(field *layout.Field) bool {
		return strings.HasPrefix(layout.Fold(list.Header(field)), layout.Fold(field.Name)) && !list.Fallback(field)
	}
	hasOurColumns := list.Has(layout.IssuerKind) || list.Has(layout.CIC) ||
		byOurName(layout.HoldingValue) || byOurName(layout.HoldingShare)
	hasProvidersColumns := list.Has(layout.Sector) || !r.Method.First() && list.Fallback(layout.HoldingShare)

	in := &shape{format: ownColumns, weighed: isWeighed(list), Shape: &security.Shape{
		Duration: layout.ListedDuration, Nominal: layout.HoldingNominal, Exposure: layout.ListedExposure, InFund: true,
	}}
	switch {
	case isTemplate(list):
		in.format, in.Template = tripartite, r.Method.Has(rule.FullTripartite)
	case hasProvidersColumns && !hasOurColumns:
		in.format, in.FromProvider, in.AsDownloaded = providerList, true, !r.Method.First()
	}
	in.ordinary = in.format != tripartite && r.Method.Has(rule.OrdinaryFundLists)
	return in
}
