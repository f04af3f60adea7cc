package page

import (
	"strings"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

func (e *Evaluation) ask(text diag.Message, options ...Option) {
	e.Questions = append(e.Questions, Question{text, options})
}

func option(label wording.Key, event Event, args ...diag.Arg) Option {
	return Option{diag.Say("page_option."+label, args...), event}
}

// choosing confirms one item, if it is not nil, and switches its rivals off.
func choosing(chosen *item, rivals items) Event {
	answers := map[string]Answer{}
	for _, it := range rivals {
		answers[it.name] = Off
	}
	if chosen != nil {
		answers[chosen.name] = Confirmed
	}
	return Event{Answers: answers}
}

func (e *Evaluation) askWhich(text diag.Message, candidates items, further ...Option) {
	var options []Option
	for _, it := range candidates {
		options = append(options, option("use", choosing(it, candidates), diag.Text("file", it.name)))
	}
	e.ask(text, append(options, further...)...)
}

func (e *Evaluation) askToKeep(leftovers items) {
	e.ask(diag.Say("page_question.keep", diag.Count("count", len(leftovers)),
		diag.Text("files", shortList(leftovers.names()))),
		option("discard", Event{Remove: leftovers.names()}), option("keep", Event{Keep: true}))
}

// verifying leaves a run as the only thing to do. It confirms nothing, as that would make it the earlier result of
// a later workbook.
func (e *Evaluation) verifying(run *item) Event {
	event := choosing(nil, e.items.on(workbookKind, runKind, resultKind))
	event.Answers[run.name] = Unasked
	return event
}

// about gives the placeholders that describe a comparable run.
func about(run *item) []diag.Arg {
	s := run.subject()
	return []diag.Arg{diag.Text("file", run.name), diag.Text("company", s.company), diag.Date("date", s.asOf)}
}

// shortList names the first few files. The list has them all.
func shortList(names []string) string {
	const shown = 5
	if len(names) > shown {
		names = append(names[:shown:shown], "…")
	}
	return strings.Join(names, ", ")
}
