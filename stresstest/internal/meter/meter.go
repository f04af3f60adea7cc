// Package meter tells a caller how far a simulation has come.
package meter

import "sync"

// Meter adds up the work of several goroutines, and reports from one at a time.
type Meter struct {
	mu          sync.Mutex
	done, total int
	report      func(done, total int)
}

// New is a meter for so much work. The report may be nil.
func New(total int, report func(done, total int)) *Meter {
	return &Meter{total: total, report: report}
}

// Add counts work as done. The count never passes the total, so the total may be an estimate.
func (m *Meter) Add(work int) {
	if m == nil || m.report == nil {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.done = min(m.done+work, m.total)
	m.report(m.done, m.total)
}

// Finish counts all the work as done.
func (m *Meter) Finish() { m.Add(m.total) }
