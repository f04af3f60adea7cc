package frontier

import "gonum.org/v1/gonum/mat"

// withSales is the efficient mix where going below Held costs. Each such asset is split into the part that is kept,
// which earns that cost on top of its mean, and the part beyond. The first always fills first, so the split is exact.
func (f *Frontier) withSales(t float64) []float64 {
	var of []int // the asset of each part
	split := &Frontier{}
	add := func(i int, bonus, low, high float64) {
		of = append(of, i)
		split.Mean, split.Cross = append(split.Mean, f.Mean[i]+bonus), append(split.Cross, f.Cross[i])
		split.Min, split.Max = append(split.Min, low), append(split.Max, high)
	}
	for i, held := range f.Held {
		if held > 0 {
			add(i, f.SaleLoss, min(f.Min[i], held), min(f.Max[i], held))
		}
		add(i, 0, max(0, f.Min[i]-held), max(0, f.Max[i]-held))
	}
	covariance := mat.NewSymDense(len(of), nil)
	for a, i := range of {
		for b := a; b < len(of); b++ {
			covariance.SetSym(a, b, f.Covariance.At(i, of[b]))
		}
	}
	split.Covariance = covariance
	w := make([]float64, len(f.Mean))
	for part, weight := range split.At(t) {
		w[of[part]] += weight
	}
	return w
}
