package page

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// The expected states, roles and reasons in this file follow from the rules for the page in docs/install.md.

var export = text("bestand.csv", "ID;Anlageklasse;Buchwert\nA;Aktien;100\n")

func TestTheVerdictComesBeforeTheDocuments(t *testing.T) {
	v := newVisit(t).drop(workbook(alpha, yearEnd))
	if len(v.replies) != 3 {
		t.Fatalf("there are %d replies", len(v.replies))
	}
	list, verdict, documents := v.replies[0], v.replies[1], v.replies[2]
	if list.Final || !strings.Contains(words(list.View.List), "bilanz.xlsx") || len(list.View.Lead) > 0 {
		t.Errorf("the first reply is %+v", list)
	}
	said := words(verdict.View.Lead)
	if verdict.Final || !strings.Contains(said, alpha) || !strings.Contains(said, "passed") {
		t.Errorf("the second reply says %s", said)
	}
	if !documents.Final || !strings.Contains(words(documents.View.Save), "Report for Word") {
		t.Errorf("the last reply offers %s", words(documents.View.Save))
	}
	v.shows(Reported, "Still to do", "Feststellungen")
}

func TestOwnFilesEndTheExample(t *testing.T) {
	v := newVisit(t)
	example := v.adding(zipped("beispiel.zip", withFund(alpha, yearEnd, "fonds.csv"), holdings, strict))
	example.Example = true
	v.send(example).hasShock(strictShock)
	v.give(Config, export).shows(Reported, "bestand.csv is no config")
	v.drop(export).shows(Started).lists("bestand.csv Export")
}

func TestAFolderDroppedAgainIsAsItIsNow(t *testing.T) {
	book := withFund(alpha, yearEnd, "fonds.csv")
	v := newVisit(t).hold(holdings).hold(in("Q4", book, holdings, strict)...)
	v.drop(in("Q4", book, holdings, text("~$bilanz.xlsx", "x"))...).hasShock(usualShock)
	v.lists("Q4/bilanz.xlsx Workbook", "Q4/fonds.csv A fund's holdings")
}

func TestAnotherSubjectAsksAboutTheOtherFiles(t *testing.T) {
	for name, next := range map[string]file{
		"company":          workbook(beta, yearEnd),
		"date":             workbook(alpha, nextYear),
		"an earlier date":  workbook(alpha, lastYear),
		"another name":     named("neu.xlsx", workbook(beta, yearEnd)),
		"in a folder":      named("Beta/bilanz.xlsx", workbook(beta, yearEnd)),
		"no company given": workbook("", yearEnd),
	} {
		t.Run(name, func(t *testing.T) {
			v := newVisit(t).hold(workbook(alpha, yearEnd), strict).shows(Stopped)
			v.drop(next).shows(Asking, "Keep the other files?", "config.toml")
			v.press("Remove them").lists(next.Name + " Workbook Replaces")
		})
	}
}

func TestACorrectionLosesNothing(t *testing.T) {
	faulty := withFund(alpha, "31.12.2001", `C:\Daten\fonds.csv`, "Kapitalanlagen!E3", "viel")
	v := newVisit(t).drop(in("Q4", faulty, holdings, strict)...).shows(Refused, "Mend one error", "Kapitalanlagen!E3")
	v.hold(withFund(alpha, "31.12.2001", "fonds.csv")).lists("Q4/bilanz.xlsx", "Q4/config.toml", "Q4/fonds.csv")
	v.drop(withFund(alpha, yearEnd, "fonds.csv")).shows(Asking).press("Keep them").hasShock(strictShock)
	v.lists("Q4/config.toml Config", "Q4/fonds.csv A fund's holdings", "bilanz.xlsx Workbook Replaces Q4/bilanz.xlsx")
}

func TestFillingInTheCompanyAsksNothing(t *testing.T) {
	v := newVisit(t).drop(workbook("", ""), strict).shows(Refused, "Fill in 2 entries")
	v.drop(workbook(alpha, yearEnd)).hasShock(strictShock)
}

func exportWithMasterData() file {
	book := excelize.NewFile()
	must(0, book.SetSheetName("Sheet1", "Stammdaten"))
	must(0, book.SetSheetRow("Stammdaten", "A1", &[]string{"ID", "Name", "Stichtag", "Anlageklasse", "Buchwert"}))
	must(0, book.SetSheetRow("Stammdaten", "A2", &[]string{"A", "Aktie", "31.12.2010", "Aktien", "100"}))
	return file{Name: "export.xlsx", Data: must(book.WriteToBuffer()).Bytes()}
}

func TestAFileThatIsNotUsedIsNamedAndChangesNothing(t *testing.T) {
	const compound = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	for want, f := range map[Reason]files{
		NeedsRun: {text("bericht.pdf", "%PDF"),
			named("mappe.xlsx", only("pruefmappe.xlsx", runOf(alpha, yearEnd)))},
		OldFormat:    {text("bilanz.xls", compound)},
		Unopenable:   {text("bilanz.xlsx", compound)},
		HiddenEnding: {named("config.toml.txt", strict)},
		Empty:        {zipped("leer.zip"), text("null.zip", ""), text("fonds.csv", "")},
		BadZip:       {text("lauf.zip", "PK?")},
		NestedZip:    {zipped("aussen.zip", zipped("innen.zip", strict))},
		IsTrend:      {zipped("trend.zip", text("trend.sha256", ""))},
		NotNamed:     {named("fonds-neu.csv", holdings), text("modell.toml", "[[asset]]"), exportWithMasterData()},
	} {
		t.Run(string(want), func(t *testing.T) {
			v := newVisit(t).hold(withFund(alpha, yearEnd, "fonds.csv"), holdings).drop(f...)
			v.hasShock(usualShock).shows(Reported, "Not used")
			for _, dropped := range f {
				v.shows(Reported, stem(dropped.Name))
			}
			for _, row := range Evaluate(t.Context(), v.reply.List, NewStore(v.Read), v.language, nil).Rows {
				if needed := row.Name == "bilanz.xlsx" || row.Name == "fonds.csv"; !needed && row.Reason != want {
					t.Errorf("%s has the role %q and the reason %q", row.Name, row.Role, row.Reason)
				}
			}
		})
	}
}

func TestAWorkbookIsToldByItsContent(t *testing.T) {
	v := newVisit(t).drop(only("pruefmappe.xlsx", runOf(alpha, yearEnd))).shows(Idle, "The workbook is missing")
	v.drop(exportWithMasterData()).shows(Started)
	v.drop(named("mappe", workbook(alpha, yearEnd))).shows(Reported)
	v.send(Event{Restart: true}).shows(Start).drop(must(job.Template())).shows(Refused, "Fill in")
}

func TestAFileThatTheBrowserHasNotReadIsListed(t *testing.T) {
	v := newVisit(t)
	event := v.adding(text("bilanz.xlsx", ""), text("gesperrt.csv", ""))
	event.Add[0].Fault, event.Add[1].Fault = TooLarge, Unreadable
	v.send(event).shows(Idle, "bilanz.xlsx: Not used, because it is too large", "gesperrt.csv: Not used")
}

func TestTwoFilesThatFitOnePatternAreOffered(t *testing.T) {
	v := newVisit(t).hold(in("Q4", withFund(alpha, yearEnd, "fonds*.csv"), holdings)...)
	v.drop(named("fonds-neu.csv", holdings)).shows(Asking, "Kapitalanlagen!I2", "Use Q4/fonds.csv")
	v.press("Use fonds-neu.csv").shows(Reported)
	v.lists("Q4/bilanz.xlsx Workbook", "Q4/fonds.csv Not used, because it is switched off", "fonds-neu.csv A fund's")
	v.press("Use again: Q4/fonds.csv").shows(Asking).press("Remove: fonds-neu.csv").shows(Reported)
}

func TestTheUserSaysWhichWorkbookAndConfigAreMeant(t *testing.T) {
	v := newVisit(t).drop(slices.Concat(in("Akte/A", workbook(alpha, yearEnd), holdings, strict),
		in("Akte/B", withFund(beta, yearEnd, "fonds.csv")))...)
	v.shows(Asking, "Which workbook").press("Use Akte/B/bilanz.xlsx").shows(Refused, "Add one missing file")
	v.drop(named("Daten/fonds.csv", holdings)).hasShock(usualShock)
	v.drop(named("Anderswo/streng.toml", strict)).shows(Asking, "Which config").press("Use Anderswo")
	v.hasShock(strictShock).drop(text("mild.toml", "")).shows(Asking).press("Run without").hasShock(usualShock)
}

func TestAConfigNamedAfterAnotherWorkbookIsThatOnes(t *testing.T) {
	v := newVisit(t).drop(named("a.xlsx", workbook(alpha, yearEnd)), named("b.xlsx", workbook(beta, yearEnd)),
		named("a.toml", strict))
	v.press("Use b.xlsx").hasShock(usualShock)
	v.press("Use again: a.xlsx").press("Use a.xlsx").hasShock(strictShock)
}

func TestTheFolderOfOwnWordingLeavesTheConfigOn(t *testing.T) {
	config := text("config.toml", "[base]\nequity = \"45 %\"\n[report]\ntemplates = \"vorlagen\"")
	phrases := text("texte.toml", "[front]\ntitle = \"Our own title\"")
	v := newVisit(t).drop(workbook(alpha, yearEnd), config).shows(Refused, "Add one missing file", "vorlagen")
	v.drop(in("vorlagen", phrases)...).hasShock(strictShock)
	v.drop(text("texte.toml", "[front]\ntitle = \"A better title\""))
	v.lists("bilanz.xlsx Workbook", "config.toml Config", "vorlagen/texte.toml Own wording Replaces the earlier")
	if !strings.Contains(words(v.reply.View.Detail), "A better title") {
		t.Error("the report lacks the corrected title")
	}
}

func TestAllMissingFilesAreAskedForAtOnce(t *testing.T) {
	data := must(os.ReadFile(testfiles.Case("method-3/leben/bilanz.xlsx")))
	config := text("config.toml", "[report]\nassessment = \"text.md\"\nword_template = \"haus.dotx\"")
	newVisit(t).drop(file{Name: "bilanz.xlsx", Data: data}, config).
		shows(Refused, "Add 5 missing files", "bestand_", "risiko_", "tpt_", "text.md", "haus.dotx")
}

func TestAFileThatDoesNotFitItsButtonChangesNothing(t *testing.T) {
	v := newVisit(t).hold(workbook(alpha, yearEnd), strict)
	before := v.reply.List
	for want, c := range map[string]struct {
		role  Role
		files files
	}{
		"is no config":  {Config, files{workbook(beta, yearEnd)}},
		"only one file": {Config, files{strict, named("b.toml", strict)}},
		"is no earlier result": {Previous, files{zipped("lauf.zip",
			without("bericht.sha256", runOf(alpha, lastYear))...)}},
		"is later than":         {Previous, files{zipped("lauf.zip", runOf(alpha, nextYear)...)}},
		"is no finished report": {TrendDate, files{export}},
	} {
		if v.give(c.role, c.files...).shows(Stopped, want); !slices.Equal(v.reply.List.Files, before.Files) {
			t.Errorf("%s: the list is now %v", want, v.reply.List)
		}
	}
	v.give(Config, text("mild.toml", "")).hasShock(usualShock)
}

func TestRemediesNameButtons(t *testing.T) {
	for _, language := range locale.Languages {
		words := must(Words(language))
		said := words.Text("error.book_no_sheet", wording.Args{"name": "Bilanz"})
		if !strings.Contains(said, words.Text("shell.begin_template")) {
			t.Errorf("the remedy is %q", said)
		}
		for key := range must(wording.Builtin(language)) {
			code, replaces := strings.CutPrefix(string(key), "page_error.")
			if replaces && !wording.For(language).Has(wording.Key("error."+code)) {
				t.Errorf("%s replaces no error", key)
			}
		}
	}
}

func TestTheRehearsalRunsAReport(t *testing.T) {
	if err := Rehearse(t.Context(), zipped("", workbook(alpha, yearEnd)).Data); err != nil {
		t.Error(err)
	}
	if Rehearse(t.Context(), zipped("", workbook(alpha, "never")).Data) == nil {
		t.Error("the rehearsal has not read the workbook")
	}
}

func TestErrorsAreSortedIntoChoresByTheirCauses(t *testing.T) {
	around := func(cause error) *diag.Error { return diag.New("cells_alike", diag.Cause("cause", cause)) }
	for want, problem := range map[chore]*diag.Error{
		filesToAdd:     around(diag.New(source.CodeMissing, diag.Text("file", "fonds.csv"))),
		namesToExplain: around(diag.New("class_unknown")),
		entriesToFill:  diag.New("empty"),
		errorsToMend:   diag.From(errors.New("the error of a library")),
	} {
		if got := choreOf(problem); got != want {
			t.Errorf("%s is sorted under %s, want %s", problem.Code, got, want)
		}
	}
}

func TestManyUnusedFilesLeaveTheResultInSight(t *testing.T) {
	v := newVisit(t).drop(text("a.pdf", "%PDF"), text("b.zip", "PK?"), text("c.csv", ""), text("d.md", "x"))
	lead := v.shows(Idle).reply.View.Lead
	if len(lead) != 4 || words(lead[2].Children[:1]) != "Not used either: c.csv, d.md" {
		t.Errorf("the page begins with %d parts: %s", len(lead), words(lead))
	}
}
