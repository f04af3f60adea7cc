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
		noTerminal := Start(&log, "reading", 2)
		time.Sleep(10 * moment)
		noTerminal.Close()

		bar := start(&quick, "reading", 2)
		time.Sleep(moment / 2)
		bar.Step()
		bar.Close()
		if log.Len()+quick.Len() > 0 {
			t.Errorf("a log got %q and a quick run %q", &log, &quick)
		}
	})
}

func TestShowsStepsAndWipesItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen bytes.Buffer
		bar := start(&screen, "reading a long name", 4)
		time.Sleep(2 * moment)
		var workers sync.WaitGroup
		workers.Go(bar.Step)
		workers.Go(func() { bar.Next("writing") })
		workers.Wait()
		time.Sleep(moment)
		bar.Close()
		bar.Close()

		frames := strings.Split(strings.Trim(screen.String(), "\r"), "\r")
		first, last, wipe := frames[0], frames[len(frames)-2], frames[len(frames)-1]
		if !strings.Contains(first, " 0%") || !strings.Contains(first, "reading a long name") {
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
