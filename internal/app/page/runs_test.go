package page

import (
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

// The expected states, roles and dates in this file follow from the rules for the page in docs/install.md.

func TestARunOnAReportBecomesTheEarlierResult(t *testing.T) {
	v := newVisit(t).hold(workbook(alpha, yearEnd))
	v.drop(zipped("alt.zip", runOf(alpha, lastYear)...)).comparesWith("2009-12-31")
	v.shows(Reported, "Compared with "+alpha).lists("alt.zip Earlier result", "bilanz.xlsx Workbook")
	v.drop(only("ergebnis.json", runOf(alpha, september))).shows(Asking, "2 finished reports")
	v.press("Compare the workbook with ergebnis.json").comparesWith("2010-09-30")
	v.give(Previous, zipped("alt.zip", runOf(alpha, lastYear)...)).comparesWith("2009-12-31")
}

func TestAnotherCompanysRunIsNeverTakenUnasked(t *testing.T) {
	other := zipped("fremd.zip", runOf(beta, lastYear)...)
	v := newVisit(t).hold(workbook(alpha, yearEnd)).give(Previous, other).shows(Asking, beta)
	v.press("Run the workbook without").comparesWith("")
	v.drop(other).shows(Asking).press("Compare the workbook").comparesWith("2009-12-31")
	v.shows(Reported, "Compared with "+beta)
	v.drop(workbook(alpha, nextYear)).press("Keep them").shows(Asking, beta)
}

func TestTheReportsOwnRunCanBeVerifiedBesideIt(t *testing.T) {
	v := newVisit(t).hold(withFund(alpha, yearEnd, "fonds.csv"), holdings)
	v.drop(zipped("lauf.zip", runOf(alpha, yearEnd)...)).shows(Asking, "no earlier result").press("Verify lauf.zip")
	v.shows(Verified, "Checked: lauf.zip ("+alpha, "Not checked: bilanz.xlsx, fonds.csv")
	v.press("Run the workbook instead").comparesWith("")
}

func TestAFolderComparesWithItsLastYearEnd(t *testing.T) {
	folder := slices.Concat(files{workbook(alpha, yearEnd)}, in("2008", runOf(alpha, "31.12.2008")...),
		in("2009", runOf(alpha, lastYear)...), in("2010", runOf(alpha, yearEnd)...),
		in("Q3", runOf(alpha, september)...), in("fremd", runOf(beta, lastYear)...))
	v := newVisit(t).drop(in("Akte", folder...)...).comparesWith("2009-12-31")
	v.shows(Reported, "Akte/fremd: Not used, because this report is of another company")
	v.press("Compare with it: Akte/Q3").comparesWith("2010-09-30")
}

func TestAnOldRunsCopyNeverStandsInForAMissingFile(t *testing.T) {
	folder := append(in("alt", runOf(alpha, lastYear)...), withFund(alpha, yearEnd, "fonds.csv"))
	newVisit(t).drop(in("Akte", folder...)...).shows(Refused, "Add one missing file", "fonds.csv")
}

func TestRunsOfOneNameMakeATrend(t *testing.T) {
	run := func(company, date string) file { return zipped("bericht.zip", runOf(company, date)...) }
	v := newVisit(t).hold(run(alpha, lastYear)).drop(run(alpha, september)).shows(Trended, alpha)
	v.drop(run(alpha, yearEnd)).shows(Trended)
	v.lists("bericht (2).zip A date", "bericht (3).zip A date", "bericht.zip A date")
	v.drop(run(beta, nextYear)).shows(Asking, "Which company").press(alpha + ": compare 3").shows(Trended)
	v.drop(only("ergebnis.json", runOf(alpha, yearEnd))).shows(Asking, "Which report").press("Use ergebnis.json")
	v.shows(Trended).press("Verify: bericht.zip").shows(Verified)
}

func TestARunWithoutItsChecksumsIsNotVerified(t *testing.T) {
	changed := in("lauf", without("bericht.sha256", runOf(alpha, lastYear))...)
	for name, before := range map[string]files{
		"alone":            nil,
		"on a report":      {workbook(alpha, yearEnd)},
		"after a good run": {zipped("gut.zip", runOf(alpha, yearEnd)...)},
	} {
		t.Run(name, func(t *testing.T) {
			v := newVisit(t).hold(before...).drop(changed...).shows(Differs)
			if first := words(v.reply.View.Lead); !strings.HasPrefix(first, "The report is not confirmed") {
				t.Errorf("the page begins with %q", first)
			}
			if strings.Contains(words(v.reply.View.Lead[:1]), "Not checked: lauf") {
				t.Errorf("some of the run's files were not taken as its own: %s", words(v.reply.View.Lead[:1]))
			}
			v.drop(workbook(alpha, nextYear))
			if v.reply.State == Differs {
				t.Error("the run stands in the way of a new workbook")
			}
		})
	}
}

func TestAChangedResultIsNoEarlierResult(t *testing.T) {
	changed := append(without("ergebnis.json", runOf(alpha, lastYear)), only("ergebnis.json", runOf(alpha, september)))
	v := newVisit(t).drop(in("Akte", append(in("alt", changed...), workbook(alpha, yearEnd))...)...)
	v.comparesWith("").shows(Reported, "Akte/alt: Not used", "checksums")
}

func TestTheLooseFilesOfARunReplaceThoseOfTheLast(t *testing.T) {
	v := newVisit(t).hold(runOf(alpha, lastYear)...).drop(runOf(beta, lastYear)...)
	v.shows(Verified, "The report is confirmed", beta).lists("bericht")
}

func TestAStoredRunOfTheFirstReleaseVerifies(t *testing.T) {
	var run files
	folder := os.DirFS(testfiles.Project("testdata/runs"))
	must(0, fs.WalkDir(folder, "1.0.0-funds-de", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			run = append(run, file{Name: name, Data: must(fs.ReadFile(folder, name))})
		}
		return err
	}))
	v := newVisit(t).drop(run...).shows(Verified, "The figures are confirmed, but not everything else")
	v.drop(export).shows(Verified, "Not checked: bestand.csv").press("Start a workbook").shows(Started)
}

func TestALoosePDFIsComparedWithTheRuns(t *testing.T) {
	run := runOf(alpha, yearEnd)
	v := newVisit(t).drop(zipped("lauf.zip", run...), named("signiert.pdf", only("bericht.pdf", run)))
	v.shows(Verified, "The report is confirmed", "2010), signiert.pdf")
	v.drop(only("bericht.pdf", runOf(beta, lastYear))).shows(Differs, "The report is not confirmed")
	v.lists("bericht.pdf Compared", "lauf.zip Report to verify", "signiert.pdf Compared")
}

func TestAStrangerInARunsFolderIsNamedAsTheProgramDoes(t *testing.T) {
	folder := in("lauf", append(runOf(alpha, yearEnd), text("brief.pdf", "%PDF"))...)
	newVisit(t).drop(folder...).shows(Verified, "but not everything else", "Not checked: lauf/brief.pdf")
}
