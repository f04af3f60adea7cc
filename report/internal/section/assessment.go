package section

import "anlagerisiko/report/internal/doc"

// assessment is the actuary's own text. The program never writes this opinion.
func (w *writer) assessment() {
	if len(w.Assessment) == 0 {
		w.Gap("assessment.gap")
	}
	w.Add(w.Assessment...)
	signer := w.Text("assessment.role")
	if actuary := w.company.Actuary; actuary != "" && actuary != signer {
		signer = actuary + ", " + signer
	}
	w.Add(doc.Signature{PlaceAndDate: w.Text("assessment.place"), Signer: signer})
}
