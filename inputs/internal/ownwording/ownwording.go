// Package ownwording reads the folder in which a company replaces phrases of the documents.
package ownwording

import (
	"fmt"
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
func Read(files *source.Set, config source.File, folder string, log *diag.Log) (map[locale.Language]wording.Phrases, error) {
	found, err := files.FollowFolder(config, source.Template, folder, ".toml")
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, fmt.Errorf("the folder %s holds no .toml file; put the phrases into a file such as %s", folder, path.Join(folder, "de/texte.toml"))
	}
	allowed, err := builtinPlaceholders()
	if err != nil {
		return nil, err
	}
	read := map[locale.Language]wording.Phrases{anyLanguage: {}, locale.German: {}, locale.English: {}}
	for _, file := range found {
		subfolder, _ := path.Split(strings.TrimPrefix(file.Ref, strings.TrimRight(folder, `/\`)+"/"))
		phrases, known := read[locale.Language(strings.ToLower(strings.TrimSuffix(subfolder, "/")))]
		switch {
		case strings.HasPrefix(path.Base(file.Ref), "._"): // macOS leaves these beside each file on a shared drive
		case known:
			readFile(tomlfile.Read(file, log), allowed, phrases)
		default:
			log.FailText(diag.Place(file.Name), fmt.Sprintf("%s is no language; move the file to de/ or en/, or out of %s", subfolder, folder))
		}
	}
	own := map[locale.Language]wording.Phrases{}
	for _, language := range locale.Languages {
		own[language] = maps.Clone(read[anyLanguage])
		maps.Copy(own[language], read[language])
	}
	return own, nil
}

// builtinPlaceholders lists the placeholders that each phrase may use. A phrase gets the same values in each
// language and in its singular, so it may use what any of these does.
func builtinPlaceholders() (map[wording.Key][]string, error) {
	const singular = "_one"
	allowed := map[wording.Key][]string{}
	for _, language := range locale.Languages {
		phrases, err := wording.Builtin(language)
		if err != nil {
			return nil, err
		}
		for key, phrase := range phrases {
			names := wording.Placeholders(phrase)
			if plural, ok := strings.CutSuffix(string(key), singular); ok {
				names = append(names, wording.Placeholders(phrases[wording.Key(plural)])...)
			}
			allowed[key] = slices.Compact(slices.Sorted(slices.Values(append(names, allowed[key]...))))
		}
	}
	return allowed, nil
}

func readFile(root *tomlfile.Table, allowed map[wording.Key][]string, phrases wording.Phrases) {
	for _, name := range root.Keys() {
		table := root.Table(name)
		for _, short := range table.Keys() {
			key := wording.Key(name + "." + short)
			placeholders, known := allowed[key]
			_, twice := phrases[key]
			switch {
			case !known:
				table.FailText(short, "there is no such phrase"+suggest(key, allowed))
			case twice:
				table.FailText(short, "another file of this folder gives the phrase too; keep one")
			default:
				phrases[key] = table.Text(short, "")
				checkMarkup(table, short, phrases[key], placeholders)
			}
		}
	}
}

func suggest(key wording.Key, allowed map[wording.Key][]string) string {
	if hint := nearest.Hint(string(key), slices.Collect(maps.Keys(allowed))); hint != "" {
		return hint
	}
	return "; take table and key from the built-in wording"
}

func checkMarkup(table *tomlfile.Table, key, phrase string, placeholders []string) {
	for _, match := range braces.FindAllStringSubmatch(phrase, -1) {
		if slices.Contains(placeholders, match[1]) {
			continue
		}
		remedy := "; remove it, as this phrase has none"
		if near, ok := nearest.Among(match[1], placeholders); ok {
			remedy = "; did you mean {" + near + "}?"
		} else if len(placeholders) > 0 {
			remedy = "; it has {" + strings.Join(placeholders, "}, {") + "}"
		}
		table.FailText(key, match[0]+" is not a placeholder of this phrase"+remedy)
	}
	if strings.Count(phrase, "**")%2 != 0 {
		table.FailText(key, "a ** has no partner; put ** before and after the bold words")
	}
}
