package check

import (
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

// Words gives a check's title, and how it came out: "held", "not held", or "not possible" and why.
func Words(c record.Check, w *wording.Wording) (title, outcome string) {
	outcome = w.Text("check_state." + wording.Key(c.State))
	if c.Reason != "" {
		outcome += ": " + w.Text("check_reason."+wording.Key(c.Reason))
	}
	return w.Text("check_name." + wording.Key(c.Name)), outcome
}
