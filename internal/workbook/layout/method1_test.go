package layout

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/stresstest"
)

// The list was written by release 1.0.0's own description of the sheets.
func TestMethod1KeepsItsNames(t *testing.T) {
	const frozen = "ac7603844ebb27fe9925a0f006e8996f45406af43f42c736a513b8bf779b7f4a"
	if sum := fmt.Sprintf("%x", sha256.Sum256([]byte(strings.ReplaceAll(firstNames, "\r", "")))); sum != frozen {
		t.Errorf("method1.tsv was changed: %s", sum)
	}
	for _, sheet := range append(slices.Clone(Sheets), HoldingsFileSheet) {
		for _, n := range firstByScope()[sheet.Name] {
			field, _ := sheet.In(stresstest.LatestMethod).Named(n.means)
			if n.kind == "field" && field == nil {
				t.Errorf("%s has lost %s", sheet.Name, n.means)
			}
			if _, exact := FindLine(n.means); n.kind == "line" && !exact {
				t.Errorf("the balance sheet has lost %s", n.means)
			}
		}
	}
	if class, _ := Classes.In(stresstest.Method1).Find("Futures"); class != stresstest.Cash {
		t.Errorf("futures are %s under method 1", class)
	}
}
