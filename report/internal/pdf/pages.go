package pdf

// bond says how firmly a strip holds on to the next.
type bond int

const (
	free   bond = iota
	group       // parted only if the group does not fit on a page: a short table, a callout
	inRow       // likewise, and after every other way has failed: the lines of a table's row
	firm        // a heading or caption, and the first and last two lines of a paragraph
	parted      // a page break follows
)

// strip is a slice of a page across its whole width.
type strip struct {
	space    float64 // above it, except at the top of a page
	height   float64
	bond     bond
	draw     func(y float64)
	backdrop *backdrop // shared by the strips that it lies behind
	reprise  []strip   // goes before it at the top of a page: its table's header
}

// backdrop draws the ground and the rules for those of its strips that are on one page.
type backdrop struct{ draw func(top, bottom float64) }

func heightOf(strips []strip) (height float64) {
	for i, s := range strips {
		if i > 0 {
			height += s.space
		}
		height += s.height
	}
	return height
}

// paginate deals strips onto pages whose text ends at foot.
func paginate(strips []strip, foot float64) [][]strip {
	var pages [][]strip
	for len(strips) > 0 {
		n := pageEnd(strips, foot)
		pages = append(pages, append(append([]strip(nil), strips[0].reprise...), strips[:n]...))
		strips = strips[n:]
	}
	return pages
}

// fitting is the number of strips that a new page holds, at least one.
func fitting(strips []strip, foot float64) int {
	y := top + heightOf(strips[0].reprise) + strips[0].height
	for n := 1; n < len(strips); n++ {
		y += strips[n].space + strips[n].height
		if y > foot || strips[n-1].bond == parted {
			return n
		}
	}
	return len(strips)
}

// pageEnd ends a page at its last weak bond, provided that this keeps whole what would otherwise be parted.
func pageEnd(strips []strip, foot float64) int {
	full := fitting(strips, foot)
	if full == len(strips) || strips[full-1].bond == parted {
		return full
	}
	for weak := free; weak < firm; weak++ {
		n := full
		for n > 0 && strips[n-1].bond > weak {
			n--
		}
		if n == 0 {
			continue
		}
		end := full // of what hangs together from n on
		for end < len(strips) && strips[end-1].bond > weak && strips[end-1].bond != parted {
			end++
		}
		if n == full || n+fitting(strips[n:], foot) >= end || weak == inRow {
			return n
		}
	}
	return full
}

func drawPage(strips []strip) {
	y := top - strips[0].space
	for i, s := range strips {
		y += s.space
		if s.backdrop != nil && (i == 0 || strips[i-1].backdrop != s.backdrop) {
			end := i
			for end < len(strips) && strips[end].backdrop == s.backdrop {
				end++
			}
			s.backdrop.draw(y, y+heightOf(strips[i:end]))
		}
		s.draw(y)
		y += s.height
	}
}
