package table

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

const (
	sameInTurn = 3  // of equal errors, this many are logged at once
	shown      = 50 // errors that a log spells out
	listed     = 5  // names in a grouped warning
)

// Notes passes problems on to a log. It holds back repeats of an error, so that one bad code in a thousand rows
// cannot crowd the other problems out, and it groups like warnings into one with a count.
type Notes struct {
	log      *diag.Log
	failures int
	seen     map[string]int
	repeats  []repeat
	groups   []*group
	byKey    map[groupKey]*group
}

type groupKey struct {
	code   diag.Code
	within string
}

type repeat struct {
	at      diag.Place
	message string
}

type group struct {
	at    diag.Place
	code  diag.Code
	args  []diag.Arg
	count int
	names []string
}

// NewNotes writes to a log. Flush must follow.
func NewNotes(log *diag.Log) *Notes {
	return &Notes{log: log, seen: map[string]int{}, byKey: map[groupKey]*group{}}
}

// Fail records an error.
func (n *Notes) Fail(at diag.Place, message string) {
	n.failures++
	if n.log.Failures() < shown {
		if n.seen[message]++; n.seen[message] > sameInTurn && len(n.repeats) < 1<<20 {
			n.repeats = append(n.repeats, repeat{at, message})
			return
		}
	}
	n.log.Fail(at, message)
}

// Failures is the number of errors so far.
func (n *Notes) Failures() int { return n.failures }

// Warn records a warning that stands alone.
func (n *Notes) Warn(at diag.Place, code diag.Code, args ...diag.Arg) { n.log.Warn(at, code, args...) }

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
		n.log.Fail(r.at, r.message)
	}
	for _, g := range n.groups {
		n.log.Warn(g.at, g.code, append(g.args, diag.Count("count", g.count), diag.Text("names", Names(g.names, listed)))...)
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
