// Package likeness tells whether two files have the same content although their bytes differ. Mail and document
// stores change line ends and the metadata of Office files, and another processor can round a last digit otherwise.
package likeness

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"math"
	"path"
	"strconv"
)

// Restore gives the bytes that have a checksum (SHA-256, in hexadecimal): the data as they are, or with the other
// kind of line ends. It gives nil if none has.
func Restore(data []byte, checksum string) []byte {
	has := func(data []byte) bool {
		sum := sha256.Sum256(data)
		return hex.EncodeToString(sum[:]) == checksum
	}
	if has(data) {
		return data
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("%PDF")) {
		return nil // other line ends ruin these
	}
	unix := unixLines(data)
	if has(unix) {
		return unix
	}
	if windows := bytes.ReplaceAll(unix, []byte("\n"), []byte("\r\n")); has(windows) {
		return windows
	}
	return nil
}

func unixLines(data []byte) []byte { return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")) }

// Same tells whether a stored document says and shows what a newly written one does. Its text must be equal;
// positions on the page and the results in cells may differ by what a processor's rounding explains.
func Same(name string, stored, written []byte) bool {
	if bytes.Equal(stored, written) {
		return true
	}
	switch extension := path.Ext(name); {
	case extension == ".pdf":
		return samePDF(stored, written)
	case isOffice(name):
		return sameOffice(stored, written)
	case extension == ".svg":
		return sameSVG(unixLines(stored), unixLines(written))
	}
	return bytes.Equal(unixLines(stored), unixLines(written))
}

// closeness says whether two numbers that follow the same text count as equal.
type closeness func(before []byte, a, b float64) bool

// onPage allows a fiftieth of a point, which is two steps of the last digit that is written.
func onPage(a, b float64) bool { return math.Abs(a-b) <= 0.021 }

// sameSVG lets the numbers inside tags be close, but not those in the text between them.
func sameSVG(a, b []byte) bool {
	return alike(a, b, func(before []byte, x, y float64) bool {
		return bytes.LastIndexByte(before, '<') > bytes.LastIndexByte(before, '>') && onPage(x, y)
	})
}

// alike tells whether two texts are equal but for numbers that are close.
func alike(a, b []byte, near closeness) bool {
	for i, j := 0, 0; ; {
		from := i
		for i < len(a) && j < len(b) && a[i] == b[j] {
			i, j = i+1, j+1
		}
		if i == len(a) && j == len(b) {
			return true
		}
		for i > from && inNumber(a, i-1) {
			i, j = i-1, j-1
		}
		x, endA := numberAt(a, i)
		y, endB := numberAt(b, j)
		if math.IsNaN(x) || math.IsNaN(y) || !near(a[:i], x, y) || bytes.Equal(a[i:endA], b[j:endB]) {
			return false
		}
		i, j = endA, endB
	}
}

func inNumber(text []byte, at int) bool {
	digit := func(at int) bool { return at >= 0 && '0' <= text[at] && text[at] <= '9' }
	c := text[at]
	return digit(at) || c == '.' || c == '-' || c == '+' || (c == 'e' || c == 'E') && digit(at-1)
}

// numberAt reads the number that begins at a place. It is NaN if there is none.
func numberAt(text []byte, at int) (x float64, end int) {
	for end = at; end < len(text) && inNumber(text, end); {
		end++
	}
	x, err := strconv.ParseFloat(string(text[at:end]), 64)
	if err != nil {
		return math.NaN(), end
	}
	return x, end
}
