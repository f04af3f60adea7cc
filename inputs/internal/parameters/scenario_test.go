package parameters

import (
	"testing"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

func TestAScenarioHasFlatHaircutsIfItNamesAny(t *testing.T) {
	const config = `
[[scenario]]
name = "none"
[[scenario]]
name = "zero"
haircuts = { bbb_and_better = 0 }
[[scenario]]
name = "all"
[scenario.haircuts]
bbb_and_better = 0.01
bb_and_b = "10 %"
ccc_to_d = 0.3
unrated = 0.15
`
	var log diag.Log
	root := tomlfile.Read(source.File{Data: []byte(config)}, &log)
	scenarios := readScenarios(root, &log)
	root.Close()
	if err := log.Err(); err != nil {
		t.Fatal(err)
	}
	all := stresstest.FlatHaircuts{InvestmentGrade: 0.01, Speculative: 0.1, Distressed: 0.3, Unrated: 0.15}
	none, zero := scenarios[0].Haircuts, scenarios[1].Haircuts
	if none != nil || zero == nil || *zero != (stresstest.FlatHaircuts{}) || *scenarios[2].Haircuts != all {
		t.Errorf("got %+v, %+v and %+v", none, zero, scenarios[2].Haircuts)
	}
}
