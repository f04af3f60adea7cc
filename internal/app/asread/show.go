package asread

import (
	"fmt"
	"math"
	"reflect"
	"time"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

var timeType = reflect.TypeFor[time.Time]()

func timeOf(v reflect.Value) time.Time {
	day, _ := reflect.TypeAssert[time.Time](v)
	return day
}

// showBoth writes two single values that differ so that the difference can be seen.
func showBoth(then, now reflect.Value) (a, b diag.Arg) {
	const smallestShown = 1e-4 // diag.Number has four decimals
	a, b = show(then), show(now)
	if a.Kind == diag.NumberArg && b.Kind == diag.NumberArg && math.Abs(a.Number-b.Number) < smallestShown {
		return diag.Text("", fmt.Sprintf("%.14g", a.Number)), diag.Text("", fmt.Sprintf("%.14g", b.Number))
	}
	return a, b
}

func show(v reflect.Value) diag.Arg {
	switch value := v.Interface().(type) {
	case float64:
		return diag.Number("", value)
	case bool:
		return diag.Phrase("", wording.Key(fmt.Sprint("verify.", value)))
	}
	if v.IsZero() {
		return diag.Phrase("", "verify.nothing")
	}
	switch value := v.Interface().(type) {
	case stresstest.Optional:
		return diag.Number("", value.Value)
	case facts.Value:
		if value.Text == "" {
			return diag.Number("", value.Number)
		}
		return diag.Text("", value.Text)
	case time.Time:
		return diag.Date("", value)
	case stresstest.Class:
		return diag.Phrase("", "class."+wording.Key(value))
	}
	return diag.Text("", fmt.Sprintf("%.60s", fmt.Sprint(v)))
}
