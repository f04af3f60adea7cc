package check

import (
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
)

// finding is one thing that a check does not accept.
type finding struct {
	code   diag.Code
	name   string  // of the position, the file or the entry
	amount float64 // in EUR: what the slip can move
	at     func() diag.Place
	args   []diag.Arg
	// A finding that errs on the safe side is a plain warning, which stays off the report's first page.
	safe bool
	// A finding whose remedy is its own gets a warning of its own, until there are mostApart of them.
	apart bool
	// A minor finding could well be right. It is raised only if those with its code together decide the verdict.
	minor bool
}

// findings makes one warning of all findings with the same code. It has the place and the values of the largest,
// that one's name as {name}, the first few as {names}, their {count}, and their sum as {amount}.
type findings struct {
	groups []*group
	minor  []finding
}

type group struct {
	largest finding
	names   []string
	count   int
	amount  float64
}

const namesShown, mostApart = 5, 20

func (f *findings) add(one finding) {
	one.amount, one.name = math.Abs(one.amount), shorten(one.name)
	if one.minor {
		f.minor = append(f.minor, one)
		return
	}
	i := slices.IndexFunc(f.groups, func(g *group) bool { return g.largest.code == one.code })
	if i < 0 || one.apart && len(f.groups) < mostApart {
		i, f.groups = len(f.groups), append(f.groups, &group{largest: one})
	}
	g := f.groups[i]
	g.count, g.amount = g.count+1, g.amount+one.amount
	if one.amount > g.largest.amount {
		g.largest = one
	}
	if len(g.names) <= namesShown && !slices.Contains(g.names, one.name) {
		g.names = append(g.names, one.name)
	}
}

// doubt adds a finding whose place costs nothing to look up.
func (f *findings) doubt(code diag.Code, at diag.Place, name string, amount float64, args ...diag.Arg) {
	f.add(finding{code: code, name: name, amount: amount, at: func() diag.Place { return at }, args: args})
}

func (f *findings) warnings(decides func(amount float64) bool) []diag.Warning {
	sums := map[diag.Code]float64{}
	for _, one := range f.minor {
		sums[one.code] += one.amount
	}
	for _, one := range f.minor {
		if decides(sums[one.code]) {
			one.minor = false
			f.add(one)
		}
	}
	var log diag.Log
	for _, g := range f.groups {
		one, amount := g.largest, math.Round(g.amount)
		args := slices.Concat(one.args, []diag.Arg{
			diag.Text("name", one.name), diag.Text("names", some(g.names)), diag.Count("count", g.count),
		})
		if one.safe {
			log.Warn(one.at(), one.code, append(args, diag.Amount("amount", amount))...)
		} else {
			log.Doubt(one.at(), one.code, amount, args...)
		}
	}
	return log.Warnings
}

// some joins the first few names.
func some(names []string) string {
	if len(names) > namesShown {
		return strings.Join(names[:namesShown], ", ") + ", …"
	}
	return strings.Join(names, ", ")
}

func shorten(name string) string {
	const longest = 80
	if letters := []rune(name); len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return name
}
