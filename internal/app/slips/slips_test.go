package slips

import (
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// quarter is the inputs of a run as texts, by the name of their file or sheet.
type quarter map[string]string

func june() quarter {
	q := quarter{}
	for _, file := range strings.Split(string(must(os.ReadFile("testdata/narrow.txtar"))), "\n-- ")[1:] {
		name, text, _ := strings.Cut(file, " --\n")
		q[name] = strings.TrimSuffix(text, "\n") + "\n"
	}
	return q
}

// march is the quarter before, when shares stood a fifth higher.
func march() quarter {
	q, earlier := quarter{}, strings.NewReplacer("30.06.2026", "31.03.2026", "2026-06-30;DE", "2026-03-31;DE",
		"2026-06-30;FR", "2026-03-31;FR", "2026-06-30;XT", "2026-03-31;XT", "_2026-06", "_2026-03",
		"Bilanz;12000", "Bilanz;6000", "5000;5100", "5000;6100", "A1;36000", "A1;43000", "A2;21000", "A2;25000",
		"B1;98000", "B1;99000", "EF;44000", "EF;53000", "MF;170000", "MF;178000", "170000000", "178000000", "42000000",
		"50000000")
	for name, text := range june() {
		q[earlier.Replace(name)] = earlier.Replace(text)
	}
	return q
}

func (q quarter) files() fstest.MapFS {
	files, book := fstest.MapFS{}, excelize.NewFile()
	for _, name := range slices.Sorted(maps.Keys(q)) {
		if path.Ext(name) != "" {
			files[name] = &fstest.MapFile{Data: []byte(q[name])}
			continue
		}
		must(book.NewSheet(name))
		for i, line := range strings.Split(q[name], "\n") {
			must(0, book.SetSheetRow(name, must(excelize.CoordinatesToCellName(1, i+1)), new(strings.Split(line, ";"))))
		}
	}
	must(0, book.DeleteSheet("Sheet1"))
	files["bilanz.xlsx"] = &fstest.MapFile{Data: must(book.WriteToBuffer()).Bytes()}
	return files
}

// fate is what becomes of a slip.
type fate string

const (
	refused      fate = "refused"
	onFirstPage  fate = "doubted on the first page"
	onlyWarned   fate = "warned of, but not on the first page"
	stillFails   fate = "harmless to the verdict"
	passesUnseen fate = "passed in silence"
)

// fateOf also gives the base surplus. The earlier run's ergebnis.json may be nil.
func fateOf(t *testing.T, q quarter, earlier []byte) (fate, float64, []diag.Warning) {
	files := q.files()
	j := job.Job{Files: files, Book: "bilanz.xlsx"}
	if earlier != nil {
		files[record.FileName], j.Previous = &fstest.MapFile{Data: earlier}, record.FileName
	}
	var config *source.File
	if text, given := q["config.toml"]; given {
		j.Config, config = "config.toml", &source.File{Data: []byte(text)}
	}
	checked, err := j.Check(t.Context())
	if err != nil {
		t.Log(err)
		return refused, 0, nil
	}
	r := stresstest.Run(checked.Book, inputs.ReadConfig(new(source.Set), config, new(diag.Log)).Parameters)
	surplus := r.Base.Surplus
	if r.Verdict == stresstest.VerdictWithMemory {
		surplus = r.Memory.Surplus
	}
	// The first page has a doubt that is material, or larger than the surplus.
	isShown := func(w diag.Warning) bool {
		return w.Doubt && (w.Touches > surplus || w.Touches >= r.Parameters.Thresholds.Material*1e9)
	}
	switch {
	case r.Verdict == stresstest.VerdictFailed:
		return stillFails, surplus, checked.Warnings
	case slices.ContainsFunc(checked.Warnings, isShown):
		return onFirstPage, surplus, checked.Warnings
	case len(checked.Warnings) > 0:
		return onlyWarned, surplus, checked.Warnings
	}
	return passesUnseen, surplus, nil
}

func runOfMarch(t *testing.T) []byte {
	r := must(job.Job{Files: march().files(), Book: "bilanz.xlsx"}.Report(t.Context()))
	for _, f := range r.Folder.Contents {
		if f.Name == record.FileName {
			return f.Data
		}
	}
	return nil
}

// A slip must be refused, leave the verdict alone, or be doubted on the first page. The exceptions are those that
// docs/checks.md names.
func TestOrdinarySlipsDoNotPassInSilence(t *testing.T) {
	earlier := runOfMarch(t)
	for _, previous := range [][]byte{nil, earlier} {
		if got, surplus, warnings := fateOf(t, june(), previous); got != stillFails || surplus < -3e6 ||
			len(warnings) > 0 {
			t.Fatalf("without a slip the company is %s by %v, with %+v", got, surplus, warnings)
		}
	}
	for _, s := range slips {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			q := june()
			s.make(q)
			if maps.Equal(q, june()) {
				t.Fatal("the slip changes nothing")
			}
			for _, run := range []struct {
				earlier []byte
				unseen  bool
			}{{nil, s.seen != always}, {earlier, s.seen == never}} {
				got, surplus, warnings := fateOf(t, q, run.earlier)
				t.Logf("with an earlier run %t: %s, at %.1f million", run.earlier != nil, got, surplus/1e6)
				if got == onlyWarned || (got == passesUnseen) != run.unseen {
					t.Errorf("unseen should be %t; the warnings are %+v", run.unseen, warnings)
				}
			}
		})
	}
}

// seen says when a slip is caught.
type seen int

const (
	always seen = iota
	withEarlierRun
	never
)

// retype replaces each old text by the new one behind it, in whichever file or sheet it stands.
func retype(oldAndNew ...string) func(quarter) {
	return func(q quarter) {
		for name, text := range q {
			q[name] = strings.NewReplacer(oldAndNew...).Replace(text)
		}
	}
}

// double repeats the line that begins with a text.
func double(name, start string) func(quarter) {
	return func(q quarter) {
		for line := range strings.Lines(q[name]) {
			if strings.HasPrefix(line, start) {
				q[name] += line
			}
		}
	}
}

// drop deletes the lines that begin with a text, in all files and sheets.
func drop(start string) func(quarter) {
	return func(q quarter) {
		for name, text := range q {
			lines := slices.Collect(strings.Lines(text))
			q[name] = strings.Join(slices.DeleteFunc(lines, func(l string) bool { return strings.HasPrefix(l, start) }),
				"")
		}
	}
}

// fromMarch puts one of March's files in the place of one of June's, under a name.
func fromMarch(old, current, name string) func(quarter) {
	return func(q quarter) {
		delete(q, current)
		q[name] = march()[old]
	}
}

const positions, risks = "bestand_2026-06.csv", "risiko_2026-06.csv"

var slips = []struct {
	name string
	seen seen
	make func(quarter)
}{
	{"March's risk file", always, fromMarch("risiko_2026-03.csv", risks, "risiko_2026-03.csv")},
	{"March's risk file as Q1", always, fromMarch("risiko_2026-03.csv", risks, "risiko_Q1_2026.csv")},
	{"March's risk file, renamed", withEarlierRun, fromMarch("risiko_2026-03.csv", risks, risks)},
	{"March's risk file, renamed and saved again", withEarlierRun, func(q quarter) {
		q[risks] = strings.ReplaceAll(march()["risiko_2026-03.csv"], "\n", "\r\n")
	}},
	{"both quarters' risk files", always, fromMarch("risiko_2026-03.csv", "", "risiko_2026-03.csv")},
	{"March's rows below June's", always, func(q quarter) {
		_, rows, _ := strings.Cut(march()["risiko_2026-03.csv"], "\n")
		q[risks] += rows
	}},
	{"March's master fund", always, fromMarch("master.csv", "master.csv", "master.csv")},
	{"March's Stichtag", always, retype("Stichtag;30.06.2026", "Stichtag;31.03.2026")},
	{"the Stichtag a year ahead", always, retype("Stichtag;30.06.2026", "Stichtag;30.06.2027")},
	{"December's reserves taken for June's", always,
		retype("Einheit;", "Stand der Rückstellungen;30.06.2026\nEinheit;")},
	{"the result since December twice", withEarlierRun, retype("Bilanz;12000", "Bilanz;24200")},

	{"a property twice in the positions", always, double(positions, "I2;")},
	{"a property twice in both files", always, func(q quarter) {
		double(positions, "I2;")(q)
		double(risks, "I2;")(q)
	}},
	{"cash twice in the positions", always, double(positions, "K;")},
	{"a future twice in the positions", always, double(positions, "D1;")},
	{"a property twice in the risk file", always, double(risks, "I2;")},
	{"a sister company's row in the risk file", always, retype("\nI2;15000", "\nI2;9000;;;;DE;;\nI2;15000")},
	{"a put twice", always, double("Absicherungen", "A1;")},
	{"the master fund's bonds twice", always, double("master.csv", "XX0000000029;170000000;2026-06-30;DE21")},
	{"private equity left out", always, drop("PE;")},
	{"a bond left out", always, drop("B3;")},
	{"shares of 2 % left out", never, drop("A2;")},
	{"the master fund's shares left out", always, drop("XX0000000029;170000000;2026-06-30;DE31")},
	{"the dividend left out", withEarlierRun, drop("Geplante Dividende")},
	{"the Direktgutschrift left out", withEarlierRun, drop("Direktgutschrift")},
	{"the book share left out", always, retype("ja;72 %", "ja;")},

	{"the margin without a digit", always, retype("spanne;37000", "spanne;3700")},
	{"the margin with digits swapped", withEarlierRun, retype("spanne;37000", "spanne;30700")},
	{"the dividend without a digit", withEarlierRun, retype("Dividende;4000", "Dividende;400")},
	{"the result with a digit more", always, retype("Bilanz;12000", "Bilanz;120000")},
	{"the release with a digit more", always, retype(";-3000", ";-30000")},
	{"the Zinszusatzreserve with a digit more", always, retype("reserve;70000", "reserve;700000")},
	{"the equity with a digit more", always, retype("Eigenkapital;61000", "Eigenkapital;610000")},
	{"shares' market value with a digit more", always, retype("A2;21000", "A2;210000")},
	{"a property's market value with a digit more", always, retype("I2;15000", "I2;150000")},
	{"a property's market value with digits swapped", withEarlierRun, retype("I2;15000", "I2;51000")},
	{"a bond's market value with a wrong digit", always, retype("B3;40200", "B3;70200")},
	{"a book value without a digit", always, retype(";8000;600", ";800;600")},
	{"an income with a digit more", always, retype(";40000;1600", ";40000;16000")},
	{"an exposure with a digit more", withEarlierRun, retype("Aktien;-10000", "Aktien;-100000")},
	{"a duration a tenth", always, retype(";6,7;", ";0,67;")},
	{"the Rechnungszins a tenth", always, retype("2,6 %", "0,26 %")},
	{"the Rechnungszins of new contracts", withEarlierRun, retype("2,6 %", "1 %")},
	{"the Rechnungszins with a wrong digit", withEarlierRun, retype("2,6 %", "2,1 %")},

	{"an exposure in euros", always, retype("Aktien;-10000", "Aktien;-10000000")},
	{"the margin in millions", always, retype("spanne;37000", "spanne;37")},
	{"a put's volume in euros", always, retype("Put;15000", "Put;15000000")},
	{"a duration with a minus", always, retype(";6,7;", ";-4,7;")},
	{"the dividend with a minus", always, retype("Dividende;4000", "Dividende;-4000")},
	{"the equity shock a tenth", always, func(q quarter) { q["config.toml"] = "[base]\nequity = 0.035\n" }},
	{"own funds with the valuation reserves", always, retype("Einheit;", "Eigenmittel A;123000\nEinheit;")},
	{"free and tied RfB swapped", withEarlierRun,
		retype("Freie RfB;35000", "Freie RfB;55000", "ne RfB;20000", "ne RfB;0")},
	{"reserve and other liabilities swapped", always, retype("stellung;860000", "stellung;20000",
		"Passiva;20000", "Passiva;860000")},
	{"last year's index too high", withEarlierRun, retype("5000;5100", "6100;5100")},

	{"the master fund's file for the equity fund", always, retype("aktien*.csv", "master*.csv")},
	{"shares as cash", never, retype("A2;;Aktien", "A2;;Kasse")},
	{"private equity as property", withEarlierRun, retype("PE;;Alternative Anlagen", "PE;;Immobilienfonds")},
	{"private equity as unit-linked", always, retype("PE;;Alternative Anlagen", "PE;;Fondsgebundene Anlagen")},
	{"private equity as Depotforderungen", always, retype("PE;;Alternative Anlagen", "PE;;Depotforderungen")},
	{"a current bond as held", withEarlierRun, retype("B2;;Festverzinsliche;Umlauf", "B2;;Festverzinsliche;Anlage")},
	{"a company as a state", withEarlierRun, retype("A;Unternehmen;FR", "A;Staat;FR")},
	{"BB as BBB", withEarlierRun, retype("4,8;BB;", "4,8;BBB;")},
	{"the book share with a wrong digit", always, retype("ja;72 %", "ja;92 %")},
	{"the book share a little higher", withEarlierRun, retype("ja;72 %", "ja;77 %")},
	{"an expired put without its date", always, retype("18.09.2026", "")},
	{"an expired put a year longer", never, retype("18.09.2026", "18.09.2027")},
}
