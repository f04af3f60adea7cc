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

// Bar is one line of a terminal. It is safe for concurrent use.
type Bar struct {
	w io.Writer // nil if it is no terminal

	mu          sync.Mutex
	label       string
	done, total int
	stop        func() // nil while nothing is drawn
}

// On makes a bar that shows nothing yet.
func On(w io.Writer) *Bar {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return &Bar{}
	}
	return &Bar{w: w}
}

// Show names the step that is running, and how far it has come. With a total of 0, it shows the time instead.
func (b *Bar) Show(label string, done, total int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.label, b.done, b.total = label, min(done, total), total
	if b.w == nil || b.stop != nil {
		return
	}
	closing := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() { b.draw(closing) })
	b.stop = func() {
		close(closing)
		drawing.Wait()
	}
}

// Clear takes the bar off the screen, until the next Show. Call it before anything else is written to the terminal.
func (b *Bar) Clear() {
	b.mu.Lock()
	stop := b.stop
	b.stop = nil
	b.mu.Unlock()
	if stop != nil {
		stop()
	}
}

// draw writes and wipes the line itself: on Windows the library leaves it standing.
func (b *Bar) draw(closing <-chan struct{}) {
	width, began := 0, time.Now()
	for wait := moment; ; wait = refresh {
		select {
		case <-closing:
			if width > 0 {
				fmt.Fprintf(b.w, "\r%*s\r", width, "")
			}
			return
		case <-time.After(wait):
		}
		line := b.line(time.Since(began))
		width = max(width, utf8.RuneCountInString(line))
		fmt.Fprintf(b.w, "\r%-*s", width, line)
	}
}

func (b *Bar) line(elapsed time.Duration) string {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.total > 0 {
		layout := progressbar.NewOptions(b.total, progressbar.OptionSetWriter(io.Discard),
			progressbar.OptionSetWidth(25),
			progressbar.OptionSetTheme(progressbar.ThemeASCII), progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false),
			progressbar.OptionShowDescriptionAtLineEnd(), progressbar.OptionSetDescription(b.label))
		if layout.Set(b.done) == nil && layout.String() != "" {
			return strings.Trim(layout.String(), "\r")
		}
	}
	return fmt.Sprintf("%s ... %.0f s", b.label, elapsed.Seconds())
}
