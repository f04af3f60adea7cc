package inputs

import (
	"slices"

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
		log.Fail(diag.Place(file.Path), err)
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
		log.Fail(diag.Place(file.Path), diag.New("previous_is_later", diag.Date("date", day),
			diag.Date("as_of", now.AsOf)))
		return nil
	case day.Equal(now.AsOf):
		log.Warn(at, "previous_same_day", diag.Date("date", day))
	}
	// A company can change its name, so this is no error.
	if now.Name != "" && !record.SameCompany(previous.Company, now.Name) {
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
		} else if !record.SameCompany(head.Company, series[0].Company) {
			log.Fail(diag.Place(file.Path), diag.New("series_two_companies",
				diag.Text("company", head.Company), diag.Text("file", first.Path),
				diag.Text("other", series[0].Company)))
		}
		if other, twice := seen[head.AsOf.String()]; twice {
			log.Fail(diag.Place(file.Path), diag.New("series_date_twice", diag.Text("date", head.AsOf.String()),
				diag.Text("file", other)))
		}
		seen[head.AsOf.String()] = file.Path
		series = append(series, head)
	}
	slices.SortFunc(series, func(a, b *record.Head) int { return a.AsOf.Time().Compare(b.AsOf.Time()) })
	return series
}
