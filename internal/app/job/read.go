package job

import (
	"cmp"
	"context"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/app/asread"
	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// input is all that a job reads. It is fit for use only if the log has no errors.
type input struct {
	config        inputs.Config
	house         report.WordTemplate
	values        *asread.Values   // nil without a workbook
	book          *stresstest.Book // in the values
	facts         *facts.Facts     // likewise
	reading       inputs.Reading
	previous      *record.Head
	previousParts []part.Part
	sections      []pendingSection
}

// open reads a file that the user named. It gives nil for an empty path, and after an error.
func (s *session) open(role source.Role, location string) *source.File {
	if location == "" {
		return nil
	}
	file, err := s.files.Open(role, location)
	if err != nil {
		s.log.Fail("", err)
		return nil
	}
	return &file
}

// readCompany reads the config and the workbook, with the files that they name.
func (s *session) readCompany() *input {
	s.begin(Reading)
	workbook, config := s.open(source.Workbook, s.Book), s.open(source.Config, s.Config)
	in := &input{}
	if s.replays != nil {
		in.config = s.replays.config(s.files, config, &s.log)
	} else {
		in.config = inputs.ReadConfig(s.files, config, &s.log)
	}
	if file := in.config.WordTemplate; file != nil {
		in.house = file.Data
		if err := in.house.Check(); err != nil {
			s.log.Fail(diag.Place(file.Name), err)
		}
	}
	if workbook != nil {
		s.readWorkbook(in, *workbook)
		s.company, s.asOf = in.book.Company.Name, in.book.Company.AsOf
		in.config.Section = cmp.Or(in.config.Section, in.facts.Entries.Get(layout.SectionNumber).Text)
		if entry := in.facts.Entries.Get(layout.WordTemplate); entry.Text != "" && in.house == nil && s.renders() {
			in.house = s.readWordTemplate(*workbook, entry)
		}
	}
	return in
}

// renders is false for the run of another release, of which only the figures are computed again.
func (s *session) renders() bool { return s.replays == nil || s.replays.sameRelease() }

func (s *session) readWorkbook(in *input, workbook source.File) {
	if s.replays != nil && s.replays.values != nil {
		in.values = &s.replays.values.Values
		in.values.Replay(&s.log)
	} else {
		before := len(s.log.Warnings)
		book, reading := in.config.ReadWorkbook(s.files, workbook, &s.log)
		found := cmp.Or(reading.Facts(), &facts.Facts{}) // a file that is no workbook has none
		in.values, in.reading = asread.Of(&book, found, s.log.Warnings[before:]), reading
	}
	in.book, in.facts = &in.values.Book, &in.values.Facts
}

// readWordTemplate reads the house template that Stammdaten name. A fault is only a warning, since release 2.0.0 took
// a workbook with such an entry. Its cause goes into a note, since it may name paths that the run folder lacks.
func (s *session) readWordTemplate(workbook source.File, entry facts.Cell) report.WordTemplate {
	file, err := s.files.Follow(workbook, source.WordTemplate, entry.Text)
	if err == nil {
		err = report.WordTemplate(file.Data).Check()
	}
	if err != nil {
		s.log.Warn(entry.Place, "word_template_unused", diag.Text("file", entry.Text))
		s.notes = append(s.notes, diag.Say("note.word_template_unused", diag.Cause("cause", err)))
		return nil
	}
	return file.Data
}

// inputs lists the files that the run rests on. Of another release's run, not all are opened again.
func (s *session) inputs() []source.File {
	if !s.renders() {
		return s.replays.copies
	}
	return s.files.Files()
}

// readAll reads all that the report rests on. It goes on after a problem, to show as many as it can.
func (s *session) readAll(ctx context.Context) (*input, error) {
	if s.Book == "" {
		s.log.Fail("", diag.New("no_workbook"))
	}
	in := s.readCompany()
	// How a section is read depends on its workbook, so it has to wait for a sound one.
	sound := s.log.Failures() == 0
	if file := s.openResult(s.Previous); file != nil {
		in.previous = inputs.ReadPrevious(*file, &stresstest.Company{Name: s.company, AsOf: s.asOf}, &s.log)
	}
	if in.previous != nil {
		in.previousParts = s.restore(in.previous)
	}
	if sound {
		owntext.Check(in.book, in.config.Assessment, &s.log)
		s.readSections(in)
	}
	if err := s.log.Err(); err != nil {
		return in, err
	}
	return in, ctx.Err()
}

// words is the wording of the documents, with the company's own phrases.
func (s *session) words(in *input) (*wording.Wording, error) {
	return wording.Load(s.Language, in.config.Phrases[s.Language])
}
