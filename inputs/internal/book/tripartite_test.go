package book_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// All expected values in this file are worked out by hand. The fund is worth 800, and so are the rows of each template.

// tpt writes a Tripartite Template. A row lists its fields by their numbers, as in "12=DE31 24=800".
func tpt(rows ...string) string {
	var cells []map[string]string
	numbers := map[string]bool{}
	for _, row := range rows {
		fields := map[string]string{}
		for field := range strings.FieldsSeq(row) {
			number, value, _ := strings.Cut(field, "=")
			fields[number], numbers[number] = value, true
		}
		cells = append(cells, fields)
	}
	order := slices.Sorted(maps.Keys(numbers))
	text := strings.Join(order, "_Field;") + "_Field\n"
	for _, fields := range cells {
		var line []string
		for _, number := range order {
			line = append(line, fields[number])
		}
		text += strings.Join(line, ";") + "\n"
	}
	return text
}

func templateOf(rows ...string) draft { return fundOf("Mischfonds", tpt(rows...)).method3() }

// derivativeBesideShares reads one derivative of a given market value, with shares that make up the rest of the fund.
func derivativeBesideShares(t *testing.T, value int, fields string) (outcome, stresstest.Holding) {
	t.Helper()
	rest := 800 - value
	if strings.Contains(fields, "17b=L") && value > 0 {
		rest = 800 + value
	}
	o := templateOf(fmt.Sprintf("24=%d %s", value, fields), fmt.Sprintf("12=DE31 24=%d", rest)).read(t).warns(t)
	return o, o.Positions[0].Holdings[0]
}

func TestTheExposureOfADerivativeInATemplate(t *testing.T) {
	const (
		hundred = " 18=2 20=10 72=5" // the underlying is worth 100
		unclear = "option_delta_unclear"
	)
	for name, c := range map[string]struct {
		value    int
		fields   string
		exposure float64
		doubt    diag.Code
		amount   float64
	}{
		"put, shown before delta":     {2, "12=DEC1 28=-100 93=-0,2" + hundred, -20, "", 0},
		"put, shown after delta":      {2, "12=DEC1 28=-20 93=-0,2" + hundred, -20, "", 0},
		"call, shown before delta":    {2, "12=DEB1 28=100 93=0,4" + hundred, 40, "", 0},
		"call, shown after delta":     {2, "12=DEB1 28=41 93=0,4" + hundred, 41, "", 0},
		"deep in the money, after":    {2, "12=DEC1 28=-95 93=-0,95" + hundred, -95, "", 0},
		"deep in the money, before":   {2, "12=DEC1 28=-100 93=-0,95" + hundred, -95, "", 0},
		"27 after and 28 before":      {2, "12=DEC1 27=-20 28=-100 93=-0,2" + hundred, -20, "", 0},
		"dollars, 27 before delta":    {2, "12=USB1 21=USD 27=100 28=50 93=0,5" + hundred, 25, "", 0},
		"dollars, 27 after delta":     {2, "12=USC1 21=USD 27=-50 28=-100 93=-0,5" + hundred, -100, "", 0},
		"dollars, converted by 22":    {2, "12=USB1 21=USD 22=4 28=50 93=0,5" + hundred, 25, "", 0},
		"dollars in a dollar fund":    {2, "4=USD 12=USB1 21=USD 28=100 93=0,5" + hundred, 50, "", 0},
		"dollars, and no way to tell": {2, "12=USC1 21=USD 28=-50 93=-0,5" + hundred, -25, unclear, 50},
		"the fields fit neither":      {2, "12=DEC1 28=-60 93=-0,2" + hundred, -12, unclear, 60},
		"bought put":                  {2, "12=DEC1 28=-100 93=0,2", -20, unclear, 100},
		"bought call":                 {2, "12=DEB1 28=100 93=0,2", 100, unclear, 100},
		"written put":                 {-2, "12=DEC1 28=100 93=-0,2", 100, unclear, 100},
		"written call":                {-2, "12=DEB1 28=-100 93=0,2", -20, unclear, 100},
		"a delta of 1":                {2, "12=DEC1 28=-100 93=-1", -100, "", 0},
		"a delta of 0 on a call":      {2, "12=DEB1 28=100 93=0" + hundred, 100, unclear, 100},
		"put without a delta":         {2, "12=DEC1 28=-100", -100, "option_without_delta", 100},
		"put with no true delta":      {2, "12=DEC1 28=-100 93=-20", -100, "option_without_delta", 100},
		"no delta, but shown after":   {2, "12=DEC1 28=-20" + hundred, -20, "", 0},
		"no delta, and shown before":  {2, "12=DEC1 28=-100" + hundred, -100, "option_without_delta", 100},
		"call without a delta":        {2, "12=DEB1 28=100", 100, "", 0},
		"a future has no delta":       {0, "12=DEA1 28=-100 93=0,2", -100, "", 0},

		"bought payer":    {2, "12=XTB6 28=100 90=9 93=0,4", -40, unclear, 100},
		"bought receiver": {2, "12=XTC6 28=-100 90=9 93=-0,4", 100, unclear, 100},
		"written payer":   {-2, "12=XTB6 28=-100 90=9 93=1", 100, "", 0},
		"payer, shown":    {2, "12=XTB6 28=40 90=9 93=0,4" + hundred, -40, "", 0},
		"put on a bond":   {2, "12=DEC2 28=-100 90=9 93=-1", -100, "", 0},

		"a future as a liability":    {0, "12=DEA1 17b=L 28=100", -100, "", 0},
		"a call as a liability":      {2, "12=DEB1 17b=L 28=100 93=1", -100, "", 0},
		"a put as a liability":       {2, "12=DEC1 17b=L 28=100 93=1", 100, "", 0},
		"a payer as a liability":     {2, "12=XTB6 17b=L 28=100 90=9 93=1", 100, "", 0},
		"a long future under water":  {-2, "12=DEA1 17b=L 28=100", 100, "", 0},
		"a liability that is signed": {2, "12=DEA1 17b=L 28=-100", -100, "", 0},
	} {
		t.Run(name, func(t *testing.T) {
			o, h := derivativeBesideShares(t, c.value, c.fields)
			near(t, "exposure", h.Exposure, c.exposure)
			o.sound(t, codes(string(c.doubt))...).doubts(t, map[diag.Code]float64{c.doubt: c.amount})
		})
	}
}

func TestTheDurationOfADerivativeInATemplate(t *testing.T) {
	for fields, c := range map[string]struct {
		duration float64 // 0 for none
		doubt    diag.Code
	}{
		"12=DEA2 28=-50 90=40":       {40, ""},
		"12=DEA2 28=-50 91=-":        {0, "derivative_without_duration"},
		"12=DEA2 28=-50 90=40,5":     {0, "duration_per_basis_point"},
		"12=DEA2 28=50 90=-85 91=8":  {0, "duration_per_basis_point"},
		"12=DEA2 28=50 90=8500":      {0, "duration_per_basis_point"},
		"12=DEA2 28=50 91=8500":      {0, "duration_per_basis_point"},
		"12=XTD1 28=50 91=-9":        {-9, ""},
		"12=XTD1 28=-50 90=-9":       {-9, "derivative_signed_twice"},
		"12=XTC6 28=-50 90=-9 93=-1": {-9, "derivative_signed_twice"},
		"12=XTB6 28=50 90=-9 93=1":   {-9, "derivative_signed_twice"},
	} {
		t.Run(fields, func(t *testing.T) {
			o, h := derivativeBesideShares(t, 0, fields)
			near(t, "duration", h.Duration.Value, c.duration)
			o.sound(t, codes(string(c.doubt))...)
			if c.doubt != "" {
				o.doubts(t, map[diag.Code]float64{c.doubt: 50})
			}
		})
	}
}

func TestWhichDerivativesAreRolled(t *testing.T) {
	for field, want := range map[string]bool{"65=Y": false, "65=": false, "65=N": true, "65=epm": true} {
		if _, h := derivativeBesideShares(t, 0, "12=DEA1 28=-50 39=2010-03-19 "+field); h.NotRolled != want {
			t.Errorf("%s: not rolled is %t", field, h.NotRolled)
		}
	}
	for fields, want := range map[string]float64{
		"12=DEA1 28=-50 65=N": 50, "12=XTD1 28=50 90=-9 65=EPM": 50, "12=DEA1 28=50 65=N": 0, "12=DEA1 28=-50 65=Y": 0,
		"12=DEA2 28=50 90=9 65=N": 0, "12=XTE2 28=-50 65=N": 0, "12=DEA1 28=-50 65=N 39=2011-03-18": 0,
	} {
		o, _ := derivativeBesideShares(t, 0, fields)
		near(t, fields, o.doubt("unrolled_without_end"), want*1e6)
	}
}

func TestSignedSensitivities(t *testing.T) {
	for name, c := range map[string]struct {
		rows []string
		want []float64 // the duration and the spread duration of each row
	}{
		"all reversed": {[]string{"12=DE21 24=500 90=-7 92=-9", "12=DE21 24=300 91=-12", "12=DEA2 24=0 28=5 90=-8"},
			[]float64{7, 9, 12, 0, 8, 0}},
		"by value, not by count": {[]string{"12=DE21 24=500 90=-7", "12=DE21 24=150 90=0,1", "12=DE21 24=150 90=0,1"},
			[]float64{7, 0, -0.1, 0, -0.1, 0}},
		"a bond that is not signed": {[]string{"12=DE21 24=500 90=-7", "12=DE21 24=300 90=6", "12=XTD1 24=0 28=5 90=9"},
			[]float64{7, 0, 6, 0, -9, 0}},
		"half is not most": {[]string{"12=DE21 24=400 90=-1", "12=DE21 24=400 90=6", "12=DEA2 24=0 28=5 90=8"},
			[]float64{-1, 0, 6, 0, 8, 0}},
		"shares have no say": {[]string{"12=DE31 24=700", "12=DE21 24=100 90=-6", "12=DEA2 24=0 28=5 91=-8"},
			[]float64{0, 0, 6, 0, 8, 0}},
		"only the credit sensitivity": {[]string{"12=DE21 24=800 90=7 92=-9", "12=DEA2 24=0 28=5 90=8"},
			[]float64{7, 9, 8, 0}},
		"all but the credit sensitivity": {[]string{"12=DE21 24=800 90=-7 92=9"}, []float64{7, 9}},
	} {
		t.Run(name, func(t *testing.T) {
			var got []float64
			for _, h := range templateOf(c.rows...).read(t).warns(t).Positions[0].Holdings {
				got = append(got, h.Duration.Value, h.SpreadDuration.Value)
			}
			if !slices.Equal(got, c.want) {
				t.Errorf("got %v, want %v", got, c.want)
			}
		})
	}
}

// The Stichtag is 31 December 2009. At par on a coupon date, the duration is the annuity (1 − (1 + y)^−n) / y.
func TestAFloaterInATemplate(t *testing.T) {
	const floater = "12=DE21 24=800 39=2014-12-31 90=0,25 "
	for fields, want := range map[string]float64{
		"32=Floating":                         5,
		"32=FLOATING 92=0":                    5,
		"32=Floating 92=3":                    3,
		"32=Floating 19=800 22=800 33=2 92=0": (1 - math.Pow(1.02, -5)) / 0.02,
		"32=Variable 92=0":                    0.25,
	} {
		h := templateOf(floater + fields).read(t).sound(t).Positions[0].Holdings[0]
		near(t, fields+": duration", h.Duration.Value, 0.25)
		near(t, fields+": spread duration", h.SpreadDuration.Value, want)
	}
}

// The paper stands at 80 % of its nominal value of 1,000.
func TestTheCouponAndTheRedemptionInATemplate(t *testing.T) {
	for rate, want := range map[string]float64{"": 1000, "0": 1000, "1": 1000, "0,9": 900, "90": 900, "1,05": 1000,
		"107": 1000, "10": 1000} {
		h := templateOf("12=DE21 19=1000 22=800 24=800 33=0,125 90=5 41="+rate).read(t).sound(t).
			holds(t, slice{stresstest.Bonds, 800, 0, want})
		near(t, "coupon", h[0].Coupon.Value, 0.00125)
	}
	// A convertible's price of 80 % gives its redemption value, and a price for one piece does not.
	templateOf("12=DE22 19=500 22=400 24=400 90=3 93=1", "12=DE22 19=1 22=400 24=400 90=3 93=1").read(t).sound(t).
		holds(t, slice{stresstest.Convertibles, 400, 0, 500}, slice{stresstest.Convertibles, 400, 0, 0})
	h := templateOf("12=DE21 24=400 33=0 90=5", "12=DE21 24=400 90=5").read(t).sound(t).Positions[0].Holdings
	if h[0].Coupon != stresstest.Some(0) || h[1].Coupon.Given {
		t.Errorf("the coupons are %v and %v", h[0].Coupon, h[1].Coupon)
	}
}

func TestTheCodesOfATemplate(t *testing.T) {
	const company, state = stresstest.CorporateIssuer, stresstest.StateIssuer
	type kind struct {
		class  stresstest.Class
		issuer stresstest.IssuerKind
	}
	bond := func(issuer stresstest.IssuerKind) kind { return kind{stresstest.Bonds, issuer} }
	for fields, want := range map[string][2]kind{ // by methods 2 and 3
		"12=DE26 90=5 55=C":       {bond(company), bond(stresstest.CoveredIssuer)},
		"12=DE26 90=5 55=NC":      {bond(company), bond(company)},
		"12=DE11 90=5 55=C 52=DE": {bond(state), bond(state)},
		"12=DE13 90=5 57=N 52=DE": {bond(state), bond(company)},
		"12=DE14 90=5 57=N 52=DE": {bond(state), bond(company)},
		"12=DE13 90=5 57=Y 52=DE": {bond(state), bond(state)},
		"12=DE11 90=5 57=N 52=DE": {bond(state), bond(state)},
		"12=XT74 90=3":            {{stresstest.Cash, company}, {stresstest.Deposits, company}},
		"12=XT74 91=3":            {{stresstest.Cash, company}, {stresstest.Deposits, company}},
		"12=XT74 90=0":            {{stresstest.Cash, company}, {stresstest.Cash, company}},
		"12=XT73 90=0,5":          {{stresstest.Cash, company}, {stresstest.Cash, company}},
		"12=DE65 90=5":            {{stresstest.RealEstate, company}, bond(company)},
		"12=DE65":                 {{stresstest.RealEstate, company}, {stresstest.RealEstate, company}},
	} {
		content := tpt("24=800 " + fields)
		for i, d := range []draft{fundOf("Mischfonds", content), fundOf("Mischfonds", content).method3()} {
			if h := d.read(t).warns(t).Positions[0].Holdings[0]; (kind{h.Class, h.IssuerKind}) != want[i] {
				t.Errorf("%s by method %d: got %s of a %s", fields, i+2, h.Class, h.IssuerKind)
			}
		}
	}
	templateOf("12=DE65 24=800").read(t).doubts(t, map[diag.Code]float64{"bond_as_property": 800})
	templateOf("12=XL12 24=400 52=XA 90=5", "12=XL12 24=400 52=EU 90=5").read(t).sound(t)
}

// The target fund makes a quarter of the outer one, so its amounts of a hundred count twice.
func TestATemplateOfATargetFund(t *testing.T) {
	d := templateOf("12=DE31 24=600", "12=DE44 14=Z 24=200").with(holdings, "Fonds|Durchschaudatei\nZ|z.csv").
		with("z.csv", tpt("12=DE21 19=100 22=98 24=98 41=0,5 90=-6", "12=DEC1 24=2 28=-100 93=-0,2"))
	d.read(t).doubts(t, map[diag.Code]float64{"option_delta_unclear": 200}).holds(t,
		slice{stresstest.Shares, 600, 0, 0}, slice{stresstest.Bonds, 196, 0, 100},
		slice{stresstest.Derivatives, 4, -40, 0})
}

func TestARemedyNamesTheField(t *testing.T) {
	templateOf("12=DE21 24=800").read(t).refused(t, "field 90", "fields 19, 22, 33 and 39", "fund's own row")
	templateOf("12=DE22 24=800 90=3", "12=DEA1 24=0").read(t).warns(t, "field 93", "field 28")
	templateOf("17=Muster 24=800").read(t).warns(t, "no field 12").
		doubts(t, map[diag.Code]float64{"template_without_cic": 800})
	if o := templateOf("12=DE31 24=800", "12=XTF1 24=0 28=50").read(t); strings.Contains(o.warned, "Template") {
		t.Errorf("a template is advised to one who gave it:\n%s", o.warned)
	}
	fundOf("Aktienfonds",
		"Name,Asset Class,Market Value,Weight,Notional Value\nA,Equity,800,100,800\nB,Futures,0,0,50").
		method3().read(t).warns(t, "a Tripartite Template does")
}
