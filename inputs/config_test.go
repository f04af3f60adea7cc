package inputs

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// configFrom reads a config beside other files, which are given as name and content.
// It also holds that the copies alone give the same config.
func configFrom(t *testing.T, text string, others ...string) (Config, *diag.Log) {
	t.Helper()
	dir := t.TempDir()
	others = append(others, "c.toml", text)
	for i := 0; i < len(others); i += 2 {
		name := filepath.Join(dir, others[i])
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(others[i+1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	files, log := &source.Set{}, &diag.Log{}
	file, err := files.Open(source.Config, filepath.Join(dir, "c.toml"))
	if err != nil {
		t.Fatal(err)
	}
	config := ReadConfig(files, &file, log)
	if log.Err() == nil {
		if diff := cmp.Diff(config, ReadConfig(source.Replay(files.Files()), &file, &diag.Log{})); diff != "" {
			t.Errorf("from the copies: %s", diff)
		}
	}
	return config, log
}

func soundConfig(t *testing.T, text string, others ...string) Config {
	t.Helper()
	config, log := configFrom(t, text, others...)
	if log.Err() != nil || len(log.Warnings) > 0 {
		t.Fatalf("%v %v", log.Err(), log.Warnings)
	}
	return config
}

// The figures are those of the DAV note, section 3.1 and its Anlage.
func TestDefaultsAreTheNotes(t *testing.T) {
	log := &diag.Log{}
	c := ReadConfig(&source.Set{}, nil, log)
	p := c.Parameters
	if log.Err() != nil || len(log.Warnings) > 0 || p.Set != "dav-2012" || !cmp.Equal(p, c.Builtin) {
		t.Fatalf("%v %v %v", log.Err(), log.Warnings, cmp.Diff(p, c.Builtin))
	}
	got := fmt.Sprint(p.Base, p.Minimal, p.Gap)
	want := "{0.35 0.1 0.02 1} {0.2 0.05 0.01 0.5} map[dax:map[overnight:0.07 thirty_days:0.3 two_days:0.09] " +
		"euro_stoxx:map[overnight:0.05 thirty_days:0.24 two_days:0.07] pfandbrief:map[overnight:0.04 " +
		"thirty_days:0.12 two_days:0.05]]"
	if got != want {
		t.Errorf("got %s", got)
	}
	for i, percent := range []float64{0.01, 0.04, 0.22, 1.05, 4.88, 20.00, 63.97} {
		r := credit.AAA + credit.Rating(i)
		if formula := p.Credit.DefaultHaircut(p.Credit.PD[r]); math.Abs(100*formula-percent) > 0.005 ||
			math.Abs(100*p.Credit.Printed[r]-percent) > 1e-12 {
			t.Errorf("%v: %v by the formula and %v printed, want %v %%", r, formula, p.Credit.Printed[r], percent)
		}
	}
}

// Each haircut is worked out by hand from the table of QIS5 or of Art. 176 and 180, or from the config shown.
func TestSpreadCurves(t *testing.T) {
	const art176 = "parameters = 'art-176'\n"
	for _, c := range []struct {
		config         string
		segment        credit.Segment
		rating         credit.Rating
		duration, want float64
	}{
		{"", credit.Corporate, credit.BBB, 20, 0.325},
		{"", credit.Corporate, credit.CCC, 20, 0.6},
		{"", credit.Covered, credit.AAA, 10, 0.06},
		{"", credit.Covered, credit.AA, 10, 0.11},
		{"", credit.Sovereign, credit.BB, 20, 0.325},
		{"", credit.Exempt, credit.Unrated, 10, 0},
		{art176, credit.Corporate, credit.BBB, 22, 0.31},
		{art176, credit.Covered, credit.AA, 7, 0.055},
		{art176, credit.Covered, credit.A, 7, 0.084},
		{art176, credit.Sovereign, credit.AA, 7, 0},
		{art176, credit.Sovereign, credit.A, 40, 0.234},
		{art176, credit.Sovereign, credit.Unrated, 16, 0.307},
		{"spread.company.A.factor = '2 %'", credit.Corporate, credit.A, 30, 0.46},
		{"spread.company.A.factor = '2 %'", credit.Covered, credit.A, 30, 0.46},
		{"spread.company.AAA.factor = '2 %'", credit.Covered, credit.AAA, 10, 0.06},
		{"spread.company.A.cap = 0", credit.Corporate, credit.A, 30, 0.42},
		{"spread.company.A.factor = 0.02\nspread.covered.A.cap = 5", credit.Covered, credit.A, 30, 0.1},
		{"spread.company.B.bands = [{from=0, base=0, slope=0.02}, {from=5, base=0.1, slope=0.01}]", credit.Corporate,
			credit.B, 30, 0.35},
		{art176 + "spread.eea_state.BBB.factor = 0.01", credit.Exempt, credit.BBB, 30, 0.3},
	} {
		tables := soundConfig(t, c.config).Parameters.Spread
		if got := tables.Curve(c.segment, c.rating).Haircut(c.duration); math.Abs(got-c.want) > 1e-12 {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

// The bands of Art. 176 and 180 join up, but for the regulation's rounding of a tenth of a point.
func TestBuiltinCurvesAreCompleteAndContinuous(t *testing.T) {
	for _, set := range []string{"dav-2012", "art-176"} {
		count := 0
		for segment, curves := range soundConfig(t, "parameters = '"+set+"'").Builtin.Spread {
			for rating, curve := range curves {
				count += min(1, len(curve.Bands))
				for _, band := range curve.Bands[1:] {
					if step := band.Base - curve.Haircut(band.From); math.Abs(step) > 0.00101 {
						t.Errorf("%s %s %s jumps by %v at %v", set, segment, rating, step, band.From)
					}
				}
			}
		}
		if count != 4*7 {
			t.Errorf("%s has %d curves", set, count)
		}
	}
}

func TestAConfigFromWindows(t *testing.T) {
	c := soundConfig(t, strings.ReplaceAll(`parameters = "art-176"
[base]
equity = 0.123456789012345678
rate = 0
[credit]
unrated = "bbb"
pd.AAA = "0,003 %"
[report]
section = 7.10
assessment = "texte\neu.md"
templates = "vorlagen\"
annexes = { shortfall = "rendite.toml" }
[[scenario]]
name = "W`+"\xe4"+`hrung"
currency = 0,25
rate = -1 %
downgrade = 1
[columns]
"BW HGB" = "Buchwert"
`, "\n", "\r\n"),
		"texte/neu.md", "Gr\xf6\xdfe\r\n", "rendite.toml", "level = 0.1",
		"vorlagen/alle.toml", "[common]\npage = 'S. {page}'\ntotal = 'Σ'", "vorlagen/DE/a.toml",
		"common.total = '**Gesamt**'")
	want := c.Builtin
	want.Base.Equity, want.Base.Rate, want.Credit.Unrated = 0.123456789012345678, 0, credit.BBB
	want.Scenarios = []stresstest.Scenario{{Name: "Währung", Shocks: stresstest.Shocks{Rate: -0.01}, Currency: 0.25,
		Downgrade: 1}}
	if c.Builtin.Credit.PD[credit.AAA] != 0.00002 {
		t.Error("the config changed the built-in set")
	}
	want.Credit.PD[credit.AAA] = 0.00003
	if diff := cmp.Diff(want, c.Parameters); diff != "" {
		t.Error(diff)
	}
	got := fmt.Sprintf("%s|%s|%s|%v|%v|%v", c.Section, c.Assessment, c.Annexes.Shortfall.Data, c.Annexes.ALM,
		c.Names.Columns, c.Phrases)
	if got != "7.10|Größe\n|level = 0.1|<nil>|map[BW HGB:Buchwert]|"+
		"map[de:map[common.page:S. {page} common.total:**Gesamt**] en:map[common.page:S. {page} common.total:Σ]]" {
		t.Errorf("got %s", got)
	}
}

// The expected values are those of the stored set, and the config's where it gives one.
func TestAStoredSetStandsInForTheBuiltinOne(t *testing.T) {
	stored := soundConfig(t, "base.equity = 0.3\ncredit.pd.BBB = 0.003").Parameters
	file, log := source.File{Name: "c.toml", Data: []byte("credit.pd.A = 0.001\nspread.company.A.factor = 0.02")},
		&diag.Log{}
	c := ReadConfigOn(&source.Set{}, &file, &stored, log)
	p := c.Parameters
	got := fmt.Sprint(p.Base.Equity, p.Credit.PD[credit.BBB], p.Credit.PD[credit.A],
		p.Spread.Curve(credit.Covered, credit.A).Haircut(2), stored.Credit.PD[credit.A])
	if log.Err() != nil || got != "0.3 0.003 0.001 0.04 0.0005" || !cmp.Equal(c.Builtin, stored) {
		t.Errorf("got %s, %v, %s", got, log.Err(), cmp.Diff(stored, c.Builtin))
	}
}

func TestTheHouseTemplateIsReadWhole(t *testing.T) {
	const content = "PK\x03\x04 any archive"
	c := soundConfig(t, `report = { word_template = "word\Haus.DOTX", templates = "vorlagen" }`, "word/Haus.DOTX",
		content, "vorlagen/a.toml", "common.and = '&'")
	if c.WordTemplate == nil || string(c.WordTemplate.Data) != content {
		t.Errorf("got %+v", c.WordTemplate)
	}
}

func TestEachFaultOfAConfigIsOneError(t *testing.T) {
	others := []string{
		"word.docx", "PK\x03\x04", "alt.dotx", "\xd0\xcf\x11\xe0", "leer/a.txt", "", "key/de/a.toml",
		"common.totl = 'x'", "hole/a.toml", "common.page = '{Page}'",
		"none/a.toml", "common.total = '{x}'", "bold/a.toml", "common.total = '**x'", "lang/fr/a.toml", "",
		"twice/a.toml", "common.total = 'x'", "twice/b.toml", "common.total = 'y'",
	}
	for text, want := range map[string]string{
		"parameters = 'dav2012'": `did you mean "dav-2012"?`,
		"[bsae]\nequity = 0.3":   `c.toml: bsae: unknown key; did you mean "base"?`,
		"[base]\nparameters = 'art-176'": "c.toml:2: base.parameters: unknown key; move it to " +
			"the top",
		"base.equity = 35":                                 `write 0.35 or "35 %"`,
		"base.equity = -0.35":                              "at least 0 and at most 1",
		"minimal.rate = 1":                                 `write 0.01 or "1 %"`,
		"credit.confidence = 0.05":                         "at least 0.5 and below 1",
		"credit.correlation = 1":                           "below 1",
		"credit.unrated = 'D'":                             "is not one of",
		"spread.company.AAA.factor = 0.9":                  `write 0.009 or "0.9 %"`,
		"spread.company.AAA = 0.009":                       "write AAA = { factor",
		"spread.company.CCC.factor = 0.1":                  "stands for B and worse",
		"spread.state.A.cap = 0.5":                         "less than a year",
		"spread.state.A.bands = []":                        "there is no band",
		"spread.state.A={factor=0,bands=1}":                "keep one",
		"spread.state.A.bands = [{from=1,base=0,slope=0}]": "spread.state.A.bands[1].from: 1 is out of order",
		"gap.DAX.overnight = 0.1":                          `did you mean "dax"?`,
		"[scenario]\nname = 'a'":                           "[[scenario]], in double brackets",
		"[[scenario]]\nequity = 0.1":                       "scenario[1].name: this key is required",
		`scenario = [{name="Aktien\renten"}]`:              "write a backslash twice",
		"scenario = [{name=' '}]":                          "has 0 characters",
		"scenario = [{name='a'}, {name='A'}]":              `scenario[2].name: "A" is the name of an earlier scenario`,
		"scenario = [{name='a', downgrade=0.5}]":           "not a whole number",
		"report.section = 'Anlagerisiken und mehr'":        "no section number",
		"report.assessment = 'fehlt.md'":                   "report.assessment: there is no file",
		"report.assessment = 'word.docx'":                  "Word document",
		"report.word_template = 'leer/a.txt'":              "leer/a.txt is no Word document",
		"report.word_template = 'alt.dotx'":                "without a password",
		"method = 4":                                       "from 1 to 3",
		"report.annexes.shortfal = 'x'":                    `did you mean "shortfall"?`,
		"report.templates = 'fehlt'":                       "there is no folder",
		"report.templates = 'leer'":                        "holds no .toml file",
		"report.templates = 'key'": `key/de/a.toml:1: common.totl: ` +
			`there is no such phrase; did you mean "common.total"?`,
		"report.templates = 'hole'":  "did you mean {page}?",
		"report.templates = 'none'":  "this phrase has none",
		"report.templates = 'bold'":  "has no partner",
		"report.templates = 'lang'":  "fr/ is no language",
		"report.templates = 'twice'": "twice/b.toml:1: common.total: another file",
		"[columns]\nNr. 1 = 'ID'":    "needs quotes",
		"[classes]\nSSD = Darlehen":  "has no quotes",
	} {
		if _, log := configFrom(t, text, others...); log.Failures() != 1 ||
			!strings.Contains(strings.ToLower(log.Err().Error()), strings.ToLower(want)) {
			t.Errorf("%s: got %v, want %s", text, log.Err(), want)
		}
	}
}

func TestDoubtfulParametersAreWarnedOf(t *testing.T) {
	for text, want := range map[string]string{
		"base.rate = 0.5":                      "At 50\u00a0percentage points",
		"scenario = [{name='a', spread=0.01}]": "0.01 was used as a multiple",
		"credit.pd.BBB = 0.24": "BBB (24\u00a0%) is above that of the worse class BB " +
			"(1.2\u00a0%)",
		"credit.printed.CCC = 0.7":                             "has no effect",
		"credit = { haircuts = 'printed', confidence = 0.99 }": "does not change the haircuts",
	} {
		_, log := configFrom(t, text)
		if log.Err() != nil || len(log.Warnings) != 1 {
			t.Fatalf("%s: got %v, %v", text, log.Err(), log.Warnings)
		}
		for _, language := range []locale.Language{locale.German, locale.English} {
			w, err := wording.Load(language, nil)
			if err != nil {
				t.Fatal(err)
			}
			if got := log.Warnings[0].Sentence(w); w.Err() != nil ||
				language == locale.English && !strings.Contains(got, want) {
				t.Errorf("%s: got %s, %v", text, got, w.Err())
			}
		}
	}
}

func TestEachLineOfTheStarterConfigWorks(t *testing.T) {
	defaults := soundConfig(t, "")
	if diff := cmp.Diff(defaults, soundConfig(t, string(StarterConfig()))); diff != "" {
		t.Error(diff)
	}
	others := []string{"einschaetzung.md", "x", "vorlagen/a.toml", "common.and = '&'", "rendite.toml", "", "var.toml",
		"", "alm.toml", "",
		"hausvorlage.dotx", "PK\x03\x04"}
	lines := strings.Split(string(StarterConfig()), "\n")
	all, tried := make([]string, len(lines)), 0
	for i, line := range lines {
		setting, ok := strings.CutPrefix(line, "#")
		all[i] = line
		if !ok || setting == "" || setting[0] == ' ' {
			continue
		}
		all[i], lines[i] = setting, setting
		if setting == "[[scenario]]" { // it needs its name, and stays on for the shocks that follow
			continue
		}
		c := soundConfig(t, strings.Join(lines, "\n"), others...)
		c.Parameters.Scenarios = nil
		if !cmp.Equal(c.Parameters, defaults.Parameters) {
			t.Errorf("%s is not the default", setting)
		}
		tried++
		if !strings.HasPrefix(setting, "name") {
			lines[i] = line
		}
	}
	if c := soundConfig(t, strings.Join(all, "\n"), others...); tried < 30 || c.Parameters.Scenarios[0].Downgrade != 1 {
		t.Errorf("tried %d lines, and all together gave %+v", tried, c)
	}
}

func TestTheManualsConfigsWork(t *testing.T) {
	manual, err := os.ReadFile(testfiles.Project("docs/config.md"))
	if err != nil {
		t.Fatal(err)
	}
	blocks := strings.Split(string(manual), "```toml\n")[1:]
	if len(blocks) == 0 {
		t.Fatal("the manual shows no config")
	}
	for _, block := range blocks {
		text, _, _ := strings.Cut(block, "```")
		if strings.HasPrefix(text, "# vorlagen/") {
			soundConfig(t, "report.templates = 'vorlagen'", "vorlagen/de/texte.toml", text)
		} else {
			soundConfig(t, text, "einschaetzung.md", "x")
		}
	}
}
