package grid

import "anlagerisiko/internal/messages/diag"

// Budget holds several files to the limits of one. The zero value is ready for use.
type Budget struct{ rows, cells, bytes int }

// Take counts a file of the given size, or a grid, and fails once a limit is passed. The grid may be nil.
func (b *Budget) Take(bytes int, g *Grid) error {
	b.bytes += bytes
	if g != nil {
		b.rows += max(0, len(g.Rows)-1)
		for _, row := range g.Rows {
			b.cells += len(row.Cells)
		}
	}
	return b.Err()
}

// Err tells whether a limit was passed.
func (b *Budget) Err() error {
	if b.rows > maxRows || b.cells > maxCells || b.bytes > maxUnpacked {
		return diag.New("grid_sources_too_large")
	}
	return nil
}
