package annex

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// An axis matters from a twentieth of the other. The rows are rates, and the columns equity falls.
func TestMovingAxes(t *testing.T) {
	for _, c := range []struct {
		surplus      [][]float64
		equity, rate bool
	}{
		{[][]float64{{9, 9}, {9, 9}}, false, false},
		{[][]float64{{100, 0}, {95, -5}}, true, false},
		{[][]float64{{100, 0}, {94, -6}}, true, true},
		{[][]float64{{100, 95}, {0, -5}}, false, true},
	} {
		if equity, rate := movingAxes(c.surplus); equity != c.equity || rate != c.rate {
			t.Errorf("%v gives %t and %t", c, equity, rate)
		}
	}
}

func TestABilanzpostenIsKnownWithoutItsNumbering(t *testing.T) {
	for _, label := range []string{"C. III. 4. a) Namensschuldverschreibungen", "a) NAMENSSCHULDVERSCHREIBUNGEN"} {
		if itemKey(label) != itemKey("Namensschuldverschreibungen") {
			t.Errorf("%q gives %q", label, itemKey(label))
		}
	}
	if itemKey("C.III.1.") == itemKey("C.III.2.") || itemKey("C.I.") == "" {
		t.Error("labels that are only a numbering must stay apart")
	}
}

// keyboard matches what addresses the user, or names a cell of the workbook.
var keyboard = regexp.MustCompile(`\b(Geben|Prüfen|Tragen|Ergänzen|prüfen|geben|tragen) Sie\b|Blatt Zuordnung`)

func TestWhatTheReportPrintsOfAWarningSpeaksToReaders(t *testing.T) {
	phrases, err := wording.Builtin(locale.German)
	if err != nil {
		t.Fatal(err)
	}
	for _, code := range fitForReaders {
		if phrase, known := phrases["warning."+wording.Key(code)]; !known || keyboard.MatchString(phrase) {
			t.Errorf("the warning %s is %q", code, phrase)
		}
	}
	for key, phrase := range phrases {
		table, code, _ := strings.Cut(string(key), ".")
		if (table == "remark" || table == "doubt") && keyboard.MatchString(phrase) {
			t.Errorf("%s is %q", key, phrase)
		}
		if table != "remark" {
			continue
		}
		given := wording.Placeholders(phrases["warning."+wording.Key(code)])
		for _, name := range wording.Placeholders(phrase) {
			if !slices.Contains(given, name) {
				t.Errorf("%s uses {%s}, which its warning lacks", key, name)
			}
		}
	}
}
