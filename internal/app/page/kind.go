package page

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// kind is what a row is, whatever else the list holds.
type kind int

const (
	otherKind kind = iota // it is used only if another file names it
	unusableKind
	workbookKind
	configKind
	tableKind    // an export, or a fund's holdings
	runKind      // the folder of a finished run
	resultKind   // an ergebnis.json without its folder
	documentKind // a PDF, or the Word file or audit workbook of a run
)

// These files belong to a run even if its list of checksums is lost.
const (
	auditWorkbookName = "pruefmappe.xlsx"
	valuesName        = "werte.bin"
)

var (
	zipMark      = []byte("PK\x03\x04")
	compoundMark = []byte("\xd0\xcf\x11\xe0") // of an old or an encrypted Office file
)

// single tells the kind of a file that belongs to no run.
func (s *Store) single(f File) *item {
	it := &item{name: f.Path, members: []File{f}, kind: unusableKind, unusable: f.Fault}
	if f.Fault != "" {
		return it
	}
	data, err := s.read(f)
	if err == nil && source.IsZip(f.Path) && f.Entry == "" && len(data) > 0 {
		_, err = s.archive(f)
	}
	if err != nil {
		it.unusable, it.fault = BadZip, err
		return it
	}
	it.unusable = unusable(f, data)
	if it.unusable != "" {
		return it
	}
	it.kind = s.kindOf(f, data)
	if extension(f.Path) == ".json" {
		it.kind = resultKind
		it.open(s.fileSystem(map[string]File{record.FileName: f}))
		// A browser saves the second one as "ergebnis (1).json".
		if it.head() == nil && !strings.HasPrefix(strings.ToLower(stem(f.Path)), stem(record.FileName)) {
			it.kind = otherKind
		}
	}
	return it
}

// unusable is empty for a file that may be of use.
func unusable(f File, data []byte) Reason {
	switch {
	case source.IsZip(f.Path) && f.Entry != "":
		return NestedZip
	case source.IsZip(f.Path), len(data) == 0 && extension(f.Path) != ".toml":
		return Empty
	case strings.HasSuffix(strings.ToLower(f.Path), ".toml.txt"):
		return HiddenEnding
	case slices.Contains([]string{".xls", ".xlsb", ".ods"}, extension(f.Path)) && !isExcel(data) && isOffice(data):
		return OldFormat
	case slices.Contains([]string{".xlsx", ".xlsm"}, extension(f.Path)) && !isExcel(data) && isOffice(data):
		return Unopenable
	}
	return ""
}

func isOffice(data []byte) bool {
	return bytes.HasPrefix(data, zipMark) || bytes.HasPrefix(data, compoundMark)
}

func isExcel(data []byte) bool { return sheetList(data) != nil }

// sheetList is the part of an Excel file that names its sheets, and nil for any other file.
func sheetList(data []byte) []byte {
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil {
		return nil
	}
	for _, part := range archive.File {
		const longest = 16 << 20
		if strings.HasSuffix(strings.ToLower(part.Name), "workbook.xml") && part.UncompressedSize64 < longest {
			list, _ := fs.ReadFile(archive, strings.TrimLeft(strings.ReplaceAll(part.Name, `\`, "/"), "/"))
			return list
		}
	}
	return nil
}

func (s *Store) kindOf(f File, data []byte) kind {
	ending := extension(f.Path)
	switch {
	case isAuditWorkbook(data), ending == ".pdf":
		return documentKind
	case ending == ".docx" && reportName.MatchString(stem(f.Path)):
		return documentKind
	case bytes.HasPrefix(data, zipMark) && s.isWorkbook(f, data):
		return workbookKind
	case slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt"}, ending):
		return tableKind
	case ending == ".toml" && !modelFile.Match(data) && !isWording(f, data):
		return configKind
	}
	return otherKind
}

// reportName fits "bericht (1)", but not a house template such as "Berichtsvorlage".
var reportName = regexp.MustCompile(`(?i)^` + record.Job + `([^a-z]|$)`)

func isAuditWorkbook(data []byte) bool {
	sheets := sheetList(data)
	return slices.ContainsFunc(locale.Languages, func(language locale.Language) bool {
		has := func(sheet wording.Key) bool {
			return bytes.Contains(sheets, []byte(`name="`+wording.For(language).Text("audit_sheet."+sheet)+`"`))
		}
		return sheets != nil && has("roll") && has("comparison")
	})
}

// modelFile finds what only a model file has. A config names its models, and holds none.
var modelFile = regexp.MustCompile(
	`(?m)^\s*(\[\[(asset|line)\]\]|\[(opening|contracts|asset_rule|bonus_rule)\]|extends\s*=)`)

// isWording tells a company's own phrases from a config: they lie in the folder of a language, or most of their keys
// are those of phrases.
func isWording(f File, data []byte) bool {
	if folder := path.Dir(f.Path); top(folder) != "" && locale.Language(strings.ToLower(path.Base(folder))).Known() {
		return true
	}
	var tables map[string]map[string]string
	if toml.Unmarshal(data, &tables) != nil {
		return false
	}
	words, keys, phrases := wording.For(locale.German), 0, 0
	for table, entries := range tables {
		for name, text := range entries {
			keys++
			// A config has keys such as credit.recovery too, but gives them numbers.
			if words.Has(wording.Key(table+"."+name)) && !numeric.MatchString(text) {
				phrases++
			}
		}
	}
	return 2*phrases > keys
}

var numeric = regexp.MustCompile(`^\s*[-+\d][\d.,]*\s*(%|bp)?\s*$`)
