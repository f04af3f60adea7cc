// Package doc is the document that the PDF, the Word file and the Markdown are rendered from.
// Every string in it is plain text in its final wording: a renderer escapes it and adds no words of its own.
package doc

import (
	"time"

	"anlagerisiko/internal/messages/locale"
)

// Document is a report, from its title to its last block.
type Document struct {
	Name     string // the stem of its file names, such as "bericht"
	Language locale.Language
	Kicker   string    // a small line above the title
	Title    string    // with the section's number, if it has one
	Subtitle []string  // lines under the title: the company, the dates
	Author   string    // for the file's properties
	Date     time.Time // for the file's properties; never the time of the run
	Header   [2]string // the running header from page 2 on, left and right
	Footer   string    // left of the page number
	// PageLabel writes "Seite x von y".
	PageLabel func(page, pages int) string
	Continued string // the word behind a table's label on its further pages
	Blocks    []Block
}

// Span is a stretch of text in one style. A line feed in it is a line break. Here and in every other string,
// a soft hyphen (U+00AD) marks where a long word may be divided.
type Span struct {
	Text         string
	Bold, Italic bool
}

// Text is running text.
type Text []Span

// Plain is text without emphasis.
func Plain(text string) Text { return Text{{Text: text}} }

// Block is a Heading, Paragraph, List, Callout, Table, Figure, Formula, Signature or PageBreak.
type Block interface{ block() }

// Heading opens a part. It is never left alone at the foot of a page.
type Heading struct {
	Level  int    // 1 to 3, below the title
	Number string // may be empty
	Text   string
}

// Paragraph is running text.
type Paragraph struct {
	Text   Text
	Small  bool // a remark in small print
	Quoted bool
}

// List has bullets or numbers.
type List struct {
	Items   []Text
	Ordered bool
	Small   bool
	Skip    int // the first number is 1 + Skip
	Depth   int // above 0, it belongs to the last item of the list before it that is less deep
}

// Tone is what a callout or a mark in a chart means. It never shows by colour alone.
type Tone int

// The tones.
const (
	Neutral Tone = iota
	Good
	Caution
	Bad
	Gap // something that the author has yet to supply
)

// Callout is a framed statement: the verdict, or a marked gap.
type Callout struct {
	Tone  Tone
	Title string
	Text  Text
}

// Column is a column of a table. The renderer finds its width.
type Column struct {
	Title   string
	Numeric bool // aligned on the right, and never wrapped
}

// RowStyle sets a row apart.
type RowStyle int

// The row styles.
const (
	Normal   RowStyle = iota
	Indented          // "of which"
	Subhead           // its one cell spans the table, and stays with the next row
	Subtotal          // bold, under a thin rule
	Total             // bold and shaded
)

// Row has a cell for each column; missing cells at its end are empty.
type Row struct {
	Style RowStyle
	Cells []string
}

// Table repeats its header after a page break.
type Table struct {
	Label   string // "Tabelle 3"; empty for a table without a caption
	Caption string
	Columns []Column
	Rows    []Row
	Note    Text // small print under it
	Lead    bool // set in the size of running text, as on the first page
}

// Figure is a chart with its caption.
type Figure struct {
	Name    string // unique in the document; its file is "<document>-<name>.svg"
	Label   string // "Abbildung 2"
	Caption string
	Chart   Chart
}

// Formula is one line of mathematics in Unicode, set apart.
type Formula struct{ Text string }

// Signature is two lines to write on, with a label under each.
type Signature struct {
	PlaceAndDate string
	Signer       string
}

// PageBreak starts a new page, unless the page is still empty.
type PageBreak struct {
	Section bool // in Word, what follows is a section of its own
}

func (Heading) block()   {}
func (Paragraph) block() {}
func (List) block()      {}
func (Callout) block()   {}
func (Table) block()     {}
func (Figure) block()    {}
func (Formula) block()   {}
func (Signature) block() {}
func (PageBreak) block() {}
