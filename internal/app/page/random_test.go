package page

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/messages/locale"
)

// drops are what a random user has at hand. Many share a name with another.
func drops() []files {
	a, b := withFund(alpha, yearEnd, "fonds*.csv"), workbook(beta, yearEnd)
	bonds := text("fonds.csv", "Anlageklasse;Anteil\nAktien;10 %\nImmobilien;90 %\n")
	return []files{
		{a}, {b}, {withFund(alpha, nextYear, "fonds.csv")}, {named("neu.xlsx", b)}, {a, holdings, strict},
		{holdings}, {bonds}, {named("fonds2.csv", bonds)}, {strict}, {text("config.toml", "[base]\nequity = 0.4")},
		in("Q4", a, holdings, strict), in("Q4", a, bonds), in("Beta", b, strict),
		{zipped("daten.zip", a, bonds)}, {zipped("daten.zip", b)}, {text("daten.zip", "PK?")},
		{zipped("lauf.zip", runOf(alpha, lastYear)...)}, {zipped("lauf.zip", runOf(beta, lastYear)...)},
		{only("ergebnis.json", runOf(alpha, september))}, {text("notiz.pdf", "%PDF")},
		in("alt", without("eingaben/bilanz.xlsx", without("bericht.sha256", runOf(alpha, lastYear)))...),
	}
}

// essence is all that an evaluation decides, apart from its words.
func essence(e *Evaluation) string {
	lines := []string{string(e.State)}
	for _, row := range e.Rows {
		lines = append(lines, fmt.Sprintln(row.Name, row.Role, row.Reason))
	}
	for _, q := range e.Questions {
		lines = append(lines, fmt.Sprintln(q.Text.Key, len(q.Options)))
	}
	if e.State == Reported {
		lines = append(lines, figures(e.calculation))
	}
	return strings.Join(lines, " ")
}

func figures(c *job.Calculation) string {
	return fmt.Sprintln(c.Head.Company, c.Head.AsOf, c.Head.Scenarios.Base.Surplus, c.Head.Bridge != nil)
}

// randomEvent is a drop, a removal, a cancellation, an answer, or a change of language, which is no event.
func (v *visit) randomEvent(random *rand.Rand, pool []files, last *Evaluation) []Event {
	switch dice := random.IntN(10); {
	case dice < 5 && len(last.Questions) > 0:
		options := last.Questions[0].Options
		return []Event{options[random.IntN(len(options))].Event}
	case dice == 5 && len(last.Rows) > 0:
		return []Event{{Remove: []string{last.Rows[random.IntN(len(last.Rows))].Name}}}
	case dice == 6:
		return []Event{v.adding(pool[random.IntN(len(pool))]...), {Stop: true}}
	case dice == 7:
		v.language = locale.Languages[random.IntN(len(locale.Languages))]
		return nil
	}
	return []Event{v.adding(pool[random.IntN(len(pool))]...)}
}

// afresh drops the listed files on a new page, at once and in another order, and gives the answers that the list shows.
func (v *visit) afresh(random *rand.Rand, list List, store *Store) *Evaluation {
	fresh := &visit{T: v.T}
	var given files
	for _, i := range random.Perm(len(list.Files)) {
		given = append(given, file{Name: list.Files[i].Path, Data: store.bytes(list.Files[i])})
	}
	freshStore := NewStore(fresh.Read)
	again := must(List{}.After(fresh.adding(given...), freshStore))
	for i, f := range again.Files {
		shown := list.Files[slices.IndexFunc(list.Files, func(other File) bool { return other.Path == f.Path })]
		again.Files[i].Answer, again.Files[i].Leftover = shown.Answer, shown.Leftover
	}
	again.Stopped = list.Stopped
	return Evaluate(v.Context(), again, freshStore, locale.German, nil)
}

// asTheProgram calculates from only the files that have a role, all in one folder.
func (v *visit) asTheProgram(e *Evaluation) *job.Calculation {
	folder := fstest.MapFS{}
	j := job.Job{Files: folder}
	for _, row := range e.Rows {
		for _, f := range row.item.members {
			switch data := e.store.bytes(f); {
			case row.Role == Workbook:
				j.Book, folder["w.xlsx"] = "w.xlsx", &fstest.MapFile{Data: data}
			case row.Role == Config:
				j.Config, folder["c.toml"] = "c.toml", &fstest.MapFile{Data: data}
			case row.Role == Previous:
				if f.Path == row.item.resultPath() {
					j.Previous, folder["p.json"] = "p.json", &fstest.MapFile{Data: data}
				}
			case row.Role != "": // the only other file that these workbooks name
				folder["fonds.csv"] = &fstest.MapFile{Data: data}
			}
		}
	}
	return must(j.Calculate(v.Context()))
}

// The expected result is that of a new page on the listed files, and for a report also that of the program.
func TestTheResultIsAFunctionOfTheList(t *testing.T) {
	pool, seeds := drops(), 16
	if testing.Short() {
		seeds = 3
	}
	for seed := range seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			v, random := newVisit(t), rand.New(rand.NewPCG(uint64(seed), 25))
			list, store, e := List{}, NewStore(v.Read), &Evaluation{}
			for step := range 14 {
				for _, event := range v.randomEvent(random, pool, e) {
					list = must(list.After(event, store))
				}
				e = Evaluate(t.Context(), list, store, v.language, nil)
				if got, want := essence(e), essence(v.afresh(random, list, store)); got != want {
					t.Fatalf("step %d gives\n%s\nand a fresh page\n%s", step, got, want)
				}
				if e.State == Reported && figures(e.calculation) != figures(v.asTheProgram(e)) {
					t.Fatalf("step %d gives\n%s\nand the program\n%s", step, essence(e), figures(v.asTheProgram(e)))
				}
				accountsForEveryFile(t, list, e)
			}
		})
	}
}

func accountsForEveryFile(t *testing.T, list List, e *Evaluation) {
	t.Helper()
	listed, names := 0, map[string]bool{}
	for _, row := range e.Rows {
		if (row.Role == "") == (row.Reason == "") || names[row.Name] {
			t.Fatalf("%s has the role %q and the reason %q, or is listed twice", row.Name, row.Role, row.Reason)
		}
		listed, names[row.Name] = listed+len(row.item.members), true
	}
	if listed != len(list.Files) {
		t.Fatalf("the rows hold %d of %d files", listed, len(list.Files))
	}
}
