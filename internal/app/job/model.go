package job

import (
	"context"
	"encoding/json"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/section/annex"
	"anlagerisiko/internal/version"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// Model is one of the further models. Its name is its command, and the stem of its files.
type Model annex.Model

// The models.
const (
	Shortfall = Model(annex.Shortfall)
	VaR       = Model(annex.VaR)
	ALM       = Model(annex.ALM)
)

// Models lists them in the order of the annexes.
var Models = []Model{Shortfall, VaR, ALM}

// The files of a model that ran on its own. They have names of their own, so that several jobs can share a folder.
func (m Model) resultName() string  { return string(m) + ".json" }
func (m Model) recordName() string  { return string(m) + "-lauf.json" }
func (m Model) valuesName() string  { return string(m) + "-" + valuesName }
func (m Model) inputFolder() string { return record.InputFolder + "/" + string(m) + "-lauf" }

// modelRecord is what verify needs to run a model again. Its keys are those of ergebnis.json.
type modelRecord struct {
	Format   int               `json:"format"`
	Version  string            `json:"program_version"`
	Method   stresstest.Method `json:"method"`
	Language locale.Language   `json:"language"`
	Company  string            `json:"company,omitempty"`
	AsOf     record.Day        `json:"as_of,omitzero"`
	Inputs   []record.Input    `json:"inputs"`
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
	simulate := annex.Model(kind).Read(s.sectionInputs(m.in, Step(kind)), *file, paths)
	err := s.log.Err()
	if err == nil {
		m.Annex, err = simulate(ctx)
	}
	return m, err
}

// Folder renders the documents of a run that had no error, with its result and the copies of its inputs.
func (m *ModelRun) Folder() (Folder, error) {
	s := m.session
	words, err := s.words(m.in)
	if err != nil {
		return Folder{}, err
	}
	folder, err := s.render(m.Annex.In(words, m.Warnings, m.in.house), string(m.kind), string(m.kind))
	if err != nil {
		return Folder{}, err
	}
	kept := modelRecord{
		Format: record.Format, Version: version.Number, Method: m.in.config.Method, Language: s.Language,
		Company: s.company, AsOf: record.Day(s.asOf),
	}
	for _, f := range s.files.Files() {
		kept.Inputs = append(kept.Inputs, record.Input{
			Role: f.Role, Name: f.Name, From: f.From, Reference: f.Ref, SHA256: record.Checksum(f.Data),
		})
		folder.Contents = append(folder.Contents, outdir.File{Name: m.kind.inputFolder() + "/" + f.Name, Data: f.Data})
	}
	if values := m.in.values; values != nil {
		folder.Contents = append(folder.Contents, outdir.File{Name: m.kind.valuesName(), Data: values.Marshal()})
	}
	data, err := json.MarshalIndent(kept, "", " ")
	folder.Contents = append(folder.Contents, outdir.File{Name: m.kind.recordName(), Data: append(data, '\n')})
	return folder, err
}
