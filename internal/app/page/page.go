// Package page is the web page but for the browser. The page holds one visible list of files. List.After says what a
// drop or a button does to that list, Evaluate says what follows from it, and the files view*.go turn that into
// elements. The script in shell/ only reads files, passes events on, and builds those elements.
package page

import (
	"context"
	"strings"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// Request is the list of the last reply, and what the user has done since. The program keeps nothing between two.
type Request struct {
	Language locale.Language `json:"language"`
	List     List            `json:"list"`
	Events   []Event         `json:"events"`
}

// Host is the browser.
type Host interface {
	// Read gives the bytes that the script read when a file was dropped.
	Read(content int) []byte
	// Progress shows a step, and the share of it that is done; 0 if that is not known.
	Progress(text string, share float64)
	// Show replaces what the page shows.
	Show(Reply) error
}

// Reply is what to show. A request gets up to three: the new list, the verdict, and the documents.
type Reply struct {
	State    State    `json:"state"`
	Final    bool     `json:"final"`
	List     List     `json:"list"`
	Contents []int    `json:"contents"` // those that the list still needs
	View     View     `json:"view"`
	Outputs  []Output `json:"outputs"` // in addition to those of the request's earlier replies
}

// View fills the elements of the page that have these ids.
type View struct {
	Lead   []dom.Node `json:"lead"` // the verdict, the errors or the questions, and what is left to do
	Save   []dom.Node `json:"save"`
	List   []dom.Node `json:"list"`
	Detail []dom.Node `json:"detail"`
}

// Output is a file that the view links to or shows.
type Output struct {
	Name string `json:"name"`
	Type string `json:"type"`
	Data []byte `json:"-"`
}

// Serve answers a request. The error is a fault of the program; all others are part of a reply.
func Serve(ctx context.Context, request Request, host Host) error {
	words, err := Words(request.Language)
	if err != nil {
		return err
	}
	store := NewStore(host.Read)
	s := &screen{host: host, words: words, list: request.List}
	for _, event := range request.Events {
		s.list, err = s.list.After(event, store)
		if err != nil {
			s.turnedDown = append(s.turnedDown, err)
		}
	}
	s.Evaluation = unevaluated(s.list, store)
	if s.State != Working {
		return s.present()
	}
	if err := s.show(View{}, false); err != nil {
		return err
	}
	s.Evaluation = Evaluate(ctx, s.list, store, request.Language, func(p job.Progress) {
		host.Progress(p.Label(words), float64(p.Done)/float64(max(1, p.Total)))
	})
	return s.present()
}

// Rehearse computes the files of a zip archive and shows nothing. A browser compiles a function only when it is first
// called, so the first real run then takes half the time.
func Rehearse(ctx context.Context, archive []byte) error {
	store := NewStore(func(int) []byte { return archive })
	list, err := List{}.After(Event{Add: []File{{Path: "rehearsal.zip"}}}, store)
	if err != nil {
		return err
	}
	e := Evaluate(ctx, list, store, locale.German, nil)
	if e.State == Reported {
		_, _, e.err = e.calculation.Preview()
	}
	return e.err
}

// Words is the wording of the page. Where the remedy of an error is a command, the table page_error has a sentence
// that names a button instead.
func Words(language locale.Language) (*wording.Wording, error) {
	builtin, err := wording.Builtin(language)
	if err != nil {
		return nil, err
	}
	own := wording.Phrases{}
	for key, phrase := range builtin {
		if code, replaces := strings.CutPrefix(string(key), "page_error."); replaces {
			own[wording.Key("error."+code)] = phrase
		}
	}
	return wording.Load(language, own)
}
