// Command freeze records the workbook's names, the phrases and the Go API of the release that version.Number names,
// in internal/released. Run it from the project's folder, as the last change before a release:
//
//	go run ./internal/dev/freeze
package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	_ "anlagerisiko/internal/app/sections" // they add their inputs to the layout
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/phrases"
	"anlagerisiko/internal/version"
	"anlagerisiko/internal/workbook/layout"
)

func main() {
	if err := freeze("internal/released", version.Number); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func freeze(folder, release string) error {
	next := filepath.Join(folder, "api", "next.txt")
	added, err := os.ReadFile(next)
	if err != nil {
		return err
	}
	sums, err := phraseSums()
	if err != nil {
		return err
	}
	files := map[string]string{
		filepath.Join(folder, "names", release+".tsv"):   workbookNames(),
		filepath.Join(folder, "phrases", release+".txt"): phraseKeys(),
		filepath.Join(folder, "phrases", release+".crc"): sums,
		filepath.Join(folder, "api", release+".txt"):     string(added),
	}
	for name := range files {
		if _, err := os.Stat(name); err == nil {
			return fmt.Errorf("%s exists: release %s is frozen already", name, release)
		}
	}
	for name, text := range files {
		err = errors.Join(err, os.WriteFile(name, []byte(text), 0o644))
	}
	if err != nil {
		return err
	}
	return os.WriteFile(next, nil, 0o644)
}

func workbookNames() string {
	var text strings.Builder
	for _, name := range layout.Record() {
		fmt.Fprintln(&text, name)
	}
	return text.String()
}

func phraseKeys() string {
	allowed := wording.AllowedPlaceholders()
	var words []string
	previous := ""
	for _, key := range slices.Sorted(maps.Keys(allowed)) {
		table, short, _ := strings.Cut(string(key), ".")
		if table != previous {
			words, previous = append(words, "["+table+"]"), table
		}
		words = append(words, strings.TrimSuffix(short+":"+strings.Join(allowed[key], ","), ":"))
	}
	return wrap(words)
}

func phraseSums() (string, error) {
	var sums []string
	for _, language := range locale.Languages {
		builtin, err := wording.Builtin(language)
		if err != nil {
			return "", err
		}
		for key, phrase := range builtin {
			sums = append(sums, phrases.Sum(string(key), phrase))
		}
	}
	slices.Sort(sums)
	return wrap(slices.Compact(sums)), nil
}

// wrap sets words in lines, and starts a new one for each table.
func wrap(words []string) string {
	const width = 120
	var lines []string
	for _, word := range words {
		last := len(lines) - 1
		if last < 0 || word[0] == '[' || len(lines[last])+1+len(word) > width {
			lines = append(lines, word)
		} else {
			lines[last] += " " + word
		}
	}
	return strings.Join(lines, "\n") + "\n"
}
