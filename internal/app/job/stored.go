package job

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/app/asread"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/version"
	"anlagerisiko/stresstest"
)

// stored is what a run folder says about how it was computed.
type stored struct {
	modelRecord
	Parameters json.RawMessage `json:"parameters"` // of the stress test; a model on its own has none

	copies []source.File
	values *asread.Stored // stand in for reading the workbook; nil if the copies are read

	// Reading the config again shows these.
	configured stresstest.Method   // the method that the config gives today
	builtin    []stresstest.Change // from today's built-in parameters to the stored ones, where the config sets none
}

// parseStored reads ergebnis.json, or the record of a model.
func parseStored(data []byte) (*stored, error) {
	if _, err := record.Parse(data); err != nil {
		return nil, err
	}
	s := &stored{modelRecord: modelRecord{Method: stresstest.Method1}} // release 1.0.0 states none
	if err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), s); err != nil {
		return nil, err
	}
	switch {
	case s.Method > stresstest.LatestMethod:
		return nil, errLaterMethod.With(diag.Count("method", int(s.Method)))
	case s.Method < stresstest.Method1 || !s.Language.Known():
		return nil, diag.New("stored_incomplete")
	}
	return s, nil
}

var errLaterMethod = diag.New("stored_later_method")

func needsLaterRelease(err error) bool {
	return errors.Is(err, record.ErrNewer) || errors.Is(err, errLaterMethod)
}

func (s *stored) sameRelease() bool { return s.Version == version.Number }

// laterRelease holds only for a number of the form 2.1.0.
func (s *stored) laterRelease() bool {
	numbers := func(release string) []int {
		n := make([]int, 3)
		if _, err := fmt.Sscanf(release, "%d.%d.%d", &n[0], &n[1], &n[2]); err != nil {
			return nil
		}
		return n
	}
	return slices.Compare(numbers(s.Version), numbers(version.Number)) > 0
}

// config reads the stored config with the stored method, and with the stored parameters in place of the built-in
// ones. A value that the config sets wins, so a stored parameter that contradicts it shows as a difference.
func (s *stored) config(files *source.Set, file *source.File, log *diag.Log) inputs.Config {
	// Each call gives parameters with maps of their own.
	todaysParameters := func() stresstest.Parameters {
		return inputs.ReadConfigForFigures(files.Rewound(), file, nil, new(diag.Log)).Parameters
	}
	today, then := todaysParameters(), todaysParameters()
	var base *stresstest.Parameters
	if s.Parameters != nil {
		// A parameter that a later release has added keeps its built-in value.
		if err := json.Unmarshal(s.Parameters, &then); err != nil || !computable(&then) {
			log.Fail(record.FileName, diag.New("stored_parameters"))
		} else if len(then.Changes(&today)) > 0 {
			base = &then
		}
	}
	read := inputs.ReadConfigForFigures
	if s.sameRelease() {
		read = inputs.ReadConfigOn
	}
	config := read(files, file, base, log)
	s.configured, s.builtin = config.Method, config.Parameters.Changes(&today)
	config.Method = s.Method
	return config
}

// computable keeps damaged parameters from a calculation that would never end or has no result.
func computable(p *stresstest.Parameters) bool {
	shares := slices.AppendSeq([]float64{p.Credit.Recovery}, maps.Values(p.Credit.PD))
	credit, paths := p.Credit, p.Concentration.Paths
	return !slices.ContainsFunc(shares, func(x float64) bool { return x < 0 || x > 1 }) &&
		0 <= credit.Correlation && credit.Correlation < 1 &&
		0.5 <= credit.Confidence && credit.Confidence < 1 &&
		1000 <= paths && paths <= 10_000_000
}

// contradictsConfig tells whether the stored method cannot come from the config. A config that names none has
// meant the latest method of each release.
func (s *stored) contradictsConfig() bool {
	return s.configured != s.Method && (s.sameRelease() || s.configured != stresstest.LatestMethod)
}

// named gives the name of the input that the user named in a role, or else nothing.
func (s *stored) named(role source.Role) string {
	for _, in := range s.Inputs {
		if in.Role == role && in.From == "" {
			return in.Name
		}
	}
	return ""
}
