package inputs

import (
	"anlagerisiko/inputs/internal/book"
	"anlagerisiko/inputs/internal/start"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// ReadWorkbook reads a company's workbook, and through files the exports and holdings files that it names. It goes
// on after a problem, so that the log gets all of them; the Book is fit for use only if the log then has no error.
func (c *Config) ReadWorkbook(files *source.Set, file source.File, log *diag.Log) (stresstest.Book, Reading) {
	read, account := book.Read(files, file, c.Method, c.Names.Columns, c.Names.Classes, log)
	return read, Reading{account}
}

// ReadWorkbook reads a workbook by method 1. Config.ReadWorkbook reads it by the config's method.
func ReadWorkbook(files *source.Set, file source.File, own HouseNames, log *diag.Log) (stresstest.Book, Reading) {
	return (&Config{Method: stresstest.Method1, Names: own}).ReadWorkbook(files, file, log)
}

// StartWorkbook makes a workbook whose sheet Quellen names a company's exports by their Ref, and whose sheet Zuordnung
// lists their unknown headers and codes. The log's warnings say what was done with each file, and what is left to do.
// If a file cannot be read, the log has the error and there is no workbook.
func StartWorkbook(files []source.File, log *diag.Log) ([]byte, error) {
	return start.Workbook(files, log)
}

// IsWorkbook tells one of our workbooks from an export, by the labels in its sheet Stammdaten.
func IsWorkbook(data []byte) bool { return book.IsWorkbook(data) }
