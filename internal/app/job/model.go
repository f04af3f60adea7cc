package job

import (
	"context"
	"encoding/json"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/version"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
	"anlagerisiko/stresstest/insurervar"
	"anlagerisiko/stresstest/shortfall"
)

// Model is one of the further models. Its name is its command, and the stem of its files.
type Model string

// The models.
const (
	Shortfall Model = "shortfall"
	VaR       Model = "var"
	ALM       Model = "alm"
)

// Models lists them in the order of the annexes.
var Models = []Model{Shortfall, VaR, ALM}

// The files of a model that ran on its own. They have names of their own, so that several jobs can share a folder.
func (m Model) resultName() string  { return string(m) + ".json" }
func (m Model) recordName() string  { return string(m) + "-lauf.json" }
func (m Model) inputFolder() string { return record.InputFolder + "/" + string(m) + "-lauf" }

// modelRecord is what verify needs to run a model again. Its keys are those of ergebnis.json.
type modelRecord struct {
	Format   int               `json:"format"`
	Version  string            `json:"program_version"`
	Method   stresstest.Method `json:"method"`
	Language locale.Language   `json:"language"`
	Company  string            `json:"company,omitempty"`
	Inputs   []record.Input    `json:"inputs"`
}

// simulation computes a model that was read without an error.
type simulation func(ctx context.Context) (report.Annex, error)

func (s *session) readModel(kind Model, file source.File, in *input, scenarios *source.File) simulation {
	step := Step(kind)
	count := func(done, total int) { s.report(Progress{step, done, total}) }
	switch kind {
	case Shortfall:
		model := inputs.ReadShortfall(file, in.book, &s.log)
		return func(context.Context) (report.Annex, error) {
			s.begin(step)
			return report.Shortfall(shortfall.Run(model))
		}
	case VaR:
		model := inputs.ReadVaR(file, in.book, &s.log)
		return func(ctx context.Context) (report.Annex, error) {
			s.begin(step)
			result, err := insurervar.RunWithProgress(ctx, model, count)
			if err != nil {
				return report.Annex{}, err
			}
			return report.VaR(result)
		}
	case ALM:
		model := in.config.ReadALM(s.files, file, in.book, scenarios, &s.log)
		return func(ctx context.Context) (report.Annex, error) {
			s.begin(step)
			result, err := alm.RunWithProgress(ctx, model, count)
			if err != nil {
				return report.Annex{}, err
			}
			return report.ALM(result)
		}
	}
	panic("there is no model " + kind)
}

// ModelRun is a model that ran on its own.
type ModelRun struct {
	Outcome
	Annex report.Annex // its figures and their summary

	kind    Model
	session *session
	in      *input
}

// Model runs a model file, on the job's workbook if it has one. Only ALM takes a file of scenarios, which may be empty.
func (j Job) Model(ctx context.Context, kind Model, file, scenarios string) (*ModelRun, error) {
	return j.start().runModel(ctx, kind, file, scenarios)
}

func (s *session) runModel(ctx context.Context, kind Model, location, scenarios string) (*ModelRun, error) {
	m := &ModelRun{kind: kind, session: s}
	defer func() { m.Outcome = s.outcome() }()
	if location == "" {
		s.log.Fail("", diag.New("no_model"))
	}
	file := s.open(source.Model, location)
	m.in = s.readCompany()
	paths := s.open(source.Table, scenarios)
	if err := s.log.Err(); err != nil {
		return m, err
	}
	simulate := s.readModel(kind, *file, m.in, paths)
	err := s.log.Err()
	if err == nil {
		m.Annex, err = simulate(ctx)
	}
	return m, err
}

// Folder renders the documents of a run that had no error, with its result and the copies of its inputs.
func (m *ModelRun) Folder() (Folder, error) {
	s := m.session
	s.begin(Writing)
	words, err := s.words(m.in)
	if err != nil {
		return Folder{}, err
	}
	files, err := m.Annex.FilesWith(words, m.Warnings, m.in.house)
	if err != nil {
		return Folder{}, err
	}
	kept := modelRecord{Format: record.Format, Version: version.Number, Method: m.in.config.Method,
		Language: s.Language, Company: s.company}
	for _, f := range s.files.Files() {
		kept.Inputs = append(kept.Inputs, record.Input{Role: f.Role, Name: f.Name, From: f.From, Reference: f.Ref,
			SHA256: record.Checksum(f.Data)})
		files = append(files, outdir.File{Name: m.kind.inputFolder() + "/" + f.Name, Data: f.Data})
	}
	data, err := json.MarshalIndent(kept, "", " ")
	files = append(files, outdir.File{Name: m.kind.recordName(), Data: append(data, '\n')})
	return Folder{Job: string(m.kind), Name: string(m.kind), Contents: files}, err
}
