package record

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"
	"strconv"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// ErrNewer is the error for a file that a later release wrote in a later format.
var ErrNewer = error(diag.New("result_newer"))

// Parse reads ergebnis.json. It checks the format, but not whether the figures agree with each other.
func Parse(data []byte) (*Head, error) {
	data = withoutMark(data)
	var stamp struct {
		Format int `json:"format"`
	}
	if err := json.Unmarshal(data, &stamp); err != nil {
		return nil, diag.New("result_not_json", diag.Cause("cause", err))
	}
	switch {
	case stamp.Format > Format:
		return nil, diag.New("result_newer", diag.Count("format", stamp.Format), diag.Count("known", Format))
	case stamp.Format < 1:
		return nil, diag.New("result_no_format")
	}
	h := Head{Method: stresstest.Method1} // release 1.0.0 states none
	if err := json.Unmarshal(data, &h); err != nil {
		return nil, diag.New("result_damaged", diag.Cause("cause", err))
	}
	return &h, nil
}

// withoutMark drops the byte-order mark that a Windows editor adds.
func withoutMark(data []byte) []byte { return bytes.TrimPrefix(data, []byte("\ufeff")) }

// Check tells whether the headline figures are complete and follow from each other, as a comparison needs them to.
func (h *Head) Check() error {
	verdicts := []stresstest.Verdict{stresstest.VerdictPassed, stresstest.VerdictWithMemory, stresstest.VerdictFailed}
	if h.Company == "" || h.AsOf.Time().IsZero() || h.TargetDate.Time().IsZero() ||
		!slices.Contains(verdicts, h.Verdict) {
		return diag.New("result_incomplete")
	}
	const rounding = 0.1 // a sum of a dozen rounded amounts can miss by some cents
	r := h.RollForward
	for i, s := range h.Scenarios.All() {
		l, key := s.Loss, "scenarios."+ScenarioNames[i]+"."
		total := -l.Relief
		for _, cause := range stresstest.Causes() {
			total += l.Of(cause)
		}
		for _, figure := range []struct {
			key             string
			stated, implied Euro
		}{
			{"loss.total", l.Total, total},
			{"required", s.Required, l.Total + r.SolvencyMargin},
			{"available", s.Available, r.OwnFunds + r.ValuationReserves - r.ReservePayout},
			{"surplus", s.Surplus, s.Available - s.Required},
		} {
			if math.Abs(float64(figure.stated-figure.implied)) > rounding {
				return diag.New("result_inconsistent", diag.Text("key", key+figure.key),
					asWritten("stated", figure.stated), asWritten("implied", figure.implied))
			}
		}
		if s.Outcome == "" || (s.Outcome == stresstest.Passed) != (s.Surplus >= 0) {
			return diag.New("result_outcome", diag.Text("key", key+"outcome"), diag.Text("outcome", string(s.Outcome)),
				asWritten("surplus", s.Surplus))
		}
	}
	return nil
}

// asWritten gives an amount in the file's own notation, so that the reader can search for it.
func asWritten(name string, amount Euro) diag.Arg {
	return diag.Text(name, strconv.FormatFloat(float64(amount), 'f', 2, 64))
}

// ScenarioNames are the keys of the scenarios, in the order of All.
var ScenarioNames = [3]string{"base", "memory", "minimal"}
