package doc

// Chart is Bars, Waterfall, HeatMap or Lines. It holds figures and labels; the renderer chooses colours,
// dashes and marks so that it still reads in grey.
type Chart interface{ chart() }

// Format writes a value for a tick or a label.
type Format func(float64) string

// Axis is a scale. The renderer chooses round ticks.
type Axis struct {
	Title  string
	Format Format
	Labels []string // if given, the ticks: one at each of 0, 1, 2, …
}

// Segment is a piece of a stacked bar. Segments of one name share a fill and an entry in the legend.
type Segment struct {
	Name  string
	Value float64 // a negative one is stacked to the left of zero
}

// Bar is a horizontal stacked bar.
type Bar struct {
	Label    string
	Segments []Segment
	Note     string // written at its end, such as its total
}

// Mark is a labelled reference line across a chart.
type Mark struct {
	Label string
	Value float64
}

// Bars compares horizontal stacked bars, from top to bottom.
type Bars struct {
	Axis  Axis
	Bars  []Bar
	Marks []Mark
}

// Step is a bar of a waterfall.
type Step struct {
	Label string
	Value float64
	Level bool   // a bar from zero to Value; otherwise a change of the running level
	Note  string // written at its end
}

// Waterfall leads from one level to another. It runs from top to bottom, which leaves room for long labels.
type Waterfall struct {
	Axis  Axis
	Steps []Step
}

// Cell is a field of a heat map.
type Cell struct {
	Value   float64 // NaN for none
	Text    string  // written in the field, if it fits
	Flagged bool    // hatched and fenced off from the others: failed, or not admissible
	Marked  bool    // framed: the scenario in force, or the best
}

// HeatMap shades a grid by value. Cells[y][x] belongs to Y.Labels[y] and X.Labels[x]; row 0 is at the bottom.
type HeatMap struct {
	X, Y         Axis
	Cells        [][]Cell
	Scale        Axis   // the legend of the shades, shown when the fields carry no text
	FlaggedLabel string // legend entries; an empty one is left out
	MarkedLabel  string
}

// Series is a line through the points (X[i], Y[i]). A NaN in Y breaks it.
type Series struct {
	Name   string
	X, Y   []float64
	Points bool // mark each point
}

// Band is a shaded range of a fan chart. List the widest first.
type Band struct {
	Name         string
	X, Low, High []float64
}

// Lines is a line chart, or with bands a fan chart.
type Lines struct {
	X, Y   Axis
	Series []Series
	Bands  []Band
	XMarks []Mark // vertical lines
	YMarks []Mark // horizontal lines
}

func (Bars) chart()      {}
func (Waterfall) chart() {}
func (HeatMap) chart()   {}
func (Lines) chart()     {}
