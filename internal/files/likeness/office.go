package likeness

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/xml"
	"errors"
	"fmt"
	"image/png"
	"io"
	"math"
	"path"
	"slices"
	"strings"
)

func isOffice(name string) bool {
	return slices.Contains([]string{".xlsx", ".xlsm", ".docx", ".dotx"}, strings.ToLower(path.Ext(name)))
}

// isMetadata knows the parts that hold properties, labels and a document store's own data, and the list of all parts.
func isMetadata(part string) bool {
	part = strings.ToLower(strings.TrimLeft(part, "./"))
	top, _, _ := strings.Cut(part, "/")
	return slices.Contains([]string{"docprops", "customxml", "docmetadata", "[trash]", "[content_types].xml"}, top)
}

// contentParts are the other parts, by name. There are none if the data are no zip archive.
func contentParts(data []byte) []*zip.File {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil
	}
	parts := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return isMetadata(f.Name) || strings.HasSuffix(f.Name, "/")
	})
	slices.SortStableFunc(parts, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	return parts
}

func unpack(part *zip.File) ([]byte, error) {
	reader, err := part.Open()
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	data.Grow(int(min(part.UncompressedSize64, largestPart/4)) + bytes.MinRead)
	_, err = data.ReadFrom(io.LimitReader(reader, largestPart))
	return data.Bytes(), errors.Join(err, reader.Close())
}

// links gives the relationships in a part that do not lead to metadata, in a fixed order.
func links(part *zip.File) string {
	var list struct {
		Each []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	data, err := unpack(part)
	if err != nil || xml.Unmarshal(data, &list) != nil {
		return string(data)
	}
	var lines []string
	for _, link := range list.Each {
		if part.Name == "_rels/.rels" {
			link.ID = "" // no part refers to these by number, so programs renumber them
		}
		if !isMetadata(link.Target) {
			lines = append(lines, link.ID+" "+link.Type+" "+link.Target)
		}
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

// Fingerprint is a short text that stays the same when only the metadata of an Office file change. It is empty for
// any other file. It rests on the archive's own check values, so it costs next to nothing, and tells an accident
// from an edit; it is no proof against a forger.
func Fingerprint(name string, data []byte) string {
	if !isOffice(name) {
		return ""
	}
	parts := contentParts(data)
	if len(parts) == 0 {
		return ""
	}
	hash := sha256.New()
	for _, part := range parts {
		if path.Ext(part.Name) != ".rels" {
			fmt.Fprintln(hash, part.Name, part.UncompressedSize64, part.CRC32)
		} else if links := links(part); links != "" {
			fmt.Fprintln(hash, part.Name, links)
		}
	}
	return fmt.Sprintf("%.16x", hash.Sum(nil))
}

// Intact tells whether the content of an Office file agrees with the archive's check values.
func Intact(data []byte) bool {
	return !slices.ContainsFunc(contentParts(data), func(part *zip.File) bool {
		_, err := unpack(part)
		return err != nil
	})
}

func sameOffice(stored, written []byte) bool {
	withoutEmptyLinks := func(data []byte) []*zip.File {
		return slices.DeleteFunc(contentParts(data), func(f *zip.File) bool {
			return path.Ext(f.Name) == ".rels" && links(f) == ""
		})
	}
	parts := withoutEmptyLinks(stored)
	return len(parts) > 0 && slices.EqualFunc(parts, withoutEmptyLinks(written), samePart)
}

func samePart(stored, written *zip.File) bool {
	if stored.Name != written.Name {
		return false
	}
	a, errA := unpack(stored)
	b, errB := unpack(written)
	switch extension := path.Ext(stored.Name); {
	case errA != nil || errB != nil:
		return false
	case bytes.Equal(a, b):
		return true
	case extension == ".rels":
		return links(stored) == links(written)
	case extension == ".svg":
		return sameSVG(a, b)
	case extension == ".png":
		return samePicture(a, b)
	case strings.HasPrefix(stored.Name, "xl/worksheets/"):
		return alike(a, b, inCell)
	}
	// Word counts widths in twentieths of a point.
	return alike(a, b, func(before []byte, x, y float64) bool {
		return bytes.HasSuffix(before, []byte(` w:w="`)) && math.Abs(x-y) <= 1
	})
}

// inCell lets the value of a cell differ in its last digits, and a large one, which is an amount, by a cent.
func inCell(before []byte, x, y float64) bool {
	tolerance := 1e-6
	if math.Abs(y) >= 1000 {
		tolerance = 0.0105
	}
	return bytes.HasSuffix(before, []byte("<v>")) && math.Abs(x-y) <= tolerance
}

// samePicture lets the edges of what is drawn be shaded a little otherwise.
func samePicture(stored, written []byte) bool {
	const shade = 0xffff / 16
	b, err := png.Decode(bytes.NewReader(written))
	if err != nil {
		return false
	}
	if size, err := png.DecodeConfig(bytes.NewReader(stored)); err != nil || size.Width != b.Bounds().Dx() ||
		size.Height != b.Bounds().Dy() {
		return false
	}
	a, err := png.Decode(bytes.NewReader(stored))
	if err != nil {
		return false
	}
	for y := range b.Bounds().Dy() {
		for x := range b.Bounds().Dx() {
			var p, q [4]uint32
			p[0], p[1], p[2], p[3] = a.At(x, y).RGBA()
			q[0], q[1], q[2], q[3] = b.At(x, y).RGBA()
			for i := range p {
				if max(p[i], q[i])-min(p[i], q[i]) > shade {
					return false
				}
			}
		}
	}
	return true
}
