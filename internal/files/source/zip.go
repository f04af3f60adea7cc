package source

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/messages/diag"
)

// MostUnpacked is how many bytes a zip archive may unpack to. Comparing a file with its checksum can take several
// times its size in memory, and a browser gives a program 4 GiB at most.
const MostUnpacked = 500 << 20

// Unzip opens a zip archive of the given name, and refuses one that would unpack to more than limit bytes. The
// names in the result are composed Unicode with forward slashes, whichever system packed them. Nothing is unpacked
// until it is read, and reading fails if a file turns out longer than the archive says.
func Unzip(name string, data []byte, limit int64) (*zip.Reader, error) {
	// A name that leads out of the archive comes with an error, but does no harm: nothing is unpacked to disk.
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil {
		return nil, zipBroken(name)
	}
	room := uint64(limit)
	for _, entry := range archive.File {
		const encrypted = 1
		if entry.Flags&encrypted != 0 {
			return nil, zipBroken(name)
		}
		if entry.UncompressedSize64 > room {
			return nil, diag.New("zip_too_large", diag.Text("file", name), diag.Count("limit", int(limit>>20)))
		}
		room -= entry.UncompressedSize64
		entry.Name = norm.NFC.String(slashed(decodedName(entry)))
	}
	return archive, nil
}

func zipBroken(name string) error { return diag.New("zip_broken", diag.Text("file", name)) }

// decodedName does not trust the flag for UTF-8, which macOS leaves unset. Windows Explorer writes names in the
// OEM code page, which is 850 in western Europe.
func decodedName(entry *zip.File) string {
	if name, ok := unicodePath(entry); ok {
		return name
	}
	if utf8.ValidString(entry.Name) {
		return entry.Name
	}
	name, _ := charmap.CodePage850.NewDecoder().String(entry.Name) // every byte has a meaning
	return name
}

// unicodePath gives the name that WinZip and 7-Zip store beside one that the code page cannot spell
// (APPNOTE.TXT, 4.6.9). The field holds a version, the checksum of the plain name, and the name in UTF-8.
func unicodePath(entry *zip.File) (string, bool) {
	const tag, headerSize, nameAt = 0x7075, 4, 5
	for extra := entry.Extra; len(extra) >= headerSize; {
		end := headerSize + int(binary.LittleEndian.Uint16(extra[2:]))
		if end > len(extra) {
			break
		}
		field := extra[headerSize:end]
		if binary.LittleEndian.Uint16(extra) == tag && len(field) > nameAt {
			current := binary.LittleEndian.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(entry.Name))
			return string(field[nameAt:]), current && utf8.Valid(field[nameAt:])
		}
		extra = extra[end:]
	}
	return "", false
}

// IsZip tells by its name whether a file is a zip archive.
func IsZip(location string) bool { return strings.EqualFold(filepath.Ext(location), ".zip") }

// OpenZip opens a zip archive that the user named. The Set does not remember it; see Adopt.
func (s *Set) OpenZip(location string) (fs.FS, error) {
	data, err := s.load(s.respell(location))
	if err != nil {
		return nil, err
	}
	archive, err := Unzip(location, data, MostUnpacked)
	if err != nil {
		return nil, err
	}
	return archive, nil
}

// Adopt remembers a file from the zip archive at a location, as if the user had named that file.
func (s *Set) Adopt(role Role, location, name string, data []byte) File {
	file := named(role, name)
	file.Path, file.Data = location, data
	return s.remember(file)
}
