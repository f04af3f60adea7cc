package record

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"

	"anlagerisiko/stresstest"
)

const remedyText = "use the unchanged " + FileName + " of a finished run"

// ErrNewer is the error for a file that a later release wrote in a later format.
var ErrNewer = errors.New("newer format")

// Parse reads ergebnis.json. It checks the format, but not whether the figures agree with each other.
func Parse(data []byte) (*Head, error) {
	data = withoutMark(data)
	var stamp struct {
		Format int `json:"format"`
	}
	if err := json.Unmarshal(data, &stamp); err != nil {
		return nil, fmt.Errorf("this is not a result file (%w); %s", err, remedyText)
	}
	switch {
	case stamp.Format > Format:
		return nil, fmt.Errorf("%w: the file has format %d, and this release reads up to format %d; install a newer release of anlagerisiko",
			ErrNewer, stamp.Format, Format)
	case stamp.Format < 1:
		return nil, errors.New(`this is not a result file (it has no key "format"); ` + remedyText)
	}
	h := Head{Method: stresstest.Method1} // release 1.0.0 states none
	if err := json.Unmarshal(data, &h); err != nil {
		return nil, fmt.Errorf("the file is damaged (%w); %s", err, remedyText)
	}
	return &h, nil
}

// withoutMark drops the byte-order mark that a Windows editor adds.
func withoutMark(data []byte) []byte { return bytes.TrimPrefix(data, []byte("\ufeff")) }

// Check tells whether the headline figures are complete and follow from each other, as a comparison needs them to.
func (h *Head) Check() error {
	verdicts := []stresstest.Verdict{stresstest.VerdictPassed, stresstest.VerdictWithMemory, stresstest.VerdictFailed}
	if h.Company == "" || h.AsOf.Time().IsZero() || h.TargetDate.Time().IsZero() || !slices.Contains(verdicts, h.Verdict) {
		return errors.New("company, as_of, target_date or verdict is missing; " + remedyText)
	}
	const rounding = 0.1 // a sum of a dozen rounded amounts can miss by some cents
	r := h.RollForward
	for i, s := range h.Scenarios.All() {
		l := s.Loss
		for _, figure := range []struct {
			key             string
			stated, implied Euro
		}{
			{"loss.total", l.Total, l.Equity + l.Property + l.Rate + l.Spread + l.Default - l.Relief},
			{"required", s.Required, l.Total + r.SolvencyMargin},
			{"available", s.Available, r.OwnFunds + r.ValuationReserves - r.ReservePayout},
			{"surplus", s.Surplus, s.Available - s.Required},
		} {
			if math.Abs(float64(figure.stated-figure.implied)) > rounding {
				return fmt.Errorf("scenarios.%s.%s is %.2f, but the other figures give %.2f; %s",
					ScenarioNames[i], figure.key, figure.stated, figure.implied, remedyText)
			}
		}
		if s.Outcome == "" || (s.Outcome == stresstest.Passed) != (s.Surplus >= 0) {
			return fmt.Errorf("scenarios.%s.outcome is %q with a surplus of %.2f; %s", ScenarioNames[i], s.Outcome, s.Surplus, remedyText)
		}
	}
	return nil
}

// ScenarioNames are the keys of the scenarios, in the order of All.
var ScenarioNames = [3]string{"base", "memory", "minimal"}
