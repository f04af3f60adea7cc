package sections

import (
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
)

// Restore gives the parts of a stored run. Beside an error, it gives those that are sound.
func Restore(run *record.Head) (parts []part.Part, err error) {
	for _, s := range All {
		figures, stored := run.Sections[s.Name]
		if !stored || s.IsAnnex {
			continue
		}
		p, cause := s.Restored(figures)
		if cause != nil {
			err = diag.New("result_damaged", diag.Cause("cause", cause))
			continue
		}
		parts = append(parts, p)
	}
	return parts, err
}
