package book_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// The columns of invented holdings files, each with its header first. The first two are always there.
var (
	templateColumns = []string{
		"12_CIC DE11 DE13 DE21 DE22 DE31 DE42 DE65 XT72 XT74 DEA1 DEA2 DEB1 DEC1 XTB6 XTC6 XTD1 XTF1",
		"24_Value 100 100 50 7,5 0 -5", "17b_Side A L -", "18_Quantity 2 -2 0 x", "19_Nominal 100 0 -", "20_Size 10 -",
		"21_Currency EUR USD", "22_Quoted 100 0 -", "26_Weight 0,5 30 -", "27_Exposure 100 -20 -",
		"28_Exposure 100 -50 0 -",
		"32_Type Floating Fixed -", "33_Coupon 0 2,5 x -", "39_Maturity 2010-03-19 2019-12-31 9999-12-31 -",
		"41_Rate 1 95 0 x", "52_Country DE XA EU", "55_Covered C NC #N/A", "57_Guarantee Y N", "65_Rolling Y N EPM",
		"72_Price 5 -", "90_Duration 5 -4 0 85 -", "91_Call 3 -3 -", "92_Credit 6 -4 0 -", "93_Delta 0,2 -1 0 45 -",
	}
	listColumns = []string{
		"Name A B C", "Marktwert 100 50 7,5 -5", "Type Bond Equity Government Cash Azioni Fund Future Vorkauf - #N/A",
		"Gattung Aktie Anleihe Staatsanleihe x", "Segment Renten Aktien Immobilien", "Gewichtung 50 25 0,5 -",
		"Sektor Staatsanleihen Sovereigns&Agencies IT -", "Land DE Supranational Nirgends -", "Duration 5 0 -",
		"Company A B #N/A", "Kurs 98 0 -", "Kupon 2 -", "Fälligkeit 2019-12-31 -",
	}
)

func randomList(random *rand.Rand, columns []string) string {
	lines := make([][]string, 2+random.IntN(4))
	for i, column := range columns {
		if i >= 2 && random.IntN(2) == 0 {
			continue
		}
		words := strings.Fields(column)
		lines[0] = append(lines[0], words[0])
		for row := 1; row < len(lines); row++ {
			lines[row] = append(lines[row], words[1+random.IntN(len(words)-1)])
		}
	}
	var text string
	for _, line := range lines {
		text += strings.Join(line, ";") + "\n"
	}
	return text
}

// Method 3 reads more of a holdings file than method 2. That must not refuse one, nor give a loss that is no number.
func TestMethod3TakesEveryHoldingsFileThatMethod2Takes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 0))
	taken := 0
	for i := range 150 {
		content := randomList(random, [][]string{templateColumns, listColumns}[i%2])
		d := fundOf([]string{"Mischfonds", "Aktienfonds", "Rentenfonds"}[i%3], content)
		if d.read(t).errors != "" {
			continue
		}
		taken++
		if o := d.method3().read(t); o.errors != "" {
			t.Errorf("%s\n%s", o.errors, content)
		} else if loss := o.baseLoss(); math.IsNaN(loss) || math.IsInf(loss, 0) {
			t.Errorf("the loss is %v:\n%s", loss, content)
		}
	}
	if taken < 30 {
		t.Errorf("method 2 took only %d files", taken)
	}
}
