package table

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// House is a company's own names: those of the config, which win, and those of the sheet Zuordnung.
type House struct {
	columns, classes map[string]string            // of the config
	sheet            map[string]map[string]string // by their Bereich
	open             map[string]string            // the own names without a Bedeutung, by their Vorschlag
}

func ignored(target string) bool {
	return strings.EqualFold(target, layout.Ignore) || strings.EqualFold(target, "ignore")
}

// NewHouse checks that each name of the config stands for something that exists.
func NewHouse(columns, classes map[string]string, notes *Notes) House {
	anyClass := func(word string) bool { return isClass(stresstest.LatestMethod, word) }
	return House{
		columns: checked(columns, "columns", "house_a_column", isColumn, columnNames(), notes),
		classes: checked(classes, "classes", "house_a_class", anyClass, layout.Classes.Names, notes),
		sheet:   map[string]map[string]string{},
		open:    map[string]string{},
	}
}

func columnNames() (names []string) {
	for _, sheet := range layout.Sheets {
		for _, field := range sheet.Fields {
			names = append(names, field.Name)
		}
	}
	return names
}

func isColumn(target string) bool {
	line, _ := layout.FindLine(target)
	return ignored(target) || line != nil || isValueHead(target) ||
		slices.ContainsFunc(knownSheets, func(s *layout.Sheet) bool {
			return named(stresstest.LatestMethod, s, target).field != nil
		})
}

func isClass(method stresstest.Method, word string) bool {
	_, class := layout.Classes.In(method).Find(word)
	_, issue := layout.Issues.In(method).Find(word)
	return class || issue
}

func checked(
	names map[string]string, section string, what diag.Code, exists func(string) bool, candidates []string,
	notes *Notes,
) map[string]string {
	targets := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		at, target := diag.Place(fmt.Sprintf("config: %s.%s", section, Quote(name))), names[name]
		other, twice := targets[houseKey(name)]
		args := []diag.Arg{diag.Text("name", Shorten(name)), diag.Text("target", Shorten(target)),
			diag.Cause("what", diag.New(what))}
		switch {
		case !exists(target) && exists(name):
			notes.Fail(at, diag.New("house_reversed", args...))
		case !exists(target):
			notes.Fail(at, diag.New("house_unknown",
				args...).With(diag.Cause("advice", Suggest(target, candidates, diag.New("house_see_guide")))))
		case twice && other != target:
			notes.Fail(at, diag.New("house_twice", diag.Text("other", Shorten(other))))
		default:
			targets[houseKey(name)] = target
		}
	}
	return targets
}

// Suggest asks whether the nearest name was meant, if one is near, and else gives the advice.
func Suggest(word string, candidates []string, advice error) error {
	if name, near := nearest.Among(word, candidates); near {
		return diag.New("cell_did_you_mean", diag.Text("name", Shorten(name)))
	}
	return advice
}

var wordsAndSpaces = regexp.MustCompile(`[\pL\pM\pN\pZ\s]+`)

// houseKey keeps the punctuation, since codes such as 1.1 and 11 differ in nothing else.
func houseKey(name string) string { return wordsAndSpaces.ReplaceAllStringFunc(name, layout.Fold) }

func translate(names map[string]string, name string) (string, bool) {
	if len(names) > 0 {
		if target, own := names[houseKey(name)]; own {
			return target, true
		}
	}
	return name, false
}

// inSheet looks a name up in Zuordnung. Excel drops the leading zeros of a code, on either side.
func (h House) inSheet(area, name string) (string, bool) {
	names := h.sheet[area]
	target, own := translate(names, name)
	if !own && len(names) > 0 {
		if target, own := names[unpadded(name)]; own && target != "" {
			return target, true
		}
	}
	return target, own
}

// unpadded is a key that no houseKey equals.
func unpadded(name string) string { return " " + strings.TrimLeft(houseKey(name), "0") }

// column gives what a header stands for in a sheet.
func (h House) column(sheet *layout.Sheet, header string) (string, bool) {
	if target, own := translate(h.columns, header); own {
		return target, true
	}
	target, own := h.inSheet(layout.ColumnArea, header)
	if own && sheet != layout.PositionSheet {
		// To ignore an export's column "Art" must leave that of Absicherungen alone.
		if field := named(stresstest.LatestMethod, sheet, header).field; field != nil &&
			sheet != layout.HoldingsFileSheet && !slices.Contains(layout.PositionSheet.Fields, field) {
			return header, false
		}
	}
	return target, own
}

// Class gives what a code stands for, or else the word itself.
func (h House) Class(word string) (class string, own bool) {
	if class, own = translate(h.classes, word); own {
		return class, true
	}
	return h.inSheet(layout.Class.Name, word)
}

// Word gives what a code in any other column stands for, or else the word itself.
func (h House) Word(field *layout.Field, word string) string {
	if field != layout.Class {
		word, _ = h.inSheet(field.Name, word)
	}
	return word
}

// Label gives what a label stands for, or else the label itself.
func (h House) Label(label string) string {
	target, own := translate(h.columns, label)
	if !own {
		target, own = h.inSheet(layout.LineArea, label)
	}
	if head, _ := h.inSheet(layout.ColumnArea, label); !own && head == layout.BalanceSheet.Heads[1] {
		return head
	}
	return target
}
