// Package wording turns the phrases in templates/ into text. A phrase is split into its markup and its
// placeholders before any value is put in, so a value can never act as markup or as a placeholder.
package wording

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2" // several times as fast as the parser of configs, and every run reads these files

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/templates"
)

// Key names a phrase as "table.key".
type Key string

// Args are the values of a phrase's placeholders. If "count" is "1", the phrase "<key>_one" is preferred.
type Args map[string]string

// Phrases is wording by key.
type Phrases map[Key]string

// Run is a stretch of a filled phrase in one weight.
type Run struct {
	Text string
	Bold bool
}

// Wording is the phrases of one language. It is safe for concurrent use.
type Wording struct {
	locale.Language
	phrases Phrases

	mu     sync.Mutex
	faults []error
}

var placeholder = regexp.MustCompile(`\{([a-z0-9_]+)\}`)

// Load gives the built-in phrases of a language, with the user's own in their place.
func Load(language locale.Language, own Phrases) (*Wording, error) {
	phrases, err := Builtin(language)
	if err != nil {
		return nil, err
	}
	maps.Copy(phrases, own)
	return &Wording{Language: language, phrases: phrases}, nil
}

// For gives the built-in wording of a known language, for messages.
func For(language locale.Language) *Wording {
	phrases, err := builtin[language]()
	if err != nil {
		panic(err) // the wording is embedded, and its tests load it
	}
	return &Wording{Language: language, phrases: phrases}
}

// builtin reads each language once. Nothing changes these phrases.
var builtin = map[locale.Language]func() (Phrases, error){
	locale.German:  sync.OnceValues(func() (Phrases, error) { return read(locale.German) }),
	locale.English: sync.OnceValues(func() (Phrases, error) { return read(locale.English) }),
}

// Builtin gives a copy of the embedded phrases of a language.
func Builtin(language locale.Language) (Phrases, error) {
	if !language.Known() {
		return nil, fmt.Errorf("there is no wording in the language %q", language)
	}
	phrases, err := builtin[language]()
	return maps.Clone(phrases), err
}

func read(language locale.Language) (Phrases, error) {
	names, err := fs.Glob(templates.Files, string(language)+"/*.toml")
	if err != nil {
		return nil, err
	}
	phrases := Phrases{}
	for _, name := range names {
		text, err := fs.ReadFile(templates.Files, name)
		if err != nil {
			return nil, err
		}
		var tables map[string]map[string]string
		if err := toml.Unmarshal(text, &tables); err != nil {
			return nil, fmt.Errorf("built-in wording %s: %w", name, err)
		}
		for table, entries := range tables {
			for short, phrase := range entries {
				key := Key(table + "." + short)
				if _, twice := phrases[key]; twice {
					return nil, fmt.Errorf("built-in wording %s: %s is defined twice", name, key)
				}
				phrases[key] = phrase
			}
		}
	}
	return phrases, nil
}

// Placeholders lists the names that a phrase uses, sorted and without repeats.
func Placeholders(phrase string) []string {
	var names []string
	for _, match := range placeholder.FindAllStringSubmatch(phrase, -1) {
		names = append(names, match[1])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// AllowedPlaceholders lists, for each built-in phrase, the names that it may use. A phrase gets the same values in
// each language and in its singular, so it may use what any of these does.
func AllowedPlaceholders() map[Key][]string {
	allowed := map[Key][]string{}
	for _, language := range locale.Languages {
		phrases := For(language).phrases
		for key, phrase := range phrases {
			if plural, ok := strings.CutSuffix(string(key), "_one"); ok {
				phrase += phrases[Key(plural)]
			}
			names := append(Placeholders(phrase), allowed[key]...)
			slices.Sort(names)
			allowed[key] = slices.Compact(names)
		}
	}
	return allowed
}

// Has tells whether there is a phrase of that key.
func (w *Wording) Has(key Key) bool {
	_, found := w.phrases[key]
	return found
}

// Runs fills a phrase. A missing phrase or value is remembered for Err.
func (w *Wording) Runs(key Key, args ...Args) []Run {
	values := Args{}
	for _, a := range args {
		maps.Copy(values, a)
	}
	phrase, found := w.phrases[key]
	if one, ok := w.phrases[key+"_one"]; ok && values["count"] == "1" {
		phrase = one
	}
	if !found {
		w.fault(fmt.Errorf("the wording has no phrase %s", key))
	}
	fill := func(match string) string {
		value, ok := values[match[1:len(match)-1]]
		if !ok {
			w.fault(fmt.Errorf("the phrase %s has no value for %s", key, match))
		}
		return value
	}
	var runs []Run
	for i, piece := range strings.Split(strings.ReplaceAll(phrase, "~", "\u00a0"), "**") {
		if piece != "" {
			runs = append(runs, Run{Text: placeholder.ReplaceAllStringFunc(piece, fill), Bold: i%2 == 1})
		}
	}
	return runs
}

// Text fills a phrase and drops its markup.
func (w *Wording) Text(key Key, args ...Args) string {
	var text strings.Builder
	for _, run := range w.Runs(key, args...) {
		text.WriteString(run.Text)
	}
	return text.String()
}

// Join writes "a, b and c".
func (w *Wording) Join(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + w.Text("common.and") + " " + items[last]
}

// Err reports every phrase or value that was asked for and missing, so that no document goes out with a hole.
func (w *Wording) Err() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return errors.Join(w.faults...)
}

func (w *Wording) fault(err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.faults = append(w.faults, err)
}
