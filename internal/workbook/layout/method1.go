package layout

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"anlagerisiko/stresstest"
)

// method1.tsv is all that release 1.0.0 knew, and never changes. A line has a kind, a sheet or a vocabulary, the
// name of what is meant, and the folded words that mean it. So other files may gain names and move words freely,
// as long as each sheet, field, line and value keeps its first name among its names.
//
//go:embed method1.tsv
var firstNames string

type firstName struct {
	kind, within, means string
	words               []string
}

var firstByScope = sync.OnceValue(func() map[string][]firstName {
	all := map[string][]firstName{}
	for line := range strings.Lines(firstNames) {
		cells := strings.Split(line, "\t")
		all[cells[1]] = append(all[cells[1]], firstName{cells[0], cells[1], cells[2], strings.Fields(cells[3])})
	}
	return all
})

func init() {
	Units.freeze("Units")
	CompanyKinds.freeze("CompanyKinds")
	Classes.freeze("Classes")
	Issues.freeze("Issues")
	Futures.freeze("Futures")
	VagueClasses.freeze("VagueClasses")
	StateSectors.freeze("StateSectors")
	Treatments.freeze("Treatments")
	IssuerKinds.freeze("IssuerKinds")
	Answers.freeze("Answers")
	UnitLinkedFlags.freeze("UnitLinkedFlags")
	AllShares.freeze("AllShares")
	HedgeKinds.freeze("HedgeKinds")
	Underlyings.freeze("Underlyings")
	Intervals.freeze("Intervals")
	Planned.freeze("Planned")
	RiskFactors.freeze("RiskFactors")
	MeasureKinds.freeze("MeasureKinds")
}

func (v *Vocabulary[T]) freeze(name string) {
	v.first = sync.OnceValue(func() *Vocabulary[T] {
		first := &Vocabulary[T]{values: map[string]T{}, names: v.names}
		for _, n := range firstByScope()[name] {
			first.Names = append(first.Names, n.means)
			for _, word := range n.words {
				first.values[word] = v.values[foldWord(n.means)]
			}
		}
		return first
	})
}

// In gives the words that a method knows. A vocabulary that is younger than method 1 is the same in all.
func (v *Vocabulary[T]) In(method stresstest.Method) *Vocabulary[T] {
	if method.First() && v.first != nil {
		return v.first()
	}
	return v
}

// firstEdition is a sheet as method 1 knows it. It is empty for a younger sheet.
func firstEdition(latest *Edition, sheet *Sheet) *Edition {
	e := newEdition()
	field := func(name string) *Field { return latest.byName[Fold(name)].field }
	for _, n := range firstByScope()[sheet.Name] {
		var group []*Field
		for i, word := range n.words {
			switch n.kind {
			case "sheet":
				e.titles = append(e.titles, word)
			case "required":
				group = append(group, latest.byName[word].field)
			case "field":
				e.byName[word] = ranked{field(n.means), 0}
			case "else":
				e.byName[word] = ranked{field(n.means), i + 1}
			case "code":
				e.byCode[word] = ranked{field(n.means), 0}
			}
		}
		if n.kind == "field" {
			e.Fields = append(e.Fields, field(n.means))
		} else if group != nil {
			e.Required = append(e.Required, group)
		}
	}
	return e
}

// FindLineIn is FindLine among the labels that a method knows.
func FindLineIn(method stresstest.Method, label string) (l *Line, exact bool) {
	if !method.First() {
		return FindLine(label)
	}
	folded := Fold(label)
	for _, n := range firstByScope()[BalanceSheet.Name] { // all lines come before the phrases
		if n.kind == "line" && slices.Contains(n.words, folded) ||
			n.kind == "phrase" && strings.Contains(folded, n.words[0]) {
			l, _ = FindLine(n.means)
			return l, n.kind == "line"
		}
	}
	return nil, false
}
