package spreadsheet

import (
	"cmp"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/stat/distuv"
)

// evaluator gives the value of a term in a row.
type evaluator = func(row, element int) Value

var arithmetic = map[string]func(a, b float64) float64{
	"+": func(a, b float64) float64 { return a + b },
	"-": func(a, b float64) float64 { return a - b },
	"*": func(a, b float64) float64 { return a * b },
	"/": func(a, b float64) float64 { return a / b },
	"^": math.Pow,
}

// comparisons say whether an operator holds if its left side is less, equal or greater.
var comparisons = map[string][3]bool{
	"=": {false, true, false}, "<>": {true, false, true},
	"<": {true, false, false}, "<=": {true, true, false},
	">": {false, false, true}, ">=": {false, true, true},
}

// combine applies an operator. Texts can only be equal or not, and unlike in Excel their case counts.
func combine(operator string, left, right term) term {
	result, a, b := term{length: cmp.Or(left.length, right.length)}, left.value, right.value
	if compute := arithmetic[operator]; compute != nil {
		result.value = func(row, i int) Value { return Number(compute(a(row, i).float(), b(row, i).float())) }
		return result
	}
	holds := comparisons[operator]
	result.value = func(row, i int) Value {
		switch x, y := a(row, i), b(row, i); {
		case x == failure || y == failure:
			return failure
		case x.isText() || y.isText():
			return truth(holds[1+cmp.Compare(x, y)])
		default:
			return truth(holds[1+cmp.Compare(x.float(), y.float())])
		}
	}
	return result
}

// functions are those that a formula may use. Excel 2010 and LibreOffice have each under this name.
var functions = map[string]func(arguments []term) evaluator{
	"IF": func(a []term) evaluator {
		return func(row, i int) Value {
			condition := a[0].value(row, i)
			if condition == failure {
				return failure
			}
			if condition == 0 {
				return a[2].value(row, i)
			}
			return a[1].value(row, i)
		}
	},
	"AND":      overNumbers(func(xs []float64) float64 { return truth(!slices.Contains(xs, 0)).float() }),
	"OR":       overNumbers(func(xs []float64) float64 { return truth(slices.Max(xs) != 0).float() }),
	"MIN":      overNumbers(slices.Min[[]float64]),
	"MAX":      overNumbers(slices.Max[[]float64]),
	"SUM":      overNumbers(sum),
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
	return overNumbers(func(xs []float64) float64 { return f(xs[0]) })
}

// gather appends the values of the arguments, and for a reference those of all its cells.
func gather(values []Value, arguments []term, row int) []Value {
	for _, argument := range arguments {
		if argument.cells == nil {
			values = append(values, argument.value(row, 0))
			continue
		}
		rows := argument.cells.at(row)
		for _, c := range argument.cells.columns {
			values = append(values, c.values[rows.From:rows.To]...)
		}
	}
	return values
}

// overNumbers applies f to the numbers among the arguments, passing over texts and blanks. Without any, it is 0.
func overNumbers(f func([]float64) float64) func([]term) evaluator {
	return func(arguments []term) evaluator {
		var values []Value
		var numbers []float64
		return func(row, _ int) Value {
			values, numbers = gather(values[:0], arguments, row), numbers[:0]
			for _, v := range values {
				if v == failure {
					return failure
				}
				if v.isNumber() {
					numbers = append(numbers, v.float())
				}
			}
			if len(numbers) == 0 {
				numbers = append(numbers, 0)
			}
			return Number(f(numbers))
		}
	}
}

// sum carries the rounding error along, as LibreOffice does.
func sum(xs []float64) float64 {
	var total, lost float64
	for _, x := range xs {
		next := total + x
		added := next - total
		lost += (total - (next - added)) + (x - added)
		total = next
	}
	return total + lost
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
	var values []Value
	return func(row, _ int) Value {
		values = slices.DeleteFunc(gather(values[:0], arguments, row), func(v Value) bool { return v == Blank })
		return Number(float64(len(values)))
	}
}

// index takes a named column.
func index(a []term) evaluator {
	list := a[0].cells.columns[0].values
	return func(row, i int) Value {
		if n := a[1].value(row, i).float(); n >= 1 && n <= float64(len(list)) {
			return list[int(n)-1]
		}
		return failure
	}
}

// match takes a named column. Of type 0 it finds the first equal value, of type 1 the last number not above.
func match(a []term) evaluator {
	list, exact := a[1].cells.columns[0].values, a[2].value(0, 0) == 0
	return func(row, i int) Value {
		wanted, place := a[0].value(row, i), 0
		if exact {
			place = slices.Index(list, wanted) + 1
		} else {
			for place < len(list) && list[place].float() <= wanted.float() {
				place++
			}
		}
		if place == 0 {
			return failure
		}
		return Number(float64(place))
	}
}

// sumProduct takes one argument, in which operators join ranges of one length.
func sumProduct(a []term) evaluator {
	var products []float64
	return func(row, _ int) Value {
		rows := Rows{0, 1}
		if a[0].length != nil {
			rows = a[0].length.at(row)
		}
		products = products[:0]
		for i := range rows.To - rows.From {
			products = append(products, a[0].value(row, i).float())
		}
		return Number(sum(products))
	}
}
