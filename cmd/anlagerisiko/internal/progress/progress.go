// Package progress shows how far a long run has come. It writes only to a terminal, and only once the run has
// taken longer than a moment, so logs and quick runs stay clean.
package progress

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const (
	moment  = 400 * time.Millisecond // before the bar first shows
	refresh = 100 * time.Millisecond
)

// Bar counts the steps of a run. It is safe for concurrent use.
type Bar struct {
	mu    sync.Mutex
	label string
	done  int
	stop  func()
}

// Start begins a run of so many steps. Call Close before anything else is written to the terminal.
func Start(w io.Writer, label string, steps int) *Bar {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return &Bar{stop: func() {}}
	}
	return start(w, label, steps)
}

func start(w io.Writer, label string, steps int) *Bar {
	closing := make(chan struct{})
	var drawing sync.WaitGroup
	b := &Bar{label: label, stop: sync.OnceFunc(func() {
		close(closing)
		drawing.Wait()
	})}
	drawing.Go(func() { b.draw(w, max(steps, 1), closing) })
	return b
}

// Step counts one step as done.
func (b *Bar) Step() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.done++
}

// Next counts one step as done and names the one that begins.
func (b *Bar) Next(label string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.done++
	b.label = label
}

// Close takes the bar off the screen. It may be called more than once.
func (b *Bar) Close() { b.stop() }

// draw has the library lay out the line, and writes and wipes it itself: on Windows the library leaves it standing.
func (b *Bar) draw(w io.Writer, steps int, closing <-chan struct{}) {
	layout := progressbar.NewOptions(steps, progressbar.OptionSetWriter(io.Discard), progressbar.OptionSetWidth(25),
		progressbar.OptionSetTheme(progressbar.ThemeASCII), progressbar.OptionSetPredictTime(false),
		progressbar.OptionShowDescriptionAtLineEnd())
	width := 0
	for wait := moment; ; wait = refresh {
		select {
		case <-closing:
			if width > 0 {
				fmt.Fprintf(w, "\r%*s\r", width, "")
			}
			return
		case <-time.After(wait):
		}
		b.mu.Lock()
		label, done := b.label, min(b.done, steps)
		b.mu.Unlock()
		layout.Describe(label)
		if layout.Set(done) != nil {
			continue
		}
		line := strings.Trim(layout.String(), "\r")
		width = max(width, utf8.RuneCountInString(line))
		fmt.Fprintf(w, "\r%-*s", width, line)
	}
}
