package layout

import (
	"flag"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
)

var update = flag.Bool("update", false, "write the manual's tables anew")

// valuesOf gives the listed values or the range, where the meaning does not make them plain.
func valuesOf(f *Field) string {
	r := f.Range
	switch {
	case f.Kind == Choice && f != Area && !slices.Equal(f.Choices, Answers.Names):
		return strings.Join(f.Choices, ", ") + "; "
	case r == Range{} || math.IsInf(r.Max, 1) || r == Range{0, 1}:
		return ""
	case f.Kind == Rate || f.Kind == Share || f.Kind == Percent:
		return strings.ReplaceAll(fmt.Sprintf("%v to %v %%; ", 100*r.Min, 100*r.Max), "-", "−")
	}
	return strings.ReplaceAll(fmt.Sprintf("%v to %v; ", r.Min, r.Max), "-", "−")
}

func tableOf(sheet *Sheet) string {
	text := "| name | meaning |\n|---|---|\n"
	var shared []string
	for _, f := range sheet.Fields {
		name := f.Name
		for _, group := range sheet.Required {
			if group[0] == f && len(group) > 1 {
				name = fmt.Sprintf("**%s** (or %s)", name, group[1].Name)
			} else if group[0] == f {
				name = "**" + name + "**"
			}
		}
		if sheet != PositionSheet && slices.Contains(PositionSheet.Fields, f) {
			shared = append(shared, name)
		} else if f.Doc != "" {
			text += fmt.Sprintf("| %s | %s%s |\n", name, valuesOf(f), f.Doc)
		}
	}
	if len(shared) > 0 {
		text += "\nAs in Kapitalanlagen: " + strings.Join(shared, ", ") + ".\n"
	}
	return text
}

func codesOf(sheet *Sheet) string {
	var codes []string
	for _, f := range sheet.Fields {
		if f.Code != "" && f.Code != f.Name {
			codes = append(codes, f.Code+" "+f.Name)
		}
	}
	return strings.Join(slices.Sorted(slices.Values(codes)), ", ") + ".\n"
}

// The description of the sheets is the expected value of the manual.
func TestTheManualsTables(t *testing.T) {
	pages := map[string]map[string]string{"docs/workbook.md": {},
		"docs/exports.md": {"S.06.02": codesOf(PositionSheet)}}
	for _, sheet := range Sheets {
		switch sheet {
		case SourceSheet, MappingSheet:
			pages["docs/exports.md"][sheet.Name] = tableOf(sheet)
		case FindingSheet:
			pages["docs/workbook.md"][sheet.Name] = "The themes are " + strings.Join(FieldNames(sheet.Fields), ", ") +
				".\n"
		default:
			pages["docs/workbook.md"][sheet.Name] = tableOf(sheet)
		}
	}
	for _, f := range []*Field{ID, Class, BookValue, MarketValue, Income, Duration} {
		pages["docs/workbook.md"]["names"] += fmt.Sprintf("- %s: %s\n", f.Name,
			strings.Join(slices.Concat(f.Also, f.Else), ", "))
	}
	for page, tables := range pages {
		data, err := os.ReadFile(testfiles.Project(page))
		if err != nil {
			t.Fatal(err)
		}
		want := string(data)
		for name, table := range tables {
			start := "<!-- " + name + " -->\n"
			place := regexp.MustCompile("(?s)" + regexp.QuoteMeta(start) + ".*?<!-- end -->")
			if !place.MatchString(want) {
				t.Errorf("%s has no table %s", page, name)
			}
			want = place.ReplaceAllLiteralString(want, start+"\n"+table+"\n<!-- end -->")
		}
		if *update {
			if err := os.WriteFile(testfiles.Project(page), []byte(want), 0o644); err != nil {
				t.Fatal(err)
			}
		} else if diff := cmp.Diff(want, string(data)); diff != "" {
			t.Errorf("%s is out of date; run this test with -update (-want +got):\n%s", page, diff)
		}
	}
}

func TestNoNameStandsForTwoThings(t *testing.T) {
	claim := func(owners map[string]string, owner string, names ...[]string) {
		for _, name := range slices.Concat(names...) {
			if other, taken := owners[Fold(name)]; taken && other != owner {
				t.Errorf("%q stands for %s and for %s", name, other, owner)
			}
			owners[Fold(name)] = owner
		}
	}
	sheets, lines := map[string]string{}, map[string]string{}
	for _, sheet := range append(slices.Clone(Sheets), HoldingsFileSheet) {
		claim(sheets, sheet.Name, []string{sheet.Name}, sheet.Also)
		fields := map[string]string{}
		for _, f := range sheet.Fields {
			lesser := slices.DeleteFunc(slices.Clone(f.Else), func(name string) bool {
				return f == ID && name == "ISIN"
			})
			claim(fields, f.Name, []string{f.Name}, f.Also, lesser)
		}
	}
	for i, line := range Lines {
		claim(lines, fmt.Sprint(i, " ", line.Names[0]), line.Names)
	}
}

// Excel calls a workbook damaged if the prompt of a cell has more than 255 characters, or its title more than 32.
func TestHintsFitIntoExcelsPrompts(t *testing.T) {
	for _, sheet := range Sheets {
		for _, f := range sheet.Fields {
			if utf8.RuneCountInString(f.Hint) > 255 || utf8.RuneCountInString(f.Name) > 32 && !sheet.IsForm() {
				t.Errorf("%s is too long", f.Name)
			}
		}
	}
}

// A name matches whatever its case, spacing and spelling of umlauts.
func TestFold(t *testing.T) {
	for _, name := range []string{"MASSNAHMEN FUER 2025", " Maßnahmen-für\u00a02025", "Massnahmen fu\u0308r ２０２５",
		"maßnahmenfur2025"} {
		if got := Fold(name); got != "massnahmenfur2025" {
			t.Errorf("%q gives %q", name, got)
		}
	}
}
