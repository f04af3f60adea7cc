package main

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"anlagerisiko/cmd/anlagerisiko/internal/progress"
	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// console is all that the program knows of its surroundings, and the way in which it speaks to the user.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	system         locale.Language
	toTerminal     bool // standard output is a terminal
	ownWindow      bool // the window closes when the program ends

	words      *wording.Wording // for messages
	forScripts *wording.Wording // for the standard output of report and verify, which a script may read
	home       string           // the folder in which an output folder gets its default name; empty for the current one
	bar        *progress.Bar
}

const messagesFlag = "messages"

// chooseLanguage looks for --messages before the flags are parsed, since the help and their errors depend on it.
func (c *console) chooseLanguage(args []string) {
	language, chosen := c.system, false
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		value, given := strings.CutPrefix(args[i], "--"+messagesFlag+"=")
		if args[i] == "--"+messagesFlag && i+1 < len(args) {
			value, given = args[i+1], true
		}
		if named := locale.Language(strings.ToLower(value)); given && named.Known() {
			language, chosen = named, true
		}
	}
	c.words = wording.For(language)
	c.forScripts = c.words
	if !chosen && !c.toTerminal {
		c.forScripts = wording.For(locale.English)
	}
	c.bar = progress.On(c.stderr)
}

// onDisk completes a job with what the command line adds to each.
func (c *console) onDisk(j job.Job) job.Job {
	j.Files = source.Disk
	j.Progress = func(p job.Progress) { c.bar.Show(p.Label(c.words), p.Done, p.Total) }
	return j
}

// print writes a line to standard output.
func (c *console) print(m diag.Message) { fmt.Fprintln(c.stdout, forTerminal(m.In(c.words))) }

// tell writes a line to standard error.
func (c *console) tell(m diag.Message) {
	c.bar.Clear()
	fmt.Fprintln(c.stderr, forTerminal(m.In(c.words)))
}

func (c *console) mark(kind wording.Key, line string) {
	c.tell(diag.Say("terminal."+kind, diag.Text("text", line)))
}

func (c *console) note(notes ...diag.Message) {
	for _, note := range notes {
		c.mark("note", note.In(c.words))
	}
}

func (c *console) fail(err error) {
	for _, line := range diag.Lines(c.words, err) {
		c.mark("error", line)
	}
}

// conclude ends the progress of a job, and prints its warnings and notes.
func (c *console) conclude(o job.Outcome) {
	c.bar.Clear()
	c.warn(o.Warnings)
	c.note(o.Notes...)
}

func (c *console) warn(warnings []diag.Warning) {
	for _, w := range warnings {
		c.mark("warning", w.Line(c.words))
	}
}

// forTerminal gives numbers a plain minus sign and plain spaces, for scripts and old consoles, and keeps a user's
// text from steering the terminal.
func forTerminal(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '−':
			return '-'
		case r == '\u00a0' || unicode.IsControl(r) && r != '\n':
			return ' '
		}
		return r
	}, text)
}
