package grid

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"github.com/klauspost/compress/flate"
	"golang.org/x/text/encoding/unicode"

	"anlagerisiko/internal/messages/diag"
)

// maxIndexPart bounds the bytes of a part that lists sheets or formats.
const maxIndexPart = 32 << 20

// Workbook is an open .xlsx or .xlsm file.
type Workbook struct {
	Sheets    []string // the names of the worksheets, in their order
	locations []string // of each sheet's part
	parts     map[string]*zip.File
	shared    []string
	styles    []style
	dates1904 bool
	typed     verbatim
	recent    [1024]recentText

	Unpacked int // bytes
}

var compoundFile = []byte{0xD0, 0xCF, 0x11, 0xE0}

// IsWorkbook tells a spreadsheet file of any age from text, by its first bytes.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, compoundFile)
}

// otherFormat explains a file that is no zip archive, and is nil for one that may be.
func otherFormat(data []byte) error {
	start := bytes.TrimLeft(data[:min(len(data), 512)], "\ufeff \t\r\n")
	switch {
	case len(data) == 0:
		return diag.New("grid_empty_file")
	case bytes.HasPrefix(data, compoundFile) &&
		bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k")):
		return diag.New("grid_encrypted")
	case bytes.HasPrefix(data, compoundFile):
		return diag.New("grid_xls")
	case IsWorkbook(data):
		return nil
	case bytes.HasPrefix(start, []byte("%PDF")):
		return diag.New("grid_pdf")
	case bytes.HasPrefix(start, []byte("<")):
		return diag.New("grid_html")
	}
	return errNotZip
}

var errNotZip = diag.New("grid_text_file")

// Open reads the list of sheets, the shared texts and the number formats.
func Open(data []byte) (*Workbook, error) {
	if err := otherFormat(data); err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged(diag.New("grid_no_zip"))
	}
	archive.RegisterDecompressor(zip.Deflate, flate.NewReader) // faster than the standard library's
	w := &Workbook{parts: map[string]*zip.File{}, typed: verbatim{}}
	var unpacked uint64
	for _, part := range archive.File {
		// archive/zip stops a part that grows beyond the size that it states.
		if unpacked += min(part.UncompressedSize64, maxUnpacked+1); unpacked > maxUnpacked {
			return nil, diag.New("grid_unpacks_large")
		}
		w.parts[partName("", part.Name)] = part
	}
	w.Unpacked = int(unpacked)
	switch {
	case w.parts["xl/workbook.bin"] != nil:
		return nil, diag.New("grid_xlsb")
	case w.parts["content.xml"] != nil:
		return nil, diag.New("grid_ods")
	case w.parts["_rels/.rels"] == nil || w.parts["word/document.xml"] != nil:
		return nil, diag.New("grid_other_zip")
	}
	if err := w.readIndex(); err != nil {
		return nil, damaged(err)
	}
	return w, nil
}

func partName(folder, target string) string {
	target = strings.ToLower(strings.ReplaceAll(target, `\`, "/"))
	if strings.HasPrefix(target, "/") {
		folder = ""
	}
	return strings.TrimPrefix(path.Join(folder, target), "/")
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relationships lists what a part refers to, with each type's last word and each target's full name.
func (w *Workbook) relationships(folder, file string) ([]relationship, error) {
	var list struct {
		Items []relationship `xml:"Relationship"`
	}
	err := w.decode(path.Join(folder, "_rels", file+".rels"), &list)
	for i, item := range list.Items {
		list.Items[i] = relationship{item.ID, path.Base(item.Type), partName(folder, item.Target)}
	}
	return list.Items, err
}

func (w *Workbook) readIndex() error {
	roots, err := w.relationships("", "")
	if err != nil {
		return err
	}
	main := "xl/workbook.xml"
	for _, root := range roots {
		if root.Type == "officeDocument" {
			main = root.Target
		}
	}
	var index struct {
		Properties struct {
			Dates1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := w.decode(main, &index); err != nil {
		return err
	}
	w.dates1904 = isTrue(index.Properties.Dates1904)
	related, err := w.relationships(path.Split(main))
	locations := map[string]string{}
	for _, r := range related {
		locations[r.ID] = r.Target
		switch {
		case err != nil:
		case r.Type == "styles" && w.styles == nil:
			w.styles, err = w.readStyles(r.Target)
		case r.Type == "sharedStrings" && w.shared == nil && w.parts[r.Target] != nil:
			err = w.withPart(r.Target, func(source io.Reader) (err error) {
				w.shared, err = readSharedStrings(source, w.typed)
				return err
			})
		}
	}
	for _, sheet := range index.Sheets {
		w.Sheets, w.locations = append(w.Sheets, tidy(unescape(sheet.Name))), append(w.locations, locations[sheet.ID])
	}
	return err
}

func (w *Workbook) withPart(name string, read func(io.Reader) error) error {
	part := w.parts[name]
	if part == nil {
		return diag.New("grid_part_missing", diag.Text("name", name))
	}
	source, err := part.Open()
	if err != nil {
		return err
	}
	const large = 1 << 18 // bytes
	var unpacked io.Reader = source
	stop := func() {}
	if part.UncompressedSize64 > large {
		ahead := newReadAhead(source)
		unpacked, stop = ahead, ahead.stop
	}
	buffered := bufio.NewReader(unpacked)
	var text io.Reader = buffered
	if mark, _ := buffered.Peek(2); string(mark) == "\xff\xfe" || string(mark) == "\xfe\xff" {
		text = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(buffered)
	}
	err = read(text)
	stop()
	return errors.Join(err, source.Close())
}

func (w *Workbook) decode(name string, into any) error {
	return w.withPart(name, func(source io.Reader) error {
		decoder := xml.NewDecoder(io.LimitReader(source, maxIndexPart))
		decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
		return decoder.Decode(into)
	})
}

// Grid reads the sheet with the given index in Sheets.
func (w *Workbook) Grid(sheet int) (*Grid, error) {
	var grid *Grid
	rows, err := collect(func(b *builder) error {
		return w.withPart(w.locations[sheet], func(source io.Reader) (err error) {
			grid, err = w.readSheet(source, b)
			return err
		})
	})
	if err != nil {
		return nil, damaged(err)
	}
	grid.Sheet, grid.Rows, grid.Dates1904, grid.styles = w.Sheets[sheet], rows, w.dates1904, w.styles
	grid.typed = w.typed
	return grid, nil
}

// damaged explains any fault but a limit that was passed.
func damaged(err error) error {
	if errors.As(err, new(*Error)) {
		return err
	}
	return diag.New("grid_damaged", diag.Cause("cause", err))
}
