package trend

import (
	"errors"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// The built-in number formats of Excel, which follow the reader's regional settings.
const (
	wholeFormat   = 1
	amountFormat  = 4
	percentFormat = 10
	dateFormat    = 14
)

// column is a column of numbers; NaN leaves a cell empty.
type column struct {
	title  string
	format int
	value  func(*record.Head) float64
}

func tableColumns(b *compose.Builder) []column {
	columns := []column{
		{b.Text("trend.date"), dateFormat, func(h *record.Head) float64 { return spreadsheet.Serial(h.AsOf.Time()) }},
		{b.Text("trend.target"), dateFormat,
			func(h *record.Head) float64 { return spreadsheet.Serial(h.TargetDate.Time()) }},
	}
	for _, f := range recap.Figures {
		label := b.Text(f.Label)
		if f.IsSurplus() {
			label = b.Text("trend.surplus_of", args{"scenario": label})
		}
		columns = append(columns, column{
			b.Text("trend.in_eur", args{"label": label}), amountFormat, func(h *record.Head) float64 {
				return stresstest.Cents(float64(f.Value(h)))
			},
		})
	}
	return append(columns,
		column{b.Text("compared.ratio"), percentFormat, cover},
		column{b.Text("figure.equity_limit"), percentFormat,
			func(h *record.Head) float64 { return equityLimit(h).bearable }},
		column{b.Text("compared.rate_limit"), percentFormat,
			func(h *record.Head) float64 { return rateLimit(h).bearable }},
	)
}

// laterColumns follow the verdict, so that the columns before them keep their letters from release to release.
func laterColumns(b *compose.Builder) []column {
	columns := []column{{b.Text("compared.method"), wholeFormat,
		func(h *record.Head) float64 { return float64(h.Method) }}}
	for _, g := range []recap.Gauge{
		recap.HiddenToday, recap.HiddenStressed, recap.CoverToday, recap.Capacity, recap.BearableLapse,
	} {
		c := column{b.Text(g.Label), percentFormat, g.Value}
		if !g.Ratio {
			c.title, c.format = b.Text("trend.in_eur", args{"label": c.title}), amountFormat
		}
		columns = append(columns, c)
	}
	return columns
}

// sectionColumns are the figures of the further sections. They come last, since a later release may add some.
func (w *writer) sectionColumns() []column {
	var columns []column
	for _, wanted := range recap.Lines(w.withParts(w.runs...)) {
		c := column{title: w.Text(wanted.Label), format: amountFormat, value: func(h *record.Head) float64 {
			line, _ := w.withParts(h)[0].Line(wanted.Label)
			return line.Value.Or(math.NaN())
		}}
		switch wanted.Unit {
		case part.Amount:
			c.title = w.Text("trend.in_eur", args{"label": c.title})
		case part.Fraction:
			c.format = percentFormat
		case part.Whole:
			c.format = wholeFormat
		case part.Number, part.Words:
		}
		columns = append(columns, c)
	}
	return columns
}

// caveatsOf is the text of all points beside a run's verdict.
func (w *writer) caveatsOf(h *record.Head) string {
	var lines []string
	for _, p := range w.points(h) {
		if len(p.Text) > 0 {
			lines = append(lines, p.Text.String())
		}
	}
	return strings.Join(lines, " ")
}

// Workbook is the table for Excel: a row for each run, with amounts in EUR.
func (s Series) Workbook(words *wording.Wording) ([]byte, error) {
	w := s.writer(words)
	b, runs := w.Builder, s.Runs
	file := excelize.NewFile()
	sheet := b.Text("trend.sheet_name")
	var problems []error
	check := func(err error) { problems = append(problems, err) }
	check(file.SetSheetName("Sheet1", sheet))
	cell := func(x, y int) string {
		name, err := excelize.CoordinatesToCellName(x+1, y+1)
		check(err)
		return name
	}
	style := func(from, to string, s excelize.Style) {
		id, err := file.NewStyle(&s)
		check(errors.Join(err, file.SetCellStyle(sheet, from, to, id)))
	}

	last := -1
	numbers := func(columns []column) {
		for _, c := range columns {
			last++
			check(file.SetCellStr(sheet, cell(last, 0), c.title))
			for y, h := range runs {
				if value := c.value(h); !math.IsNaN(value) {
					check(file.SetCellFloat(sheet, cell(last, y+1), value, -1, 64))
				}
			}
			style(cell(last, 1), cell(last, len(runs)), excelize.Style{NumFmt: c.format})
		}
	}
	texts := func(title wording.Key, text func(*record.Head) string) string {
		last++
		check(file.SetCellStr(sheet, cell(last, 0), b.Text(title)))
		for y, h := range runs {
			check(file.SetCellStr(sheet, cell(last, y+1), text(h)))
		}
		return strings.TrimSuffix(cell(last, 0), "1")
	}
	numbers(tableColumns(b))
	verdictName := texts("figure.verdict", func(h *record.Head) string { return recap.Verdict(b, h) })
	numbers(laterColumns(b))
	caveatsName := texts("trend.caveats", w.caveatsOf)
	numbers([]column{{b.Text(recap.FullCoverToday.Label), percentFormat, recap.FullCoverToday.Value}})
	numbers(w.sectionColumns())
	lastName := strings.TrimSuffix(cell(last, 0), "1")
	style("A1", cell(last, 0), excelize.Style{
		Font: &excelize.Font{Bold: true}, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"DDE5EE"}},
	})
	check(file.SetColWidth(sheet, "A", lastName, 21))
	check(file.SetColWidth(sheet, verdictName, verdictName, 42))
	check(file.SetColWidth(sheet, caveatsName, caveatsName, 120))
	check(file.SetRowHeight(sheet, 1, 46))
	check(file.SetPanes(sheet, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2",
		ActivePane: "bottomRight"}))

	buffer, err := file.WriteToBuffer()
	if err = errors.Join(append(problems, err, file.Close(), b.Err())...); err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}
