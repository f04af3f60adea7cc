package chart

import (
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/report/internal/typeset"
)

// piece is a filled stretch of a row, between two values.
type piece struct {
	from, to float64
	paint    paint
}

// row is a horizontal bar with a label before it and a note behind it.
type row struct {
	label, note doc.Text
	pieces      []piece
	linked      bool // a line leads from the end of its last piece to the next row
}

func (p *Picture) bars(c doc.Bars) {
	var (
		rows    []row
		names   []string
		entries []entry
	)
	for _, bar := range c.Bars {
		r := row{label: doc.Plain(bar.Label), note: doc.Plain(bar.Note)}
		var left, right float64
		for _, segment := range bar.Segments {
			if !usable(segment.Value) || segment.Value == 0 {
				continue
			}
			if !slices.Contains(names, segment.Name) {
				with := segmentPaint(len(names))
				names = append(names, segment.Name)
				entries = append(entries, entry{segment.Name, func(b box) { p.paint(b, with) }})
			}
			end := &right
			if segment.Value < 0 {
				end = &left
			}
			r.pieces = append(r.pieces, piece{*end, *end + segment.Value,
				segmentPaint(slices.Index(names, segment.Name))})
			*end += segment.Value
		}
		rows = append(rows, r)
	}
	p.rows(rows, c.Axis, c.Marks, entries, 12)
}

func (p *Picture) waterfall(c doc.Waterfall) {
	var rows []row
	level := 0.0
	for i, step := range c.Steps {
		r := row{label: doc.Text{{Text: step.Label, Bold: step.Level}},
			note: doc.Text{{Text: step.Note, Bold: step.Level}}}
		if usable(step.Value) {
			bar := piece{level, level + step.Value, paint{strength: 0.5}}
			if step.Level {
				bar = piece{0, step.Value, paint{strength: 1}}
			} else if step.Value < 0 {
				bar.paint = paint{0.08, rising}
			}
			level = bar.to
			r.pieces, r.linked = []piece{bar}, i+1 < len(c.Steps)
		}
		rows = append(rows, r)
	}
	p.rows(rows, c.Axis, nil, nil, 8.5)
}

// rows draws bars of the given thickness on a common scale.
func (p *Picture) rows(rows []row, axis doc.Axis, marks []doc.Mark, entries []entry, thickness float64) {
	const widestLabel, mostLines, gap = 170.0, 3, 5.0
	var labelWidth, noteWidth float64
	labels, notes := make([][]typeset.Line, len(rows)), make([]typeset.Line, len(rows))
	values := span{seen: true}
	values.coverMarks(marks)
	edges := []float64{p.Height} // row i lies between edges i and i+1
	for i, r := range rows {
		labels[i] = typeset.Wrap(r.label, textSize, widestLabel)
		if len(labels[i]) > mostLines {
			labels[i] = append(labels[i][:mostLines-1], label("…", widestLabel))
		}
		for _, line := range labels[i] {
			labelWidth = max(labelWidth, line.Width)
		}
		notes[i] = typeset.Fit(r.note, textSize, 140)
		noteWidth = max(noteWidth, notes[i].Width)
		for _, piece := range r.pieces {
			values.cover(piece.to)
		}
		edges = append(edges, edges[i]+max(thickness, lineHeight*float64(len(labels[i]))-2)+gap)
	}
	top, bottom := edges[0], edges[len(rows)]

	s := newScale(axis, values, 8, false)
	s.from, s.to = labelWidth+8, Width-max(noteWidth+6, s.widestLabel()/2)
	vertical := func(value float64) []point { return []point{{s.place(value), top}, {s.place(value), bottom}} }
	for _, t := range s.across() {
		p.stroke(gridPen, vertical(t.value))
	}
	ends := make([]point, len(rows))
	for i, r := range rows {
		middle := (edges[i] + edges[i+1]) / 2
		for n, line := range labels[i] {
			p.write(line, point{labelWidth, middle + lineHeight*(float64(n)-float64(len(labels[i])-1)/2)}, flushRight,
				ink)
		}
		ends[i] = point{s.place(0), middle}
		for n, piece := range r.pieces {
			if !usable(piece.from) || !usable(piece.to) {
				continue
			}
			from, to := s.place(piece.from), s.place(piece.to)
			if r.linked {
				p.stroke(pen{shade: muted, width: 0.4}, []point{{to, middle}, {to, (edges[i+1] + edges[i+2]) / 2}})
			}
			p.paint(box{min(from, to), middle - thickness/2, max(from, to), middle + thickness/2}, piece.paint)
			if n == 0 || max(from, to) > ends[i].x {
				ends[i].x = max(from, to)
			}
		}
	}
	p.stroke(axisPen, vertical(0))
	entries = append(entries, p.marks(marks, 0, vertical)...)
	for i, note := range notes {
		if at := ends[i]; note.Width > 0 {
			// step over a line that would run through the note
			for _, mark := range slices.Concat([]doc.Mark{{Value: 0}}, marks) {
				if x := s.place(mark.Value); x > at.x && x < at.x+note.Width+6 && x+note.Width+5 < Width {
					at.x = x
				}
			}
			p.fill(white, box{at.x + 2, at.y - 4.5, at.x + note.Width + 5, at.y + 4.5}.outline())
			p.write(note, point{at.x + 4, at.y}, flushLeft, ink)
		}
	}
	p.Height = bottom
	p.xLabels(s)
	if title := label(axis.Title, Width); title.Width < labelWidth-s.widestLabel()/2 { // it fits before the ticks
		p.write(title, point{labelWidth - s.widestLabel()/2, bottom + 8}, flushRight, muted)
	} else {
		p.xTitle(axis.Title, s)
	}
	p.legend(entries, s.from)
}
