package likeness

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
	"slices"
)

// largestPart bounds what is unpacked of one stream or part, since a stored file may come from anywhere.
const largestPart = 1 << 30

// pdfBookkeeping is what follows from the lengths of the packed streams: those lengths, and the table of offsets.
var pdfBookkeeping = regexp.MustCompile(`/Length \d+|(?m)^\d{10} \d{5} [nf] ?$|startxref\s+\d+`)

// samePDF compares two files of our own making, object by object, with their streams unpacked.
func samePDF(stored, written []byte) bool {
	return slices.EqualFunc(pdfPieces(stored), pdfPieces(written), func(a, b []byte) bool {
		return alike(a, b, func(before []byte, x, y float64) bool { return !inPDFText(before) && onPage(x, y) })
	})
}

// pdfPieces are the stretches between the streams, and the streams, by turns.
func pdfPieces(data []byte) [][]byte {
	var pieces [][]byte
	for len(data) > 0 {
		var plain, stream []byte
		plain, data, _ = bytes.Cut(data, []byte("\nstream\n"))
		stream, data, _ = bytes.Cut(data, []byte("\nendstream"))
		pieces = append(pieces, pdfBookkeeping.ReplaceAll(plain, nil), unpacked(stream))
	}
	return pieces
}

func unpacked(stream []byte) []byte {
	reader, err := zlib.NewReader(bytes.NewReader(stream))
	if err != nil {
		return stream
	}
	data, err := io.ReadAll(io.LimitReader(reader, largestPart))
	if err != nil {
		return stream
	}
	return data
}

// inPDFText tells whether a place is inside a string, which stands in brackets that no backslash precedes.
func inPDFText(before []byte) bool {
	for end := len(before); ; {
		at := bytes.LastIndexAny(before[:end], "()")
		if at < 0 {
			return false
		}
		if backslashes := at - len(bytes.TrimRight(before[:at], `\`)); backslashes%2 == 0 {
			return before[at] == '('
		}
		end = at
	}
}
