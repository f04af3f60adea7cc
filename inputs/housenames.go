package inputs

// HouseNames are the company's own names, from the config's tables [columns] and [classes].
// ReadWorkbook checks that each one stands for a column or a class that exists.
type HouseNames struct {
	Columns map[string]string // a header, or a label in Stammdaten or Bilanz, and what it stands for
	Classes map[string]string // a class code, and the Anlageklasse it stands for
}
