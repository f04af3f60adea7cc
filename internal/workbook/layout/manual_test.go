package layout_test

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

	_ "anlagerisiko/internal/app/sections"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/workbook/layout"
)

var update = flag.Bool("update", false, "write the manual's tables anew")

// valuesOf gives the listed values or the range, where the meaning does not make them plain.
func valuesOf(f *layout.Field) string {
	r := f.Range
	switch {
	case f.Kind == layout.Choice && f != layout.Area && !slices.Equal(f.Choices, layout.Answers.Names):
		return strings.Join(f.Choices, ", ") + "; "
	case r == layout.Range{} || math.IsInf(r.Max, 1) || r == layout.Range{Max: 1}:
		return ""
	case f.Kind == layout.Rate || f.Kind == layout.Share || f.Kind == layout.Percent:
		return strings.ReplaceAll(fmt.Sprintf("%v to %v %%; ", 100*r.Min, 100*r.Max), "-", "−")
	}
	return strings.ReplaceAll(fmt.Sprintf("%v to %v; ", r.Min, r.Max), "-", "−")
}

// tableOf has a row for each field that needs a word of explanation, and then names the others.
func tableOf(sheet *layout.Sheet) string {
	text := "| name | meaning |\n|---|---|\n"
	var others []string
	for _, f := range sheet.Fields {
		name := f.Name
		for _, group := range sheet.Required {
			if group[0] == f && len(group) > 1 {
				name = fmt.Sprintf("**%s** (or %s)", name, group[1].Name)
			} else if group[0] == f {
				name = "**" + name + "**"
			}
		}
		meaning := strings.TrimSuffix(valuesOf(f)+f.Doc, "; ")
		switch shared := sheet != layout.PositionSheet && slices.Contains(layout.PositionSheet.Fields, f); {
		case shared, f.Doc == "" && (f.Hint == "" || sheet == layout.MappingSheet):
		case meaning == "":
			others = append(others, name)
		default:
			text += fmt.Sprintf("| %s | %s |\n", name, meaning)
		}
	}
	if len(others) > 0 {
		text += "\nFurther: " + strings.Join(others, ", ") + ".\n"
	}
	return text
}

func codesOf(sheet *layout.Sheet) string {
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
		"docs/exports.md": {"S.06.02": codesOf(layout.PositionSheet)}}
	for _, sheet := range layout.Sheets {
		switch sheet {
		case layout.SourceSheet, layout.MappingSheet:
			pages["docs/exports.md"][sheet.Name] = tableOf(sheet)
		case layout.FindingSheet:
			pages["docs/workbook.md"][sheet.Name] = "The themes are " +
				strings.Join(layout.FieldNames(sheet.Fields), ", ") +
				".\n"
		default:
			pages["docs/workbook.md"][sheet.Name] = tableOf(sheet)
		}
	}
	for _, sheet := range layout.Added().Sheets { // each section's page describes its own
		delete(pages["docs/workbook.md"], sheet.Name)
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
			if other, taken := owners[layout.Fold(name)]; taken && other != owner {
				t.Errorf("%q stands for %s and for %s", name, other, owner)
			}
			owners[layout.Fold(name)] = owner
		}
	}
	sheets, lines := map[string]string{}, map[string]string{}
	for _, sheet := range append(slices.Clone(layout.Sheets), layout.HoldingsFileSheet) {
		claim(sheets, sheet.Name, []string{sheet.Name}, sheet.Also)
		fields := map[string]string{}
		for _, f := range sheet.Fields {
			lesser := slices.DeleteFunc(slices.Clone(f.Else), func(name string) bool {
				return f == layout.ID && name == "ISIN"
			})
			claim(fields, f.Name, []string{f.Name}, f.Also, lesser)
		}
	}
	for i, line := range layout.Lines {
		claim(lines, fmt.Sprint(i, " ", line.Names[0]), line.Names)
	}
}

// Excel calls a workbook damaged if the prompt of a cell has more than 255 characters, or its title more than 32.
func TestHintsFitIntoExcelsPrompts(t *testing.T) {
	for _, sheet := range layout.Sheets {
		for _, f := range sheet.Fields {
			if utf8.RuneCountInString(f.Hint) > 255 || utf8.RuneCountInString(f.Name) > 32 && !sheet.IsForm() {
				t.Errorf("%s is too long", f.Name)
			}
		}
	}
}
