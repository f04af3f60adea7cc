package inputs

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// readResult reads an ergebnis.json for comparison. It gives nil after an error.
func readResult(file source.File, log *diag.Log) *record.Head {
	head, err := record.Parse(file.Data)
	if err == nil {
		err = head.Check()
	}
	if err != nil {
		log.FailText(diag.Place(file.Path), err.Error())
		return nil
	}
	return head
}

// ReadPrevious reads the result that a run is compared with. It gives nil after an error.
func ReadPrevious(file source.File, now *stresstest.Company, log *diag.Log) *record.Head {
	previous := readResult(file, log)
	if previous == nil || now.AsOf.IsZero() {
		return previous
	}
	at := diag.Place(file.Name)
	switch day := previous.AsOf.Time(); {
	case day.After(now.AsOf):
		log.FailText(diag.Place(file.Path), fmt.Sprintf("its Stichtag %s is after the workbook's, %s; give --previous the result of an earlier run",
			previous.AsOf, record.Day(now.AsOf)))
		return nil
	case day.Equal(now.AsOf):
		log.Warn(at, "previous_same_day", diag.Date("date", day))
	}
	// A company can change its name, so this is no error.
	if now.Name != "" && !sameName(previous.Company, now.Name) {
		log.Warn(at, "previous_other_company", diag.Text("previous", previous.Company), diag.Text("company", now.Name))
	}
	return previous
}

// ReadSeries reads the results of several runs of one company, and sorts them by date.
func ReadSeries(files []source.File, log *diag.Log) []*record.Head {
	var series []*record.Head
	var first source.File
	seen := map[string]string{}
	for _, file := range files {
		head := readResult(file, log)
		if head == nil {
			continue
		}
		if len(series) == 0 {
			first = file
		} else if !sameName(head.Company, series[0].Company) {
			log.FailText(diag.Place(file.Path), fmt.Sprintf("the company is %q, but in %s it is %q; name the runs of one company only",
				head.Company, first.Path, series[0].Company))
		}
		if other, twice := seen[head.AsOf.String()]; twice {
			log.FailText(diag.Place(file.Path), fmt.Sprintf("the Stichtag %s is given twice, here and in %s; name one run for each date", head.AsOf, other))
		}
		seen[head.AsOf.String()] = file.Path
		series = append(series, head)
	}
	slices.SortFunc(series, func(a, b *record.Head) int { return a.AsOf.Time().Compare(b.AsOf.Time()) })
	return series
}

func sameName(a, b string) bool {
	return slices.EqualFunc(strings.Fields(a), strings.Fields(b), strings.EqualFold)
}
