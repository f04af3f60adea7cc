package job

import (
	"cmp"
	"encoding/json"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

// leadingFigures are the keys of ergebnis.json that an auditor asks about first, in that order: the result, the inputs
// that can have moved it, and what lies between. Each has the phrase "verify_figure.<key>", with _ for the dots.
var leadingFigures = []string{
	"verdict", "scenarios.base.surplus", "parameters",
	"company", "as_of", "positions", "positions.book_value", "positions.market_value", "positions.class",
	"positions.income", "balance_sheet.equity", "balance_sheet.free_rfb", "balance_sheet.actuarial_reserve",
	"liability_growth.guaranteed_rate", "roll_forward.solvency_margin",
	"scenarios.base.loss.total", "roll_forward.own_funds", "roll_forward.valuation_reserves", "hidden_losses.today",
	"scenarios.memory.surplus", "hidden_losses.stressed", "scenarios.minimal.surplus", "scenarios.base.required",
	"scenarios.base.available", "investments.book_value", "investments.market_value", "positions.loss.base",
}

var listIndex = regexp.MustCompile(`\[\d+\]`)

// kindOf is the key without the indexes of lists. All parameters are of one kind.
func kindOf(d record.Difference) string {
	if strings.HasPrefix(d.Key, "parameters.") {
		return "parameters"
	}
	return listIndex.ReplaceAllString(d.Key, "")
}

// leading sorts the differences, and parts the few that are spelled out from those that are only counted.
func leading(differences []record.Difference) (shown, rest []record.Difference) {
	const most, mostOfOneKind, fewest = 8, 3, 3
	byRank := make([][]record.Difference, len(leadingFigures)+1)
	for _, d := range differences {
		rank := slices.Index(leadingFigures, kindOf(d))
		if rank < 0 {
			rank = len(leadingFigures)
		}
		byRank[rank] = append(byRank[rank], d)
	}
	for rank, alike := range byRank {
		room := min(mostOfOneKind, most-len(shown))
		if rank == len(leadingFigures) {
			room = max(0, fewest-len(shown))
		}
		if len(differences) <= most {
			room = most
		}
		cut := min(room, len(alike))
		shown, rest = append(shown, alike[:cut]...), append(rest, alike[cut:]...)
	}
	return shown, rest
}

// subjectOf names the part of the result that a key lies in. A section or an annex goes by its title.
func subjectOf(key string, w *wording.Wording) string {
	names := strings.Split(listIndex.ReplaceAllString(key, ""), ".")
	phrase := "verify_subject." + wording.Key(names[0])
	if len(names) > 1 && (names[0] == "sections" || names[0] == "annexes") {
		phrase = wording.Key(names[1] + ".title")
	}
	if !w.Has(phrase) {
		phrase = "verify_subject.other"
	}
	return w.Text(phrase)
}

// sayDifference names a figure, and gives both values. One that has no name of its own goes by its subject and key.
func sayDifference(d record.Difference, w *wording.Wording) string {
	values := wording.Args{"item": d.Item, "key": d.Key, "subject": subjectOf(d.Key, w)}
	name := "verify_figure." + wording.Key(strings.ReplaceAll(kindOf(d), ".", "_"))
	switch {
	case w.Has(name):
	case d.Item != "":
		name = "verify.figure_of_item"
	default:
		name = "verify.figure"
	}
	values["stored"], values["recomputed"] = sayValue(d, d.Stored, w), sayValue(d, d.Recomputed, w)
	sentence := wording.Key("verify.other_value")
	if d.Lengths {
		sentence = "verify.other_length"
	}
	return w.Text(name, values) + ": " + w.Text(sentence, values)
}

// sayValue writes one of a difference's JSON values as the reader's language does.
func sayValue(d record.Difference, value string, w *wording.Wording) string {
	const largestYear = 2999
	if value == "" || value == "null" {
		return w.Text("verify.nothing")
	}
	if number, err := strconv.ParseFloat(value, 64); err == nil {
		switch {
		case d.Amount:
			return w.Number(number, 2) + "\u00a0" + w.Text("unit.eur")
		case number == math.Trunc(number) && math.Abs(number) <= largestYear:
			return value
		}
		return w.Short(number, 10)
	}
	var text string
	if json.Unmarshal([]byte(value), &text) != nil {
		return value
	}
	var day record.Day
	if day.UnmarshalText([]byte(text)) == nil {
		return w.Date(day.Time())
	}
	last := d.Key[strings.LastIndex(d.Key, ".")+1:]
	table := map[string]string{"verdict": "screen.", "outcome": "screen.", "class": "class."}[last]
	if term := wording.Key(table + text); table != "" && w.Has(term) {
		return w.Text(term)
	}
	return value
}

// sayRest counts differences by their subjects, the largest number first.
func sayRest(rest []record.Difference, w *wording.Wording) string {
	const named = 4
	counts := map[string]int{}
	var subjects []string
	for _, d := range rest {
		subject := subjectOf(d.Key, w)
		if counts[subject] == 0 {
			subjects = append(subjects, subject)
		}
		counts[subject]++
	}
	slices.SortStableFunc(subjects, func(a, b string) int { return cmp.Compare(counts[b], counts[a]) })
	var list []string
	for _, subject := range subjects[:min(named, len(subjects))] {
		list = append(list, subject+" ("+w.Count(counts[subject])+")")
	}
	return w.Text("verify.more_figures", wording.Args{"count": w.Count(len(rest)), "list": strings.Join(list, ", ")})
}
