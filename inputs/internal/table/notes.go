package table

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

const (
	sameInTurn = 3 // of equal errors, this many are logged at once
	listed     = 5 // names in a grouped warning
)

// Notes passes problems on to a log. It holds back repeats of an error, so that one bad code in a thousand rows
// cannot crowd the other problems out, and it groups like warnings into one with a count.
type Notes struct {
	*backlog
	failures int
	lenient  bool // errors become warnings
}

type backlog struct {
	log     *diag.Log
	seen    map[string]int
	repeats []repeat
	groups  []*group
	byKey   map[groupKey]*group
}

type groupKey struct {
	code   diag.Code
	within string
}

type repeat struct {
	at  diag.Place
	err error
}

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
	return &Notes{backlog: &backlog{log: log, seen: map[string]int{}, byKey: map[groupKey]*group{}}}
}

// Fail records an error.
func (n *Notes) Fail(at diag.Place, err error) {
	if n.failures++; n.lenient {
		// One warning for each kind of fault in a column.
		column := strings.TrimRight(string(at), "0123456789") + fieldOf(diag.From(err))
		n.Count(column+string(diag.From(err).Code), func() diag.Place { return at }, "left_unread", "",
			diag.Cause("cause", err))
		return
	}
	if !n.log.Full() {
		message := err.Error()
		if n.seen[message]++; n.seen[message] > sameInTurn && len(n.repeats) < 1<<20 {
			n.repeats = append(n.repeats, repeat{at, err})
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
func (n *Notes) Warn(at diag.Place, code diag.Code, args ...diag.Arg) { n.log.Warn(at, code, args...) }

// Doubt records a doubt that stands alone.
func (n *Notes) Doubt(at diag.Place, code diag.Code, touches float64, args ...diag.Arg) {
	n.log.Doubt(at, code, touches, args...)
}

// CountDoubt is Count for a doubt. Its {amount} is the sum of what the records touch, whatever their signs.
func (n *Notes) CountDoubt(
	within string, at func() diag.Place, code diag.Code, name string, touches float64, args ...diag.Arg,
) {
	n.Count(within, at, code, name, args...)
	g := n.byKey[groupKey{code, within}]
	g.doubt, g.touches = true, g.touches+max(touches, -touches)
}

// Count adds one to the warning with this code within a sheet or a file. The warning has the place and the
// arguments of the first, and besides them {count} and {names}.
func (n *Notes) Count(within string, at func() diag.Place, code diag.Code, name string, args ...diag.Arg) {
	g := n.byKey[groupKey{code, within}]
	if g == nil {
		g = &group{at: at(), code: code, args: args}
		n.byKey[groupKey{code, within}], n.groups = g, append(n.groups, g)
	}
	if g.count++; len(g.names) <= listed && !slices.Contains(g.names, name) {
		g.names = append(g.names, name)
	}
}

// Flush logs what was held back. It comes last, and once.
func (n *Notes) Flush() {
	for _, r := range n.repeats {
		n.log.Fail(r.at, r.err)
	}
	for _, g := range n.groups {
		args := slices.Concat(g.args, []diag.Arg{diag.Count("count", g.count),
			diag.Text("names", Names(g.names, listed))})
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
	if short := fmt.Sprintf("%.*s", most, text); short != text {
		return short + "…"
	}
	return text
}

// Quote is a user's text as a message shows it.
func Quote(text string) string { return `"` + Shorten(text) + `"` }
