package bookfile

import (
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/workbook/layout"
)

// rangeOf gives the cells of the hidden sheet that hold some words, or "" for no words.
func (w *writer) rangeOf(words []string) string {
	if len(words) == 0 {
		return ""
	}
	i := slices.IndexFunc(w.lists, func(list []string) bool { return slices.Equal(list, words) })
	if i < 0 {
		i, w.lists = len(w.lists), append(w.lists, words)
	}
	letter, err := excelize.ColumnNumberToName(i + 1)
	w.check(err)
	return fmt.Sprintf("%s!$%s$1:$%[2]s$%d", layout.ListsSheet, letter, len(words))
}

// offer adds a drop-down list that warns of other words but lets them in, since a company may have its own.
func (w *writer) offer(sheet, cells, title, words string) {
	if words == "" {
		return
	}
	list := excelize.NewDataValidation(true)
	list.SetSqref(cells)
	list.SetSqrefDropList(words)
	list.SetError(excelize.DataValidationErrorStyleWarning, title,
		"Dieser Wert steht nicht in der Liste. Trotzdem übernehmen?")
	w.check(w.file.AddDataValidation(sheet, list))
}

// offerMeanings gives each row of Zuordnung the words of its Bereich. The rows still to come find theirs by name.
func (w *writer) offerMeanings(column int, rows []layout.Row) {
	const prefix = "Liste_"
	sheet := layout.MappingSheet.Name
	columns := slices.DeleteFunc(slices.Clone(layout.PositionSheet.Fields), func(f *layout.Field) bool {
		return f.Hint == ""
	})
	words := map[string][]string{
		layout.ColumnArea: append([]string{layout.Ignore}, layout.FieldNames(columns)...),
		layout.LineArea:   append([]string{layout.Ignore}, layout.FieldNames(layout.BalanceSheet.Fields)...),
	}
	for _, field := range layout.ListedFields {
		words[field.Name] = field.Choices
	}
	for _, area := range layout.Area.Choices {
		w.check(w.file.SetDefinedName(&excelize.DefinedName{Name: prefix + area, RefersTo: w.rangeOf(words[area])}))
	}
	first := 0
	for i, row := range rows {
		if area, _ := row[layout.Area.Name].(string); i+1 == len(rows) || rows[i+1][layout.Area.Name] != area {
			w.offer(sheet, cellName(column, first+2)+":"+cellName(column, i+2), layout.Meaning.Name,
				w.rangeOf(words[area]))
			first = i + 1
		}
	}
	w.offer(sheet, cellName(column, first+2)+":"+cellName(column, excelize.TotalRows), layout.Meaning.Name,
		fmt.Sprintf(`INDIRECT(CONCATENATE("%s",$A%d))`, prefix, first+2))
}

func (w *writer) writeChoices() {
	w.addSheet(layout.ListsSheet)
	for i, list := range w.lists {
		w.check(w.file.SetSheetCol(layout.ListsSheet, cellName(i+1, 1), &list))
	}
	w.check(w.file.SetSheetVisible(layout.ListsSheet, false))
}
