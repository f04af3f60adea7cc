package tomlfile

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

var numbering = regexp.MustCompile(`^\d[\d.]*$`)

// Text gives a text. An unquoted number counts as the text that was typed, so that 7.10 stays "7.10".
func (t *Table) Text(key, fallback string) string {
	if value, found := t.get(key); found {
		if s, ok := t.text(key, value); ok {
			return s.text
		}
	}
	return fallback
}

// Texts gives a list of texts, or nil.
func (t *Table) Texts(key string) []string {
	return listOf(t, key, `["a", "b"]`, func(item any) (string, bool) {
		s, ok := t.text(key, item)
		return s.text, ok
	})
}

// Path gives the name of a file or folder, or nothing. Its backslashes are backslashes: "texte\neu.md" holds no line
// end.
func (t *Table) Path(key string) string {
	value, found := t.get(key)
	if !found {
		return ""
	}
	s, ok := t.text(key, value)
	path := strings.TrimSpace(s.path)
	if ok && path == "" {
		t.Fail(key, diag.New("toml_no_path"))
	}
	return path
}

// Follow reads the file that the key names. It is nil if the key is absent or the file cannot be read.
func (t *Table) Follow(key string, files *source.Set, role source.Role) *source.File {
	path := t.Path(key)
	if path == "" {
		return nil
	}
	file, err := files.Follow(t.doc.file, role, path)
	if err != nil {
		t.Fail(key, err)
		return nil
	}
	return &file
}

// Choice gives one of the options, whatever its case, and with or without quotes.
func Choice[S ~string](t *Table, key string, fallback S, options []S) S {
	value, found := t.get(key)
	if !found {
		return fallback
	}
	s, _ := t.doc.scalar(value)
	names := make([]string, len(options))
	for i, option := range options {
		if strings.EqualFold(strings.TrimSpace(s.text), string(option)) {
			return option
		}
		names[i] = `"` + string(option) + `"`
	}
	listed := diag.Text("names", strings.Join(names, ", "))
	if name, near := nearest.Among(s.text, options); near {
		t.refuse(key, value, diag.New("toml_choice_near_miss", listed, diag.Text("name", string(name))))
	} else {
		t.refuse(key, value, diag.New("toml_choice", listed))
	}
	return fallback
}

func (t *Table) text(key string, value any) (scalar, bool) {
	s, ok := t.doc.scalar(value)
	switch {
	case !ok || !s.quoted && s.text == "":
		t.refuse(key, value, diag.New("toml_no_text"))
	case s.quoted:
		s.text = norm.NFC.String(s.text) // macOS may write ä as two characters; a path must stay as it is
		return s, true
	case numbering.MatchString(s.text):
		s.path = s.text
		return s, true
	default:
		t.refuse(key, value, diag.New("toml_unquoted"))
	}
	return scalar{}, false
}

// listOf reads each item of a list. It gives nil unless all are sound.
func listOf[T any](t *Table, key, example string, read func(item any) (T, bool)) []T {
	value, found := t.get(key)
	items, sound := list(value)
	if found && !sound {
		t.refuse(key, value, diag.New("toml_no_list", diag.Text("example", example)))
	}
	values := make([]T, len(items))
	for i, item := range items {
		var ok bool
		values[i], ok = read(item)
		sound = sound && ok
	}
	if !sound {
		return nil
	}
	return values
}
