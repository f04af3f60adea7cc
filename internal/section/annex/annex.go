// Package annex makes sections of the three further models. Each can also run on its own.
package annex

import (
	"context"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/section"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
	"anlagerisiko/stresstest/insurervar"
	"anlagerisiko/stresstest/shortfall"
)

// Model is one of the further models. Its name is its command, its key in the config and the stem of its files.
type Model string

// The models.
const (
	Shortfall Model = "shortfall"
	VaR       Model = "var"
	ALM       Model = "alm"
)

// Simulation computes a model that was read without an error.
type Simulation func(context.Context) (report.Annex, error)

// Section is the model as an annex of the report, for a run whose config names a file for it.
func (m Model) Section() section.Section {
	read := func(in section.Inputs) section.Compute {
		named := in.Config.Annexes
		file := map[Model]*source.File{Shortfall: named.Shortfall, VaR: named.VaR, ALM: named.ALM}[m]
		if file == nil {
			return nil
		}
		simulate := m.Read(in, *file, nil)
		return func(ctx context.Context, _ *stresstest.Result) (section.Output, error) {
			annex, err := simulate(ctx)
			p := annex.Part()
			return section.Output{Figures: p.Text, MissesTarget: p.MissesTarget}, err
		}
	}
	return section.Section{Name: string(m), Read: read, IsAnnex: true}
}

// Read reads a model file. The book may be nil. Only ALM takes a file of scenarios, which may be nil too.
func (m Model) Read(in section.Inputs, file source.File, scenarios *source.File) Simulation {
	switch m {
	case Shortfall:
		model := inputs.ReadShortfall(file, in.Book, in.Log)
		return func(context.Context) (report.Annex, error) {
			in.Progress(0, 0)
			return report.Shortfall(shortfall.Run(model))
		}
	case VaR:
		model := inputs.ReadVaR(file, in.Book, in.Log)
		return func(ctx context.Context) (report.Annex, error) {
			in.Progress(0, 0)
			result, err := insurervar.RunWithProgress(ctx, model, in.Progress)
			if err != nil {
				return report.Annex{}, err
			}
			return report.VaR(result)
		}
	case ALM:
		model := in.Config.ReadALM(in.Files, file, in.Book, scenarios, in.Log)
		return func(ctx context.Context) (report.Annex, error) {
			in.Progress(0, 0)
			result, err := alm.RunWithProgress(ctx, model, in.Progress)
			if err != nil {
				return report.Annex{}, err
			}
			return report.ALM(result)
		}
	}
	panic("there is no model " + m)
}
