package table

import (
	"regexp"
	"strings"

	"anlagerisiko/internal/workbook/layout"
)

// keyPrefix is how S.06.02 says which kind of code an ID is.
var keyPrefix = regexp.MustCompile(`^/?(CAU[/:]([A-Z]+/)?|(ISIN|CUSIP|SEDOL|WKN|WRT|BT|BBGID|RIC|FIGI|OCANNA)[/:])`)

// isinSuffix is Bloomberg's market sector, or the currency that S.06.02 adds to an ISIN that is held in several.
var isinSuffix = regexp.MustCompile(`^([A-Z]{2}[A-Z0-9]{9}\d)((@[A-Z]+)?(CORP|GOVT|EQUITY|MTGE|PFD|ISIN)|\+[A-Z]{3})$`)

const isinLength = 12

// Key is what counts of an ID or an ISIN: not its case, its blanks, its leading zeros or a prefix such as "ISIN/".
func Key(id string) string {
	id = strings.ToUpper(strings.ReplaceAll(id, " ", ""))
	if strings.ContainsAny(id, "/:") {
		id = id[len(keyPrefix.FindString(id)):]
	}
	if len(id) > isinLength+3 && isinSuffix.MatchString(id) {
		return id[:isinLength]
	}
	if key := strings.TrimLeft(id, "0"); key != "" || id == "" {
		return key
	}
	return "0"
}

// keys are a record's ID and ISIN, each as a Key or empty.
type keys struct{ id, isin string }

func (r Record) keys() (k keys) {
	if id := r.Get(layout.ID); !id.Empty() {
		k.id = Key(id.cell.String())
	}
	// A lookup that missed gives 0 or an error.
	if isin := r.Get(layout.ISIN); !isin.Empty() && isin.fault() == nil && isin.cell.String() != "0" {
		k.isin = Key(isin.cell.String())
	}
	return k
}

// index finds the positions by either key.
type index struct {
	keys []keys
	lots map[string][]int32
}

func newIndex(records []Record) index {
	x := index{make([]keys, len(records)), make(map[string][]int32, len(records))}
	numbers := make([]int32, len(records)) // most keys have one lot, and share this
	for i, r := range records {
		x.keys[i], numbers[i] = r.keys(), int32(i)
		for n, key := range [2]string{x.keys[i].id, x.keys[i].isin} {
			switch lots := x.lots[key]; {
			case key == "" || n == 1 && key == x.keys[i].id:
			case lots == nil:
				x.lots[key] = numbers[i : i+1 : i+1]
			default:
				x.lots[key] = append(lots, int32(i))
			}
		}
	}
	return x
}

// resolve gives the key by which a row meets positions. Two systems may give one number to two securities,
// so an ID does not count against differing ISINs.
func (x index) resolve(row keys) string {
	if lots := x.lots[row.id]; lots != nil {
		if isin := x.keys[lots[0]].isin; row.isin == "" || row.isin == row.id || isin == "" || isin == row.isin {
			return row.id
		}
	}
	if x.lots[row.isin] != nil {
		return row.isin
	}
	return ""
}

// IsISIN tells whether a text has the length and the first letters of an ISIN.
func IsISIN(text string) bool {
	key := Key(text)
	return len(key) == isinLength && key[0] >= 'A' && key[1] >= 'A' && key[len(key)-1] <= '9'
}
