package grid

import (
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"
)

// A blank after each "<c" keeps a sheet off the short way, so the reading tag by tag gives the expected values.
func TestPlainCellsReadAsAnyOthers(t *testing.T) {
	pieces := [][]string{
		{"", ` r="B1"`, ` r="ZZ1"`, ` r="A2"`, ` r=""`},
		{"", ` s="1"`, ` s="x"`, ` s="<"`},
		{"", ` t="s"`, ` t="inlineStr"`, ` t="str"`, ` t="b"`, ` t="e"`, ` t="q"`},
		{
			"/>", "><v>0</v></c>", "><v> 1.5 </v></c>", "><v></v></c>", "><is><t>ä b</t></is></c>", "></c>",
			"><is><t>a&amp;b</t></is></c>", "><f>A1</f><v>2</v></c>", "><v>1</v></x>", "><v>1",
		},
	}
	read := func(xml string) ([]Row, bool) {
		book := &Workbook{shared: []string{"shared"}, styles: []style{{kind: Number}, {kind: Date}}, typed: verbatim{}}
		rows, err := collect(func(b *builder) error {
			source := strings.NewReader("<sheetData><row>" + xml + "</row></sheetData>")
			_, err := book.readSheet(source, b)
			return err
		})
		return rows, err == nil
	}
	cells := []string{"<c"}
	for _, choices := range pieces {
		var longer []string
		for _, start := range cells {
			for _, piece := range choices {
				longer = append(longer, start+piece)
			}
		}
		cells = longer
	}
	for _, cell := range cells {
		xml := "<c><v>7</v></c>" + cell + "<c><v>8</v></c>"
		got, gotRead := read(xml)
		want, wantRead := read(strings.ReplaceAll(xml, "<c", "<c "))
		if gotRead != wantRead || wantRead && !reflect.DeepEqual(got, want) {
			t.Errorf("%s gives %+v (%t), want %+v (%t)", xml, got, gotRead, want, wantRead)
		}
	}
}

func TestReadingAheadKeepsTheBytesAndTheError(t *testing.T) {
	text, broken := strings.Repeat("0123456789", 200_000), errors.New("broken")
	ahead := newReadAhead(io.MultiReader(strings.NewReader(text), iotest.ErrReader(broken)))
	got, err := io.ReadAll(ahead)
	ahead.stop()
	if string(got) != text || !errors.Is(err, broken) {
		t.Errorf("got %d bytes and %v", len(got), err)
	}
	newReadAhead(strings.NewReader(text)).stop() // must not wait for a reader
}
