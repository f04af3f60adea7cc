package source

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io/fs"
	"testing"
	"testing/fstest"

	"anlagerisiko/internal/messages/diag"
)

// packed is an archive in which each file holds "data".
func packed(tb testing.TB, headers ...zip.FileHeader) []byte {
	tb.Helper()
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, header := range headers {
		file, err := w.CreateHeader(&header)
		if err != nil {
			tb.Fatal(err)
		}
		_, _ = file.Write([]byte("data"))
	}
	if err := w.Close(); err != nil {
		tb.Fatal(err)
	}
	return archive.Bytes()
}

func withUnicodePath(plain, checked, name string) zip.FileHeader {
	extra := binary.LittleEndian.AppendUint16([]byte{0x75, 0x70}, uint16(5+len(name)))
	extra = binary.LittleEndian.AppendUint32(append(extra, 1), crc32.ChecksumIEEE([]byte(checked)))
	return zip.FileHeader{Name: plain, NonUTF8: true, Extra: append(extra, name...)}
}

// In code page 850, ä is 0x84. The extra field is that of APPNOTE.TXT, 4.6.9.
func TestZipNamesAreDecoded(t *testing.T) {
	for packer, header := range map[string]zip.FileHeader{
		"Go":                 {Name: "lauf/März.csv"},
		"Windows Explorer":   {Name: "lauf/M\x84rz.csv", NonUTF8: true},
		"PowerShell":         {Name: `lauf\März.csv`},
		"macOS":              {Name: "lauf/Ma\u0308rz.csv", NonUTF8: true},
		"WinZip":             withUnicodePath("lauf/M_rz.csv", "lauf/M_rz.csv", "lauf/März.csv"),
		"renamed afterwards": withUnicodePath("lauf/M\x84rz.csv", "alt.csv", "alt.csv"),
	} {
		archive, err := Unzip("lauf.zip", packed(t, header), MostUnpacked)
		if err != nil {
			t.Fatal(packer, err)
		}
		// A run that was made on macOS asks for the decomposed name.
		for _, name := range []string{"lauf/März.csv", "lauf/Ma\u0308rz.csv"} {
			if data, err := fs.ReadFile(archive, Respell(archive, name)); string(data) != "data" {
				t.Errorf("%s: %+q gives %v", packer, name, err)
			}
		}
	}
}

// The two files have four bytes each.
func TestAZipCountsAsItUnpacks(t *testing.T) {
	two := packed(t, zip.FileHeader{Name: "a"}, zip.FileHeader{Name: "b"})
	if _, err := Unzip("x.zip", two, 8); err != nil {
		t.Error(err)
	}
	if _, err := Unzip("x.zip", two, 7); !errors.Is(err, diag.New("zip_too_large")) {
		t.Errorf("one byte too many gives %v", err)
	}
	for _, broken := range [][]byte{nil, two[:len(two)-9], packed(t, zip.FileHeader{Name: "encrypted", Flags: 1})} {
		if _, err := Unzip("x.zip", broken, 8); !errors.Is(err, diag.New("zip_broken")) {
			t.Errorf("%.20q gives %v", broken, err)
		}
	}
}

// The name of the copy is that of docs/results.md.
func TestAFileFromAZipIsAnInput(t *testing.T) {
	set := In(fstest.MapFS{"alt.ZIP": {Data: packed(t, zip.FileHeader{Name: "lauf/ergebnis.json"})}})
	archive, err := set.OpenZip("alt.ZIP")
	if err != nil || !IsZip("alt.ZIP") {
		t.Fatal(err)
	}
	data, _ := fs.ReadFile(archive, "lauf/ergebnis.json")
	set.Adopt(Previous, "alt.ZIP", "lauf/ergebnis.json", data)
	file, err := Replay(set.Files()).Open(Previous, "vorjahr/ergebnis.json")
	if err != nil || file.Name != "vorjahr/ergebnis.json" || file.Path != "alt.ZIP" || string(file.Data) != "data" {
		t.Errorf("got %+v, %v", file, err)
	}
}

// FuzzUnzip holds that an archive never gives more bytes than its limit.
func FuzzUnzip(f *testing.F) {
	f.Add(packed(f, withUnicodePath("a/M\x84", "a/M\x84", `a\Mä`), zip.FileHeader{Name: "b", Method: zip.Deflate}))
	f.Fuzz(func(t *testing.T, data []byte) {
		const limit = 16
		archive, err := Unzip("x.zip", data, limit)
		if err != nil {
			return
		}
		total := 0
		_ = fs.WalkDir(archive, ".", func(name string, _ fs.DirEntry, _ error) error {
			content, _ := fs.ReadFile(archive, Respell(archive, name))
			total += len(content)
			return nil
		})
		if total > limit {
			t.Errorf("read %d bytes", total)
		}
	})
}
