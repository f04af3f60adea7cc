package frontier

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// search is the state of the active-set method. Between moves the mix is the best one that changes only
// the free assets; all others lie on a bound. An asset becomes free only along a direction with
// curvature, so the equations stay regular although the covariance matrix may be singular.
type search struct {
	*Frontier
	t    float64
	w    []float64
	free []int // never empty
}

// start fills the assets up to their upper bounds, in their order.
func start(f *Frontier, t float64) *search {
	s := &search{Frontier: f, t: t, w: slices.Clone(f.Min)}
	rest := 1.0
	for _, w := range s.w {
		rest -= w
	}
	for i := range s.w {
		room := f.Max[i] - f.Min[i]
		s.free = []int{i}
		if rest <= room {
			s.w[i] += max(0, rest)
			break
		}
		s.w[i] = f.Max[i]
		rest -= room
	}
	return s
}

// slope is the change of the objective when weight goes from the free assets to asset j,
// and the size of its terms, by which to judge rounding errors.
func (s *search) slope(j int) (slope, size float64) {
	k := s.free[0]
	add := func(term float64) { slope, size = slope+term, size+math.Abs(term) }
	add(s.Cross[j] - s.Cross[k])
	add(-s.t * (s.Mean[j] - s.Mean[k]))
	for i, w := range s.w {
		add(w * (s.Covariance.At(j, i) - s.Covariance.At(k, i)))
	}
	return slope, size
}

// entering picks the first asset that gains by leaving its bound. The direction is +1 or −1, or 0 if none does.
func (s *search) entering() (j int, direction float64) {
	for j := range s.w {
		if slices.Contains(s.free, j) {
			continue
		}
		switch slope, size := s.slope(j); {
		case slope < -1e-13*size && s.w[j] < s.Max[j]:
			return j, 1
		case slope > 1e-13*size && s.w[j] > s.Min[j]:
			return j, -1
		}
	}
	return 0, 0
}

// move shifts asset j until that gains nothing more or it meets its other bound.
func (s *search) move(j int, direction float64) {
	for {
		d := s.path(j, direction)
		slope, _ := s.slope(j)
		step, blocker := math.Inf(1), -1
		if curvature := mat.Inner(d, s.Covariance, d); curvature > 0 {
			step = max(0, -direction*slope/curvature)
		}
		bound := 0.0
		for i, w := range s.w {
			change, limit := d.AtVec(i), s.Max[i]
			if change < 0 {
				limit = s.Min[i]
			}
			if room := max(0, (limit-w)/change); math.Abs(change) > 1e-12 && room < step {
				step, blocker, bound = room, i, limit
			}
		}
		for i := range s.w {
			s.w[i] += step * d.AtVec(i)
		}
		if blocker < 0 {
			s.free = append(s.free, j)
			return
		}
		s.w[blocker] = bound
		if blocker == j {
			return
		}
		s.free = slices.DeleteFunc(s.free, func(i int) bool { return i == blocker })
		if len(s.free) == 0 {
			s.free = []int{j}
			return
		}
	}
}

// path is the change of all weights per unit of asset j that keeps their sum, and the free assets in balance.
func (s *search) path(j int, direction float64) *mat.VecDense {
	n := len(s.free)
	system, right := mat.NewDense(n+1, n+1, nil), mat.NewVecDense(n+1, nil)
	for row, a := range s.free {
		for column, b := range s.free {
			system.Set(row, column, s.Covariance.At(a, b))
		}
		system.Set(row, n, 1)
		system.Set(n, row, 1)
		right.SetVec(row, -direction*s.Covariance.At(a, j))
	}
	right.SetVec(n, -direction)
	var solution mat.VecDense
	_ = solution.SolveVec(system, right) // its only error tells of a poor condition, and comes with the solution
	d := mat.NewVecDense(len(s.w), nil)
	d.SetVec(j, direction)
	for row, a := range s.free {
		d.SetVec(a, solution.AtVec(row))
	}
	return d
}
