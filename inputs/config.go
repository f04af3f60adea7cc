package inputs

import (
	"bytes"
	_ "embed" // for the starter config
	"fmt"
	"path"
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

	WordTemplate *source.File // the house template for the Word file, a .docx or .dotx; nil if none is named
}

//go:embed starter.toml
var starterConfig string

// StarterConfig is a config that explains itself and, until a line is uncommented, changes nothing.
func StarterConfig() []byte { return []byte(starterConfig) }

// ReadConfig reads a config and the files that it names. A nil file gives the defaults.
// A faulty value is logged and keeps its default, so that the workbook can be checked in the same run.
func ReadConfig(files *source.Set, file *source.File, log *diag.Log) Config {
	return ReadConfigOn(files, file, nil, log)
}

// ReadConfigOn is ReadConfig for a finished run: the parameter set that the run stored, unless it is nil, stands
// in for the built-in one, which a later release may have corrected.
func ReadConfigOn(files *source.Set, file *source.File, stored *stresstest.Parameters, log *diag.Log) Config {
	return readConfig(files, file, stored, true, log)
}

// ReadConfigForFigures is ReadConfigOn for a run whose documents are not written again. It opens neither the company's
// own wording nor its Word template.
func ReadConfigForFigures(files *source.Set, file *source.File, stored *stresstest.Parameters, log *diag.Log) Config {
	return readConfig(files, file, stored, false, log)
}

func readConfig(
	files *source.Set, file *source.File, stored *stresstest.Parameters, forDocuments bool, log *diag.Log,
) Config {
	if file == nil {
		file = &source.File{}
	}
	root := tomlfile.Read(*file, log)
	var c Config
	c.Method = stresstest.Method(root.Int("method", int(stresstest.LatestMethod), int(stresstest.Method1),
		int(stresstest.LatestMethod)))
	c.Parameters, c.Builtin = parameters.Read(root, stored, log)

	report := root.Table("report")
	c.Section = readSection(report)
	c.Assessment = readAssessment(report, files)
	if forDocuments {
		c.Phrases = readPhrases(report, files, *file, log)
		c.WordTemplate = readWordTemplate(report, files)
	} else { // a key that nobody has asked for counts as unknown
		report.Path("templates")
		report.Path("word_template")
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
		report.Fail("section", diag.New("config_section", diag.Text("found",
			fmt.Sprintf("%.40s", strings.Join(strings.Fields(section), " "))), diag.Count("most", longest)))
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
		err = diag.New("config_long_text", diag.Count("size", len(text)>>10), diag.Count("most", largest>>10))
	}
	if err != nil {
		report.Fail("assessment", diag.New("config_file", diag.Text("name", file.Name), diag.Cause("cause", err)))
		return ""
	}
	return norm.NFC.String(text)
}

func readPhrases(
	report *tomlfile.Table, files *source.Set, config source.File, log *diag.Log,
) map[locale.Language]wording.Phrases {
	folder := report.Path("templates")
	if folder == "" {
		return nil
	}
	phrases, err := ownwording.Read(files, config, folder, log)
	if err != nil {
		report.Fail("templates", err)
	}
	return phrases
}

// readWordTemplate refuses what is no Word file at all. Its styles are checked where they are used.
func readWordTemplate(report *tomlfile.Table, files *source.Set) *source.File {
	file := report.Follow("word_template", files, source.WordTemplate)
	if file == nil {
		return nil
	}
	extension := strings.ToLower(path.Ext(file.Name))
	if extension != ".docx" && extension != ".dotx" || !bytes.HasPrefix(file.Data, []byte("PK\x03\x04")) {
		report.Fail("word_template", diag.New("config_word_template", diag.Text("name", file.Name)))
		return nil
	}
	return file
}

func readHouseNames(table *tomlfile.Table) map[string]string {
	names := map[string]string{}
	for _, own := range table.Keys() {
		// No text holds a zero byte, so this tells a faulty value, which is reported already, from an empty one.
		const faulty = "\x00"
		if table.Has(own) && table.IsTable(own) {
			table.Fail(own, diag.New("config_dotted_name"))
		} else if meaning := table.Text(own, faulty); meaning != faulty {
			names[own] = meaning
		}
	}
	return names
}
