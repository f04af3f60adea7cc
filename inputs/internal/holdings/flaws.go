package holdings

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
)

// flaw is a doubt about a share of a fund. Its amount is known only once the fund has its positions.
type flaw struct {
	at    diag.Place
	code  diag.Code
	share float64
	args  []diag.Arg
	name  string // of the one row that it concerns, if any; like flaws of a file's rows make one doubt
}

// doubt records a flaw that concerns no single row.
func (f *fund) doubt(at diag.Place, code diag.Code, share float64, args ...diag.Arg) {
	f.flaws = append(f.flaws, flaw{at: at, code: code, share: share, args: args})
}

// flawsOf are the doubts that reading a list as a table has raised. They come after its records.
func flawsOf(list *table.List) (flaws []flaw) {
	for _, f := range list.Flaws() {
		flaws = append(flaws, flaw{at: f.At, code: f.Code, share: f.Share, args: f.Args})
	}
	return flaws
}

// doubtFlaws counts the flaws of a fund of which the company holds the given value.
func (r *reader) doubtFlaws(f *fund, value float64) {
	for _, flaw := range f.flaws {
		within := string(flaw.at)
		if flaw.name != "" {
			within = f.file
		}
		r.CountDoubt(within, func() diag.Place { return flaw.at }, flaw.code, flaw.name, flaw.share*value, flaw.args...)
	}
}

// doubtSheet counts the flaws of Fondsdurchschau as a whole, which touch all the funds that have rows there.
func (r *reader) doubtSheet(all *funds, held map[*fund]float64) {
	if r.sheet == nil {
		return
	}
	value := 0.0
	for _, f := range all.listed {
		value += held[f]
	}
	r.doubtFlaws(&fund{flaws: flawsOf(r.sheet)}, value)
}
