package spreadsheet

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"time"

	"gonum.org/v1/gonum/stat/distuv"
)

// evaluator gives the value of a term in a row.
type evaluator = func(row, element int) Value

// comparisons say whether an operator holds if its left side is less, equal or greater.
var comparisons = map[string][3]bool{
	"=": {false, true, false}, "<>": {true, false, true},
	"<": {true, false, false}, "<=": {true, true, false},
	">": {false, false, true}, ">=": {false, true, true},
}

// combine applies an operator. Each has a function of its own, since this is where a long sheet spends its time.
func combine(operator string, left, right term) term {
	result, a, b := term{length: cmp.Or(left.length, right.length)}, left.value, right.value
	switch operator {
	case "+":
		result.value = func(row, i int) Value { return Number(a(row, i).float() + b(row, i).float()) }
	case "-":
		result.value = func(row, i int) Value { return Number(a(row, i).float() - b(row, i).float()) }
	case "*":
		result.value = func(row, i int) Value { return Number(a(row, i).float() * b(row, i).float()) }
	case "/":
		result.value = func(row, i int) Value { return Number(a(row, i).float() / b(row, i).float()) }
	case "^":
		result.value = func(row, i int) Value { return Number(math.Pow(a(row, i).float(), b(row, i).float())) }
	default:
		holds := comparisons[operator]
		if right.fixed {
			y := b(0, 0)
			result.value = func(row, i int) Value { return compare(a(row, i), y, holds) }
		} else {
			result.value = func(row, i int) Value { return compare(a(row, i), b(row, i), holds) }
		}
	}
	return result
}

// compare knows of texts only whether they are equal, and unlike in Excel their case counts.
func compare(x, y Value, holds [3]bool) Value {
	switch {
	case x == failure || y == failure:
		return failure
	case x.isText() || y.isText():
		return truth(holds[1+cmp.Compare(x, y)])
	}
	return truth(holds[1+cmp.Compare(x.float(), y.float())])
}

// functions are those that a formula may use. Excel 2010 and LibreOffice have each under this name.
var functions = map[string]func(arguments []term) evaluator{
	"IF": func(a []term) evaluator {
		condition, then, otherwise := a[0].value, a[1].value, a[2].value
		return func(row, i int) Value {
			holds := condition(row, i)
			if holds == failure {
				return failure
			}
			if holds == 0 {
				return otherwise(row, i)
			}
			return then(row, i)
		}
	},
	"AND":      folding(1, func(all, x float64) float64 { return truth(all != 0 && x != 0).float() }),
	"OR":       folding(0, func(some, x float64) float64 { return truth(some != 0 || x != 0).float() }),
	"MIN":      folding(math.Inf(1), func(least, x float64) float64 { return min(least, x) }),
	"MAX":      folding(math.Inf(-1), func(most, x float64) float64 { return max(most, x) }),
	"SUM":      total,
	"SMALL":    overNumbers(small),
	"ISNUMBER": ofValue(func(v Value) Value { return truth(v.isNumber()) }),
	"ISBLANK":  ofValue(func(v Value) Value { return truth(v == Blank) }),

	"ABS":       ofNumber(math.Abs),
	"LN":        ofNumber(math.Log),
	"EXP":       ofNumber(math.Exp),
	"SQRT":      ofNumber(math.Sqrt),
	"NORMSDIST": ofNumber(distuv.UnitNormal.CDF),
	"NORMSINV": ofNumber(func(p float64) float64 {
		if p <= 0 || p >= 1 {
			return math.NaN()
		}
		return distuv.UnitNormal.Quantile(p)
	}),
	"ROUND": overNumbers(func(xs []float64) float64 {
		scale := math.Pow10(int(xs[1]))
		return math.Round(xs[0]*scale) / scale
	}),

	"YEAR":  ofNumber(func(x float64) float64 { return float64(Number(x).day().Year()) }),
	"MONTH": ofNumber(func(x float64) float64 { return float64(Number(x).day().Month()) }),
	"DAY":   ofNumber(func(x float64) float64 { return float64(Number(x).day().Day()) }),
	"DATE": overNumbers(func(xs []float64) float64 {
		return Date(time.Date(int(xs[0]), time.Month(xs[1]), int(xs[2]), 0, 0, 0, 0, time.UTC)).float()
	}),

	"COUNTA":     countFilled,
	"INDEX":      index,
	"MATCH":      match,
	"SUMPRODUCT": sumProduct,
}

func ofValue(f func(Value) Value) func([]term) evaluator {
	return func(a []term) evaluator { return func(row, i int) Value { return f(a[0].value(row, i)) } }
}

func ofNumber(f func(float64) float64) func([]term) evaluator {
	return ofValue(func(v Value) Value {
		if x := v.float(); !math.IsNaN(x) {
			return Number(f(x))
		}
		return failure
	})
}

// eachValue visits the values of the arguments, and for a reference those of all its cells.
func eachValue(arguments []term, row int, visit func(Value)) {
	for i := range arguments {
		argument := &arguments[i]
		if argument.cells == nil {
			visit(argument.value(row, 0))
			continue
		}
		rows := argument.cells.at(row)
		for _, c := range argument.cells.columns {
			for at := rows.From; at < rows.To; at++ {
				visit(c.cells.at(at))
			}
		}
	}
}

// folding combines the numbers among the arguments one by one, passing over texts and blanks. Without any, it is 0.
func folding(start float64, next func(soFar, x float64) float64) func([]term) evaluator {
	return func(arguments []term) evaluator {
		return func(row, _ int) Value {
			result, found, failed := start, false, false
			eachValue(arguments, row, func(v Value) {
				failed = failed || v == failure
				if v.isNumber() {
					result, found = next(result, v.float()), true
				}
			})
			switch {
			case failed:
				return failure
			case !found:
				return 0
			}
			return Number(result)
		}
	}
}

// overNumbers applies f to the list of a few numbers.
func overNumbers(f func([]float64) float64) func([]term) evaluator {
	return func(arguments []term) evaluator {
		var numbers []float64
		return func(row, _ int) Value {
			numbers = numbers[:0]
			eachValue(arguments, row, func(v Value) {
				if v.isNumber() || v == failure {
					numbers = append(numbers, v.float())
				}
			})
			if slices.ContainsFunc(numbers, math.IsNaN) {
				return failure
			}
			return Number(f(numbers))
		}
	}
}

// sum carries the rounding error along, as LibreOffice does.
type sum struct{ total, lost float64 }

func (s *sum) add(x float64) {
	next := s.total + x
	added := next - s.total
	s.lost += (s.total - (next - added)) + (x - added)
	s.total = next
}

func (s *sum) value() Value { return Number(s.total + s.lost) }

func total(arguments []term) evaluator {
	return func(row, _ int) Value {
		var s sum
		eachValue(arguments, row, func(v Value) {
			if !v.isText() {
				s.add(v.float()) // a failure is NaN, and stays one
			}
		})
		return s.value()
	}
}

// small is the k-th smallest number, where k comes last.
func small(xs []float64) float64 {
	k, xs := int(xs[len(xs)-1]), xs[:len(xs)-1]
	if k < 1 || k > len(xs) {
		return math.NaN()
	}
	slices.Sort(xs)
	return xs[k-1]
}

func countFilled(arguments []term) evaluator {
	return func(row, _ int) Value {
		count := 0
		eachValue(arguments, row, func(v Value) {
			if v != Blank {
				count++
			}
		})
		return Number(float64(count))
	}
}

// index takes a named column.
func index(a []term) evaluator {
	list := a[0].cells.columns[0].cells.all()
	return func(row, i int) Value {
		if n := a[1].value(row, i).float(); n >= 1 && n <= float64(len(list)) {
			return list[int(n)-1]
		}
		return failure
	}
}

// match takes a named column. Of type 0 it finds the first equal value, of type 1 the last number not above.
func match(a []term) evaluator {
	list, exact := a[1].cells.columns[0].cells.all(), a[2].value(0, 0) == 0
	return func(row, i int) Value {
		wanted := a[0].value(row, i)
		var place int
		if exact {
			place = slices.Index(list, wanted) + 1
		} else {
			place = sort.Search(len(list), func(at int) bool { return list[at].float() > wanted.float() })
		}
		if place == 0 {
			return failure
		}
		return Number(float64(place))
	}
}

// sumProduct takes one argument, in which operators join ranges of one length.
func sumProduct(a []term) evaluator {
	return func(row, _ int) Value {
		rows := Rows{0, 1}
		if a[0].length != nil {
			rows = a[0].length.at(row)
		}
		var s sum
		for i := range rows.To - rows.From {
			s.add(a[0].value(row, i).float())
		}
		return s.value()
	}
}
