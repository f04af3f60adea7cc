package layout

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"slices"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/released/names"
	"anlagerisiko/stresstest"
)

// Each file was written from its release's own description of the sheets.
func TestTheNamesOfAReleaseNeverChange(t *testing.T) {
	sums := map[string]string{
		"1.0.0": "ac7603844ebb27fe9925a0f006e8996f45406af43f42c736a513b8bf779b7f4a",
		"2.0.0": "8bc423202afc6601a7933e09f33b228b756dd749b4eb68c8072d43639b9006aa",
		"3.0.0": "f3e853655c7846bdabeaca22feba415d01f68743293e5bab60d93479a10fac9f",
	}
	for _, release := range names.Releases() {
		data, err := os.ReadFile(testfiles.Project("internal/released/names/" + release + ".tsv"))
		if sum := fmt.Sprintf("%x", sha256.Sum256(data)); err != nil || sum != sums[release] {
			t.Errorf("the names of %s have the checksum %s (%v)", release, sum, err)
		}
	}
}

// A stored workbook keeps opening only if each of its names still means something.
func TestNoNameOfAReleaseIsLost(t *testing.T) {
	today := map[[2]string]bool{}
	for _, name := range Record() {
		for _, word := range name.Words {
			today[[2]string{name.Within, word}] = true
		}
	}
	for _, release := range names.Releases()[1:] { // method 1 still reads by the first
		for within, known := range names.Of(release) {
			for _, name := range known {
				lost := func(word string) bool { return !today[[2]string{within, word}] }
				if i := slices.IndexFunc(name.Words, lost); i >= 0 {
					t.Errorf("%s has lost the name %s of release %s", within, name.Words[i], release)
				}
			}
		}
	}
}

func TestEveryVocabularyIsRecorded(t *testing.T) {
	for _, v := range vocabularies {
		if !slices.Contains(slices.Collect(maps.Values(recorded)), v) {
			t.Errorf("the vocabulary of %q is missing from the map recorded", v.choices())
		}
	}
}

func TestEarlierMethodsKeepTheirMeanings(t *testing.T) {
	if class, _ := Classes.In(stresstest.Method1).Find("Futures"); class != stresstest.Cash {
		t.Errorf("futures are %s under method 1", class)
	}
	for _, method := range []stresstest.Method{stresstest.Method1, stresstest.Method2} {
		if field, _ := PositionSheet.In(method).Named("Stresswert"); field != nil {
			t.Errorf("method %d knows a column of method 3", method)
		}
		for _, sheet := range append(slices.Clone(Sheets), HoldingsFileSheet) {
			if slices.Contains(sheet.In(method).Fields, nil) {
				t.Errorf("%s has lost a field of method %d", sheet.Name, method)
			}
		}
	}
}
