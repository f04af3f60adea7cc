package table

import (
	"slices"
	"strconv"

	"anlagerisiko/internal/messages/diag"
)

const (
	fewFaults = 3  // like errors that are still logged one by one
	mostFound = 20 // different contents that one error quotes
)

// faultKey says which errors are alike: those with one code in one column.
type faultKey struct {
	code   diag.Code
	column string
}

// likeFaults are errors that the user mends in one go.
type likeFaults struct {
	first []*diag.Error // with their places
	rows  []string      // the first few
	found []string      // the first few contents that differ
	count int
	last  string // the latest row
}

// failInList holds an error in a row of a list back, so that Flush can log many like errors as one. The error is
// only made if it may be shown.
func (n *Notes) failInList(key faultKey, row int, found string, fault func() *diag.Error) {
	if n.lenient {
		err := fault()
		n.Fail(err.Place, err)
		return
	}
	n.failures++
	n.holdBack(key, strconv.Itoa(row), found, fault)
}

func (n *Notes) holdBack(key faultKey, row, found string, fault func() *diag.Error) {
	like := n.faultsByKey[key]
	if like == nil {
		like = &likeFaults{}
		n.faultsByKey[key], n.faults = like, append(n.faults, like)
	}
	if like.count > 0 && like.last == row {
		return // as where many lots share one row of a supplement
	}
	like.count, like.last = like.count+1, row
	if like.count <= fewFaults {
		like.first = append(like.first, fault())
	}
	if len(like.rows) <= listed {
		like.rows = append(like.rows, row)
	}
	if found != "" && len(like.found) <= mostFound && !slices.Contains(like.found, found) {
		like.found = append(like.found, found)
	}
}

func (like *likeFaults) logTo(log *diag.Log) {
	first := like.first[0]
	args := []diag.Arg{diag.Cause("cause", first), diag.Count("count", like.count),
		diag.Text("rows", Names(like.rows, listed)), diag.Text("names", Names(like.found, mostFound))}
	switch {
	case like.count > 1 && len(like.found) == 1:
		log.Fail(first.Place, diag.New("cells_the_same", args...))
	case like.count <= fewFaults:
		for _, fault := range like.first {
			log.Fail(fault.Place, fault)
		}
	case len(like.found) == 0:
		log.Fail(first.Place, diag.New("rows_alike", args...))
	default:
		log.Fail(first.Place, diag.New("cells_alike", args...))
	}
}
