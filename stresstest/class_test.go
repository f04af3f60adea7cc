package stresstest_test

import (
	"os"
	"regexp"
	"slices"
	"testing"

	st "anlagerisiko/stresstest"
)

func TestEveryClassIsInTheTable(t *testing.T) {
	source, err := os.ReadFile("class.go")
	if err != nil {
		t.Fatal(err)
	}
	declared := regexp.MustCompile(`Class = "(\w+)"`).FindAllStringSubmatch(string(source), -1)
	if len(declared) != len(st.Classes()) {
		t.Errorf("%d classes are declared, and the table has %d", len(declared), len(st.Classes()))
	}
	for _, match := range declared {
		if n := st.Class(match[1]).Nature(); n.Risk == "" || n.Group == "" || !slices.Contains(st.Lines(), n.Line) {
			t.Errorf("%s is %+v", match[1], n)
		}
	}
}

func TestAClassOutsideTheTableHasNoRisk(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("an unknown class was tested")
		}
	}()
	st.Run(company(position("X", "crypto", 1, 1)), printed())
}

// The lists are those of docs/method.md.
func TestWhatIsSellableAndWhatIsNew(t *testing.T) {
	sellable := []st.Class{
		st.Cash, st.Deposits, st.Shares, st.EquityFund, st.REIT, st.Bonds, st.Convertibles, st.BondFund, st.MixedFund,
		st.RegisteredBonds, st.PromissoryNotes,
	}
	added := []st.Class{st.Convertibles, st.Derivatives, st.ForwardPurchases}
	for _, class := range st.Classes() {
		if class.Nature().Sellable != slices.Contains(sellable, class) {
			t.Errorf("%s: sellable is %t", class, class.Nature().Sellable)
		}
		if slices.Contains(st.Method1.Classes(), class) == slices.Contains(added, class) {
			t.Errorf("%s is in the wrong method", class)
		}
	}
}
