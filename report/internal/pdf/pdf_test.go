package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

// printed is a piece of text as it stands in the file.
type printed struct {
	text       string
	x, y, size float64
}

var (
	contents = regexp.MustCompile(`(?s)/Contents \d+ 0 R>>.*?stream\n(.*?)\nendstream`)
	operator = regexp.MustCompile(`(?s)([\d.]+) Tf|BT ([-\d.]+) ([-\d.]+) Td \(((?:\\.|[^\\)])*)\) Tj`)
	unescape = strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r")
	utf16    = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// pagesOf renders blocks and reads the text of each page back, without the margins.
func pagesOf(t *testing.T, blocks ...doc.Block) [][]printed {
	t.Helper()
	file, err := Render(doc.Document{Title: "Titel", Continued: "Fortsetzung", Blocks: blocks}, nil)
	if err != nil {
		t.Fatal(err)
	}
	var pages [][]printed
	for _, stream := range contents.FindAllSubmatch(file, -1) {
		reader, err := zlib.NewReader(bytes.NewReader(stream[1]))
		if err != nil {
			t.Fatal(err)
		}
		content, _ := io.ReadAll(reader)
		var page []printed
		var p printed
		for _, m := range operator.FindAllStringSubmatch(string(content), -1) {
			if m[1] != "" {
				p.size, _ = strconv.ParseFloat(m[1], 64)
				continue
			}
			p.text, _ = utf16.NewDecoder().String(unescape.Replace(m[4]))
			p.x, _ = strconv.ParseFloat(m[2], 64)
			p.y, _ = strconv.ParseFloat(m[3], 64)
			p.y = 841.89 - p.y
			if p.y > bottom || p.x < left ||
				p.x+typeset.Width(doc.Plain(p.text), p.size) > right+0.1 {
				t.Fatalf("%+v is outside the type area", p)
			}
			page = append(page, p)
		}
		pages = append(pages, page)
	}
	return pages
}

// spread counts the texts that contain a word, on each page that has any.
func spread(pages [][]printed, word string) (counts []int, first int) {
	for i, page := range pages {
		if n := len(slices.DeleteFunc(slices.Clone(page),
			func(p printed) bool { return !strings.Contains(p.text, word) })); n > 0 {
			if counts = append(counts, n); len(counts) == 1 {
				first = i
			}
		}
	}
	return counts, first
}

func tableOf(rows int, cell string) doc.Table {
	return doc.Table{Label: "Tabelle 1", Caption: "Legende",
		Columns: []doc.Column{{Title: "Kopf"}, {Title: "Betrag", Numeric: true}},
		Rows:    slices.Repeat([]doc.Row{{Cells: []string{cell, "1"}}}, rows)}
}

func filler(lines int) doc.Block { return doc.Paragraph{Text: doc.Plain(strings.Repeat("x\n", lines))} }

func TestNothingIsLeftAloneAtAPageBreak(t *testing.T) {
	for lines := 33; lines < 48; lines++ { // moves what follows across the foot of the first page
		pages := pagesOf(t, filler(lines), doc.Heading{Level: 1, Text: "Oben"}, doc.Heading{Level: 2, Text: "Unten"},
			tableOf(30, "Zeile\nZeile\nZeile"))
		rows, start := spread(pages, "Zeile")
		for _, word := range []string{"Oben", "Unten", "Legende", "Kopf"} {
			if _, page := spread(pages, word); page != start {
				t.Errorf("after %d lines, %s is not on the page of the first row", lines, word)
			}
		}
		headers, _ := spread(pages, "Kopf")
		if len(headers) != len(rows) || slices.ContainsFunc(rows, func(n int) bool { return n%3 != 0 || n < 6 }) {
			t.Errorf("after %d lines, the pages have %v lines of rows and %v headers", lines, rows, headers)
		}
		if short, _ := spread(pagesOf(t, filler(lines), tableOf(8, "Zeile")), "Zeile"); len(short) != 1 {
			t.Errorf("after %d lines, a short table is parted into %v", lines, short)
		}
		if text, _ := spread(pagesOf(t, filler(lines), doc.Paragraph{Text: doc.Plain(strings.Repeat("Satz\n", 6))}),
			"Satz"); slices.Contains(text, 1) {
			t.Errorf("after %d lines, a paragraph is parted into %v", lines, text)
		}
	}
}

func TestWhatIsTallerThanAPageIsNotLost(t *testing.T) {
	tall := strings.Repeat("Zeile\n", 200)
	header := tableOf(2, "a")
	header.Columns[0].Title = tall
	for _, block := range []doc.Block{tableOf(1, tall), header, doc.Callout{Text: doc.Plain(tall)},
		doc.Heading{Text: tall}} {
		counts, _ := spread(pagesOf(t, block), "Zeile")
		total := 0
		for _, n := range counts {
			total += n
		}
		if total != 200 || len(counts) > 7 {
			t.Errorf("%T: the pages have %v of 200 lines", block, counts)
		}
	}
}

func TestAWideTableShrinksAndKeepsItsNumbersWhole(t *testing.T) {
	const number = "−1.234.567"
	table := doc.Table{Columns: []doc.Column{{Title: "Name"}},
		Rows: []doc.Row{{Cells: []string{strings.Repeat("W", 200)}}, {Cells: []string{"kurz"}}}}
	for i := range 8 {
		table.Columns = append(table.Columns, doc.Column{Title: fmt.Sprint("Verlust im Szenario ", i), Numeric: true})
		table.Rows[0].Cells, table.Rows[1].Cells = append(table.Rows[0].Cells, number),
			append(table.Rows[1].Cells, "77")
	}
	ends, letters := map[string][]string{}, 0
	for _, p := range pagesOf(t, table)[0] {
		ends[p.text] = append(ends[p.text], fmt.Sprintf("%.0f", p.x+typeset.Width(doc.Plain(p.text), p.size)))
		letters += strings.Count(p.text, "W")
	}
	if len(ends[number]) != 8 || !slices.Equal(ends[number], ends["77"]) || letters != 200 {
		t.Errorf("the numbers end at %v and %v, and %d of 200 letters are shown", ends[number], ends["77"], letters)
	}
}

func TestPageBreaksMakeNoEmptyPage(t *testing.T) {
	if pages := pagesOf(t, doc.PageBreak{}, doc.PageBreak{}, filler(1), doc.Table{}, doc.List{},
		doc.PageBreak{}); len(pages) != 2 {
		t.Errorf("%d pages, want 2", len(pages))
	}
}

func TestBookmarksAndPropertiesTakeAnyText(t *testing.T) {
	const odd = "😀\xff\x00"
	file, err := Render(doc.Document{Title: odd, Author: odd, Subtitle: []string{odd}, Footer: odd, Blocks: []doc.Block{
		doc.Heading{Level: 3, Text: odd}, doc.Heading{Level: 1, Number: "7", Text: "Bonität"}, doc.Heading{Level: 3},
	}}, nil)
	title, _ := utf16.NewEncoder().String("\ufeff7 Bonität")
	if err != nil || !bytes.Contains(file, []byte("/Title ("+title+")")) {
		t.Errorf("the bookmark is missing; %v", err)
	}
}
