package layout

import (
	"slices"
	"strings"
	"sync"

	"anlagerisiko/internal/released/names"
	"anlagerisiko/stresstest"
)

// frozen has the names by which methods 1 and 2 read, since their run folders can be recomputed only by reading the
// copies again. Later run folders keep the values as they were read, so later methods use today's names.
var frozen = map[stresstest.Method]func() map[string][]names.Name{
	stresstest.Method1: sync.OnceValue(func() map[string][]names.Name { return names.Of("1.0.0") }),
	stresstest.Method2: sync.OnceValue(func() map[string][]names.Name { return names.Of("2.0.0") }),
}

// recorded has the vocabularies by the names under which the releases' files list them.
var recorded = map[string]anyVocabulary{
	"Units": Units, "CompanyKinds": CompanyKinds, "Classes": Classes, "Issues": Issues, "Futures": Futures,
	"VagueClasses": VagueClasses, "StateSectors": StateSectors, "Treatments": Treatments, "IssuerKinds": IssuerKinds,
	"Answers": Answers, "UnitLinkedFlags": UnitLinkedFlags, "AllShares": AllShares, "HedgeKinds": HedgeKinds,
	"Underlyings": Underlyings, "Intervals": Intervals, "Planned": Planned, "RiskFactors": RiskFactors,
	"MeasureKinds": MeasureKinds, "DerivativeRisks": DerivativeRisks, "Floating": Floating,
	"Frequencies": Frequencies, "Perpetual": Perpetual, "FundParts": FundParts, "Liabilities": Liabilities,
	"SupranationalSectors": SupranationalSectors, "Roles": Roles, "Areas": Areas,
	"MeasureStates": MeasureStates, "Supervisions": Supervisions,
}

func init() {
	for name, vocabulary := range recorded {
		vocabulary.freeze(name)
	}
}

// byMethod is a sheet or a vocabulary as each method with frozen names knows it.
type byMethod[T any] map[stresstest.Method]func() T

// freeze builds each of them from the names that its release lists under a title, when it is first asked for.
func freeze[T any](title string, build func(known []names.Name) T) byMethod[T] {
	earlier := byMethod[T]{}
	for method, known := range frozen {
		earlier[method] = sync.OnceValue(func() T { return build(known()[title]) })
	}
	return earlier
}

// in gives what a method knows, which is the latest unless its names are frozen.
func (b byMethod[T]) in(method stresstest.Method, latest T) T {
	if earlier := b[max(method, stresstest.Method1)]; earlier != nil {
		return earlier()
	}
	return latest
}

func (v *Vocabulary[T]) freeze(name string) { v.earlier = freeze(name, v.limitedTo) }

// limitedTo gives the vocabulary with a release's words. One that the release lacked stays as it is.
func (v *Vocabulary[T]) limitedTo(known []names.Name) *Vocabulary[T] {
	if len(known) == 0 {
		return v
	}
	limited := &Vocabulary[T]{values: map[string]T{}, names: v.names}
	for _, n := range known {
		limited.Names = append(limited.Names, n.Means)
		for _, word := range n.Words {
			limited.values[word] = v.values[foldWord(n.Means)]
		}
	}
	return limited
}

// In gives the words that a method knows.
func (v *Vocabulary[T]) In(method stresstest.Method) *Vocabulary[T] { return v.earlier.in(method, v) }

// FindLineIn is FindLine among the labels that a method knows.
func FindLineIn(method stresstest.Method, label string) (l *Line, exact bool) {
	if !method.First() {
		return FindLine(label)
	}
	folded := Fold(label)
	for _, n := range frozen[stresstest.Method1]()[BalanceSheet.Name] { // all lines come before the phrases
		exact = n.Kind == names.Line && slices.Contains(n.Words, folded)
		if exact || n.Kind == names.Phrase && strings.Contains(folded, n.Words[0]) {
			l, _ = FindLine(n.Means)
			return l, exact
		}
	}
	return nil, false
}
