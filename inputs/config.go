package inputs

import (
	_ "embed" // for the starter config
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/inputs/internal/ownwording"
	"anlagerisiko/inputs/internal/parameters"
	"anlagerisiko/inputs/internal/textfile"
	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Config is all that a config file and the files it names say, checked.
type Config struct {
	Method     stresstest.Method
	Parameters stresstest.Parameters               // in force
	Builtin    stresstest.Parameters               // the set before the user's changes
	Section    string                              // its number in the Erläuterungsbericht; empty if not given
	Assessment string                              // the actuary's own words (Einschätzung), as Markdown
	Phrases    map[locale.Language]wording.Phrases // the company's own wording
	Annexes    struct{ Shortfall, VaR, ALM *source.File }
	Names      HouseNames
}

//go:embed starter.toml
var starterConfig string

// StarterConfig is a config that explains itself and, until a line is uncommented, changes nothing.
func StarterConfig() []byte { return []byte(starterConfig) }

// ReadConfig reads a config and the files that it names. A nil file gives the defaults.
// A faulty value is logged and keeps its default, so that the workbook can be checked in the same run.
func ReadConfig(files *source.Set, file *source.File, log *diag.Log) Config {
	if file == nil {
		file = &source.File{}
	}
	root := tomlfile.Read(*file, log)
	var c Config
	c.Method = stresstest.Method(root.Int("method", int(stresstest.LatestMethod), int(stresstest.Method1), int(stresstest.LatestMethod)))
	c.Parameters, c.Builtin = parameters.Read(root, log)

	report := root.Table("report")
	c.Section = readSection(report)
	c.Assessment = readAssessment(report, files)
	if folder := report.Path("templates"); folder != "" {
		var err error
		if c.Phrases, err = ownwording.Read(files, *file, folder, log); err != nil {
			report.FailText("templates", err.Error())
		}
	}
	annexes := report.Table("annexes")
	c.Annexes.Shortfall = annexes.Follow("shortfall", files, source.Model)
	c.Annexes.VaR = annexes.Follow("var", files, source.Model)
	c.Annexes.ALM = annexes.Follow("alm", files, source.Model)

	c.Names = HouseNames{Columns: readHouseNames(root.Table("columns")), Classes: readHouseNames(root.Table("classes"))}
	root.Close()
	return c
}

func readSection(report *tomlfile.Table) string {
	const longest = 12
	section := strings.TrimRight(strings.TrimSpace(report.Text("section", "")), ".")
	if utf8.RuneCountInString(section) > longest || strings.ContainsFunc(section, unicode.IsControl) {
		report.FailText("section", fmt.Sprintf(`%.40q is no section number; write one of at most %d characters, such as "7" or "C.3"`, section, longest))
		return ""
	}
	return section
}

func readAssessment(report *tomlfile.Table, files *source.Set) string {
	const largest = 1 << 20
	file := report.Follow("assessment", files, source.Assessment)
	if file == nil {
		return ""
	}
	text, _, err := textfile.Decode(file.Data)
	if len(text) > largest {
		err = fmt.Errorf("the text has %d KiB, and the limit is %d KiB; check that it is the right file", len(text)>>10, largest>>10)
	}
	if err != nil {
		report.FailText("assessment", file.Name+": "+err.Error())
		return ""
	}
	return norm.NFC.String(text)
}

func readHouseNames(table *tomlfile.Table) map[string]string {
	names := map[string]string{}
	for _, own := range table.Keys() {
		// No text holds a zero byte, so this tells a faulty value, which is reported already, from an empty one.
		const faulty = "\x00"
		if table.Has(own) && table.IsTable(own) {
			table.FailText(own, `a name that holds a dot needs quotes; write it as "Nr. 1" = "ID"`)
		} else if meaning := table.Text(own, faulty); meaning != faulty {
			names[own] = meaning
		}
	}
	return names
}
