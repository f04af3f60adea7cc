// Package textfile turns the bytes of a text file, as any usual editor or export writes them, into UTF-8.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// Encoding is the way in which a file was written.
type Encoding string

// The encodings.
const (
	UTF8        Encoding = "UTF-8"
	UTF16       Encoding = "UTF-16"
	Windows1252 Encoding = "Windows-1252"
)

const (
	byteOrderMark = "\ufeff"
	dosEndOfFile  = "\x1a"
)

// signatures are the first bytes of files that people mistake for text.
var signatures = []struct {
	start string
	kind  wording.Key
}{
	{"PK\x03\x04", "zip"},
	{"\xd0\xcf\x11\xe0", "office"},
	{"%PDF-", "pdf"},
	{`{\rtf`, "rtf"},
	{"\x89PNG", "png"},
	{"\xff\xd8\xff", "jpeg"},
	{"\x1f\x8b", "gzip"},
	{"\xff\xfe\x00\x00", "utf32"},
	{"\x00\x00\xfe\xff", "utf32"},
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode gives valid UTF-8 with "\n" for every line end and no byte-order mark.
// The error for a file that is no text says what it is and what to do; it does not name the file.
func Decode(data []byte) (string, Encoding, error) {
	for _, s := range signatures {
		if bytes.HasPrefix(data, []byte(s.start)) {
			return "", "", notText(s.kind)
		}
	}
	text, encoding, err := toUTF8(data)
	if err != nil {
		return "", "", err
	}
	text = strings.TrimSuffix(strings.TrimLeft(text, byteOrderMark), dosEndOfFile)
	if isBinary(text) {
		return "", "", notText("binary")
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text, encoding, nil
}

func notText(kind wording.Key) error {
	return diag.New("text_other_kind", diag.Phrase("kind", "file_kind."+kind))
}

func toUTF8(data []byte) (string, Encoding, error) {
	if order, ok := utf16Order(data); ok {
		if len(data)%2 != 0 {
			return "", "", diag.New("text_cut_off")
		}
		text, err := unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Bytes(data)
		return string(text), UTF16, err
	}
	if utf8.Valid(data) {
		return string(data), UTF8, nil
	}
	// A file that was joined from two exports, or edited with two programs, holds both encodings.
	var text strings.Builder
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError || !startsWesternUTF8(data[0]) {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String(), Windows1252, nil
}

// startsWesternUTF8 tells whether a valid UTF-8 sequence with this first byte is surely meant as one: a Latin
// letter, a punctuation mark or the byte-order mark. Others arise by chance, such as ß“ in Windows-1252.
func startsWesternUTF8(first byte) bool {
	return first == 0xc2 || first == 0xc3 || first == 0xe2 || first == 0xef
}

// utf16Order knows UTF-16 by its byte-order mark, or else by the zero half of its Latin characters.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	const sample = 1024
	var zeros [2]int
	head := data[:min(len(data), sample)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	half := len(head) / 4
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return unicode.BigEndian, true
	case zeros[1] > half && zeros[0] <= zeros[1]/8:
		return unicode.LittleEndian, true
	}
	return unicode.BigEndian, zeros[0] > half && zeros[1] <= zeros[0]/8
}

// isBinary allows a stray control character, as exports have them, but no zero byte.
func isBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		switch b := text[i]; {
		case b == 0:
			return true
		case b < ' ' && (b < '\t' || b > '\r'):
			controls++
		}
	}
	return controls > 2+len(text)/50
}
