package progress

import (
	"bytes"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestStaysSilent(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log, quick bytes.Buffer
		noTerminal := On(&log)
		noTerminal.Show("reading", 0, 2)
		time.Sleep(10 * moment)
		noTerminal.Clear()

		bar := &Bar{w: &quick}
		bar.Show("reading", 0, 2)
		time.Sleep(moment / 2)
		bar.Show("reading", 1, 2)
		bar.Clear()
		if log.Len()+quick.Len() > 0 {
			t.Errorf("a log got %q and a quick run %q", &log, &quick)
		}
	})
}

func TestShowsStepsAndWipesItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen bytes.Buffer
		bar := &Bar{w: &screen}
		bar.Show("reading a name that is longer than any bar with its label", 0, 0)
		time.Sleep(2 * moment)
		var workers sync.WaitGroup
		workers.Go(func() { bar.Show("writing", 2, 4) })
		workers.Wait()
		time.Sleep(moment)
		bar.Clear()
		bar.Clear()

		frames := strings.Split(strings.Trim(screen.String(), "\r"), "\r")
		first, last, wipe := frames[0], frames[len(frames)-2], frames[len(frames)-1]
		if !strings.Contains(first, "... 0 s") || !strings.Contains(first, "reading a name") {
			t.Errorf("first frame %q", first)
		}
		if !strings.Contains(last, "50%") || !strings.Contains(last, "writing") || len(last) < len(first) {
			t.Errorf("last frame %q does not show the step or cover %q", last, first)
		}
		if wipe != strings.Repeat(" ", len(last)) {
			t.Errorf("%q does not wipe %q", wipe, last)
		}
	})
}
