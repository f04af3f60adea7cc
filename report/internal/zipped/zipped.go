// Package zipped writes the archives that Word and Excel files are. The same parts give the same bytes.
package zipped

import (
	"archive/zip"
	"bytes"
	"hash/crc32"
	"io"
	"runtime"
	"sync"

	"github.com/klauspost/compress/flate"
	"golang.org/x/sync/errgroup"
)

// Part is a file within an archive. It is compressed while it is written, so it need never be in memory as a whole.
type Part struct {
	Name  string
	Write func(io.Writer) error
}

// Fixed is a part whose content is at hand.
func Fixed(name string, content []byte) Part {
	return Part{name, func(to io.Writer) error {
		_, err := to.Write(content)
		return err
	}}
}

// Pack writes and compresses the parts side by side, and gives the archive.
func Pack(parts []Part) ([]byte, error) {
	entries := make([]entry, len(parts))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, p := range parts {
		group.Go(func() error { return entries[i].fill(p) })
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	const headers = 128 // bytes for each entry, without its name
	size := headers
	for _, e := range entries {
		size += int(e.header.CompressedSize64) + headers + 2*len(e.header.Name)
	}
	file := bytes.NewBuffer(make([]byte, 0, size))
	archive := zip.NewWriter(file)
	for i := range entries {
		to, err := archive.CreateRaw(&entries[i].header)
		if err != nil {
			return nil, err
		}
		for _, piece := range entries[i].packed {
			if _, err := to.Write(piece); err != nil {
				return nil, err
			}
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}

type entry struct {
	header   zip.FileHeader
	packed   pieces
	deflater *flate.Writer
}

var deflaters = sync.Pool{New: func() any {
	deflater, _ := flate.NewWriter(nil, flate.BestSpeed) // it refuses only a level that does not exist
	return deflater
}}

func (e *entry) fill(p Part) error {
	const version, firstDayOf1980 = 20, 1<<5 | 1
	e.header = zip.FileHeader{Name: p.Name, Method: zip.Deflate, CreatorVersion: version, ReaderVersion: version}
	e.header.ModifiedDate = firstDayOf1980 //nolint:staticcheck // CreateRaw ignores Modified
	e.deflater = deflaters.Get().(*flate.Writer)
	defer deflaters.Put(e.deflater)
	e.deflater.Reset(&e.packed)
	if err := p.Write(e); err != nil {
		return err
	}
	err := e.deflater.Close()
	for _, piece := range e.packed {
		e.header.CompressedSize64 += uint64(len(piece))
	}
	return err
}

func (e *entry) Write(data []byte) (int, error) {
	e.header.CRC32 = crc32.Update(e.header.CRC32, crc32.IEEETable, data)
	e.header.UncompressedSize64 += uint64(len(data))
	return e.deflater.Write(data)
}

// pieces is a buffer that grows without copying what it holds.
type pieces [][]byte

func (p *pieces) Write(data []byte) (int, error) {
	last := len(*p) - 1
	if last < 0 || len((*p)[last])+len(data) > cap((*p)[last]) {
		last++
		*p = append(*p, make([]byte, 0, max(len(data), 4096<<min(last, 6))))
	}
	(*p)[last] = append((*p)[last], data...)
	return len(data), nil
}
