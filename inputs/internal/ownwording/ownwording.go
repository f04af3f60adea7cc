// Package ownwording reads the folder in which a company replaces phrases of the documents.
package ownwording

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// anyLanguage stands for the files that lie directly in the folder.
const anyLanguage locale.Language = ""

// braces finds what was meant as a placeholder, even if it is spelled in a way that would be printed as it stands.
var braces = regexp.MustCompile(`\{([^{}]*)\}`)

// Read gives the phrases of the folder that a config names. Those in de/ and en/ win over those directly in it.
// A fault of a file goes to the log; the error is a fault of the folder.
func Read(
	files *source.Set, config source.File, folder string, log *diag.Log,
) (map[locale.Language]wording.Phrases, error) {
	found, err := files.FollowFolder(config, source.Template, folder, ".toml")
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, diag.New("phrases_none", diag.Text("folder", folder),
			diag.Text("example", path.Join(folder, "de/texte.toml")))
	}
	c := checker{builtin: wording.AllowedPlaceholders(), released: releasedKeys(), log: log}
	read := map[locale.Language]wording.Phrases{anyLanguage: {}, locale.German: {}, locale.English: {}}
	for _, file := range found {
		subfolder, _ := path.Split(strings.TrimPrefix(file.Ref, strings.TrimRight(folder, `/\`)+"/"))
		phrases, known := read[locale.Language(strings.ToLower(strings.TrimSuffix(subfolder, "/")))]
		switch {
		case strings.HasPrefix(path.Base(file.Ref), "._"): // macOS leaves these beside each file on a shared drive
		case known:
			c.readFile(tomlfile.Read(file, log), phrases)
		default:
			log.Fail(diag.Place(file.Name), diag.New("phrases_language", diag.Text("found", subfolder),
				diag.Text("folder", folder)))
		}
	}
	own := map[locale.Language]wording.Phrases{}
	for _, language := range locale.Languages {
		own[language] = maps.Clone(read[anyLanguage])
		maps.Copy(own[language], read[language])
	}
	return own, nil
}

// checker holds a company's phrases against the built-in ones. What only an earlier release knew gives a warning
// and is left out, so that a stored folder keeps opening; what no release knew is an error.
type checker struct {
	builtin, released keys
	log               *diag.Log
}

func (c checker) readFile(root *tomlfile.Table, phrases wording.Phrases) {
	for _, name := range root.Keys() {
		table := root.Table(name)
		for _, short := range table.Keys() {
			key := wording.Key(name + "." + short)
			_, known := c.builtin[key]
			_, released := c.released[key]
			_, twice := phrases[key]
			var phrase string
			if known || released {
				phrase = table.Text(short, "")
			}
			switch {
			case uneditedCopy(key, phrase):
			case !known && released:
				c.log.Warn(table.Place(short), "own_phrase_gone", diag.Text("key", string(key)))
			case !known:
				table.Fail(short, c.unknown(key))
			case twice:
				table.Fail(short, diag.New("phrase_twice"))
			case c.fits(table, short, key, phrase):
				phrases[key] = phrase
				c.warnIfOutdated(table.Place(short), key, phrase)
			}
		}
	}
}

func (c checker) unknown(key wording.Key) error {
	if near, found := nearest.Among(string(key), slices.Collect(maps.Keys(c.builtin))); found {
		return diag.New("phrase_near_miss", diag.Text("name", string(near)))
	}
	return diag.New("phrase_unknown")
}

// fits checks the markup of a phrase, and tells whether there is a value for each of its placeholders.
func (c checker) fits(table *tomlfile.Table, short string, key wording.Key, phrase string) bool {
	var gone []string
	for _, match := range braces.FindAllStringSubmatch(phrase, -1) {
		switch {
		case slices.Contains(c.builtin[key], match[1]), slices.Contains(gone, match[0]):
		case slices.Contains(c.released[key], match[1]):
			gone = append(gone, match[0])
		default:
			table.Fail(short, unknownPlaceholder(match[1], c.builtin[key]))
		}
	}
	if strings.Count(phrase, "**")%2 != 0 {
		table.Fail(short, diag.New("phrase_bold"))
	}
	if len(gone) > 0 {
		c.log.Warn(table.Place(short), "own_placeholder_gone", diag.Text("key", string(key)),
			diag.Text("names", strings.Join(gone, ", ")))
	}
	return len(gone) == 0
}

// warnIfOutdated speaks up for a phrase that uses none of the placeholders which this release has added to it. It was
// probably written for an earlier release, whose sentence said less.
func (c checker) warnIfOutdated(at diag.Place, key wording.Key, phrase string) {
	earlier, released := c.released[key]
	added := slices.DeleteFunc(slices.Clone(c.builtin[key]), func(name string) bool {
		return slices.Contains(earlier, name)
	})
	used := slices.ContainsFunc(added, func(name string) bool { return strings.Contains(phrase, "{"+name+"}") })
	if released && len(added) > 0 && !used {
		c.log.Warn(at, "own_placeholder_new", diag.Text("key", string(key)),
			diag.Text("names", "{"+strings.Join(added, "}, {")+"}"))
	}
}

func unknownPlaceholder(name string, placeholders []string) error {
	found := diag.Text("found", "{"+name+"}")
	if near, ok := nearest.Among(name, placeholders); ok {
		return diag.New("placeholder_near_miss", found, diag.Text("name", "{"+near+"}"))
	}
	if len(placeholders) > 0 {
		return diag.New("placeholder_unknown", found, diag.Text("names", "{"+strings.Join(placeholders, "}, {")+"}"))
	}
	return diag.New("placeholder_none", found)
}
