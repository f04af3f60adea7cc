package job

import (
	"context"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// input is all that a job reads. It is fit for use only if the log has no errors.
type input struct {
	config        inputs.Config
	house         report.WordTemplate
	book          *stresstest.Book // nil without a workbook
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
		in.book = new(stresstest.Book)
		*in.book, in.reading = in.config.ReadWorkbook(s.files, *workbook, &s.log)
		in.facts = in.reading.Facts()
		s.company, s.asOf = in.book.Company.Name, in.book.Company.AsOf
	}
	return in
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
