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

// House is a company's own names for columns and classes.
type House struct{ columns, classes map[string]string }

const ignore = "ignorieren"

func ignored(target string) bool {
	return strings.EqualFold(target, ignore) || strings.EqualFold(target, "ignore")
}

// NewHouse checks that each name stands for something that exists.
func NewHouse(columns, classes map[string]string, notes *Notes) House {
	var columnNames []string
	for _, sheet := range layout.Sheets {
		for _, field := range sheet.Fields {
			columnNames = append(columnNames, field.Name)
		}
	}
	isColumn := func(target string) bool {
		line, _ := layout.FindLine(target)
		return ignored(target) || line != nil || isValueHead(target) ||
			slices.ContainsFunc(knownSheets, func(s *layout.Sheet) bool { return named(stresstest.LatestMethod, s, target).field != nil })
	}
	return House{
		columns: checked(columns, "columns", "a column or a label", isColumn, columnNames, notes),
		classes: checked(classes, "classes", "an Anlageklasse", func(word string) bool { return isClass(stresstest.LatestMethod, word) }, layout.Classes.Names, notes),
	}
}

func isClass(method stresstest.Method, word string) bool {
	_, class := layout.Classes.In(method).Find(word)
	_, issue := layout.Issues.In(method).Find(word)
	return class || issue
}

func checked(names map[string]string, section, what string, exists func(string) bool, candidates []string, notes *Notes) map[string]string {
	targets := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		at, target := diag.Place(fmt.Sprintf("config: %s.%s", section, Quote(name))), names[name]
		other, twice := targets[houseKey(name)]
		switch {
		case !exists(target) && exists(name):
			notes.FailText(at, fmt.Sprintf("%s is not %s; put your own name on the left: %s = %s", Quote(target), what, Quote(target), Quote(name)))
		case !exists(target):
			notes.FailText(at, Quote(target)+" is not "+what+Remedy(target, candidates, "the manual lists them in docs/workbook.md"))
		case twice && other != target:
			notes.FailText(at, fmt.Sprintf("the same name, in another spelling, stands for %s too; keep one of them", Quote(other)))
		default:
			targets[houseKey(name)] = target
		}
	}
	return targets
}

// Remedy ends a message with the nearest name, if one is near, and else with the advice.
func Remedy(word string, candidates []string, advice string) string {
	if hint := nearest.Hint(word, candidates); hint != "" {
		return hint
	}
	return "; " + advice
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

// Class gives what a code stands for, or else the word itself.
func (h House) Class(word string) (class string, own bool) { return translate(h.classes, word) }

// Label gives what a label stands for, or else the label itself.
func (h House) Label(label string) string {
	target, _ := translate(h.columns, label)
	return target
}
