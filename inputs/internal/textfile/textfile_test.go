package textfile

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

// The bytes are those of the Windows-1252 code chart and of the standard library's UTF-16.
func TestEveryUsualEncodingGivesTheSameText(t *testing.T) {
	const want = "Währung;„groß“\n1 €\n"
	windows := strings.ReplaceAll(want, "\n", "\r\n")
	for name, c := range map[string]struct {
		data     string
		encoding Encoding
	}{
		"plain":               {want, UTF8},
		"mark and CRLF":       {"\ufeff" + windows, UTF8},
		"mark twice":          {"\ufeff\ufeff" + want, UTF8},
		"CR":                  {strings.ReplaceAll(want, "\n", "\r"), UTF8},
		"converted twice":     {strings.ReplaceAll(want, "\n", "\r\r\n"), UTF8},
		"DOS end of file":     {windows + "\x1a", UTF8},
		"Windows-1252":        {"W\xe4hrung;\x84gro\xdf\x93\r\n1 \x80\r\n", Windows1252},
		"two encodings":       {"\ufeffWährung;\x84gro\xdf\x93\n1 €\n", Windows1252},
		"little-endian":       {inUTF16("\ufeff"+windows, binary.LittleEndian), UTF16},
		"big-endian":          {inUTF16("\ufeff"+windows, binary.BigEndian), UTF16},
		"little-endian, bare": {inUTF16(windows, binary.LittleEndian), UTF16},
		"big-endian, bare":    {inUTF16(windows, binary.BigEndian), UTF16},
	} {
		got, encoding, err := Decode([]byte(c.data))
		if got != want || encoding != c.encoding || err != nil {
			t.Errorf("%s: got %q in %s, %v", name, got, encoding, err)
		}
	}
}

func TestOtherFilesAreNamed(t *testing.T) {
	for data, want := range map[string]string{
		"PK\x03\x04\x14\x00":       "Excel workbook",
		"\xd0\xcf\x11\xe0\xa1\xb1": "old or encrypted",
		"%PDF-1.7":                 "PDF",
		`{\rtf1\ansi`:              "RTF",
		"a = 1\n\x00\x00\x00\x00":  "binary or damaged",
		"\x01\x02\x03\x04\x05":     "binary or damaged",
		"\xff\xfea\x00b":           "middle of a character",
	} {
		if _, _, err := Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"", "a\r\n", "\xff\xfe\x00\xd8", "\xef\xbb\xbf\x81", "\x00a"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, _ := Decode(data)
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("got %q", text)
		}
	})
}
