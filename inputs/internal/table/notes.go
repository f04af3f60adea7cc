package table

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

const (
	listed       = 5  // names in a grouped warning
	mostWarnings = 20 // with one code that stand alone; further ones are counted
)

// Notes passes problems on to a log. It makes one error of many like ones, so that one bad code in a thousand rows
// cannot crowd the other problems out, and it groups like warnings into one with a count.
type Notes struct {
	*backlog
	failures int
	lenient  bool // errors become warnings
}

// backlog is what waits for Flush.
type backlog struct {
	log         *diag.Log
	seen        map[string]int // how often each error's sentence has come
	warned      map[diag.Code]int
	faults      []*likeFaults
	faultsByKey map[faultKey]*likeFaults
	groups      []*group
	byKey       map[groupKey]*group
}

type groupKey struct {
	code   diag.Code
	within string
}

// group is one warning for many cells or rows.
type group struct {
	at      diag.Place
	code    diag.Code
	args    []diag.Arg
	count   int
	names   []string
	doubt   bool
	touches float64
}

// NewNotes writes to a log. Flush must follow.
func NewNotes(log *diag.Log) *Notes {
	return &Notes{backlog: &backlog{log: log, seen: map[string]int{}, warned: map[diag.Code]int{},
		faultsByKey: map[faultKey]*likeFaults{}, byKey: map[groupKey]*group{}}}
}

// Fail records an error.
func (n *Notes) Fail(at diag.Place, err error) {
	n.failures++
	if n.lenient {
		// One warning for each kind of fault in a column.
		column := strings.TrimRight(string(at), "0123456789") + fieldOf(diag.From(err))
		n.Count(column+string(diag.From(err).Code), func() diag.Place { return at }, "left_unread", "",
			diag.Cause("cause", err))
		return
	}
	if !n.log.Full() {
		message := err.Error()
		n.seen[message]++
		if n.seen[message] > fewFaults {
			n.holdBack(faultKey{column: message}, string(at), "", func() *diag.Error { return diag.From(err).At(at) })
			return
		}
	}
	n.log.Fail(at, err)
}

func fieldOf(err *diag.Error) string {
	if i := slices.IndexFunc(err.Args, func(a diag.Arg) bool { return a.Name == "field" }); i >= 0 {
		return err.Args[i].Text
	}
	return ""
}

// Failures is the number of errors so far.
func (n *Notes) Failures() int { return n.failures }

// Warn records a warning that stands alone.
func (n *Notes) Warn(at diag.Place, code diag.Code, args ...diag.Arg) {
	n.warned[code]++
	if n.warned[code] <= mostWarnings {
		n.log.Warn(at, code, args...)
		return
	}
	last := func() diag.Place {
		for _, w := range slices.Backward(n.log.Warnings) {
			if w.Code == code {
				return w.Place
			}
		}
		return ""
	}
	n.Count(string(code), last, "more_of_a_kind", string(at))
}

// Doubt records a doubt that stands alone.
func (n *Notes) Doubt(at diag.Place, code diag.Code, touches float64, args ...diag.Arg) {
	n.log.Doubt(at, code, touches, args...)
}

// CountDoubt is Count for a doubt. Its {amount} is the sum of what the records touch, whatever their signs.
func (n *Notes) CountDoubt(
	within string, at func() diag.Place, code diag.Code, name string, touches float64, args ...diag.Arg,
) {
	n.Count(within, at, code, name, args...)
	n.groupOf(within, code).addDoubt(touches)
}

// Count adds one to the warning with this code within a sheet or a file. The warning has the place and the
// arguments of the first, and {count} and {names} unless those are among them.
func (n *Notes) Count(within string, at func() diag.Place, code diag.Code, name string, args ...diag.Arg) {
	g := n.groupOf(within, code)
	if g.count == 0 {
		g.at, g.args = at(), slices.Clone(args)
	}
	g.add(name)
}

func (n *Notes) groupOf(within string, code diag.Code) *group {
	g := n.byKey[groupKey{code, within}]
	if g == nil {
		g = &group{code: code}
		n.byKey[groupKey{code, within}], n.groups = g, append(n.groups, g)
	}
	return g
}

func (g *group) add(name string) {
	g.count++
	if len(g.names) <= listed && !slices.Contains(g.names, name) {
		g.names = append(g.names, name)
	}
}

func (g *group) addDoubt(touches float64) {
	g.doubt, g.touches = true, g.touches+max(touches, -touches)
}

// Flush logs what was held back. It comes last, and once.
func (n *Notes) Flush() {
	for _, like := range n.faults {
		like.logTo(n.log)
	}
	for _, g := range n.groups {
		args := append([]diag.Arg{diag.Count("count", g.count), diag.Text("names", Names(g.names, listed))}, g.args...)
		if g.doubt {
			n.log.Doubt(g.at, g.code, g.touches, args...)
		} else {
			n.log.Warn(g.at, g.code, args...)
		}
	}
}

// Names joins the first names, each shortened.
func Names(names []string, most int) string {
	var short []string
	for _, name := range names[:min(len(names), most)] {
		short = append(short, Shorten(name))
	}
	if len(names) > most {
		short = append(short, "…")
	}
	return strings.Join(short, ", ")
}

// Shorten cuts a user's text to a length that suits a message.
func Shorten(text string) string {
	const most = 100
	if len(text) <= most {
		return text
	}
	if short := fmt.Sprintf("%.*s", most, text); short != text {
		return short + "…"
	}
	return text
}

// Quote is a user's text as a message shows it.
func Quote(text string) string { return `"` + Shorten(text) + `"` }
