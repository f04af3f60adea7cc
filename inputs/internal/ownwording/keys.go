package ownwording

import (
	_ "embed" // for the record of release 1.0.0
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// keys lists the placeholders that each phrase may use.
type keys map[wording.Key][]string

// builtinKeys are those of today's wording. A phrase gets the same values in each language and in its singular,
// so it may use what any of these does.
func builtinKeys() (keys, error) {
	const singular = "_one"
	allowed := keys{}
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

// releasedRecord is frozen. It has "[table]" and then each of its keys, as "key" or "key:placeholder,placeholder".
//
//go:embed release-1.0.0.txt
var releasedRecord string

// releasedKeys are those of release 1.0.0. They tell a phrase that has since gone from a typo.
func releasedKeys() keys {
	released, table := keys{}, ""
	for word := range strings.FieldsSeq(releasedRecord) {
		if word[0] == '[' {
			table = strings.Trim(word, "[]")
			continue
		}
		key, placeholders, _ := strings.Cut(word, ":")
		released[wording.Key(table+"."+key)] = strings.FieldsFunc(placeholders, func(r rune) bool { return r == ',' })
	}
	return released
}

// releasedSums is frozen too. It has the CRC-32 of "key=phrase" for each phrase of release 1.0.0, in both languages.
//
//go:embed release-1.0.0.crc
var releasedSums string

// uneditedCopy tells a phrase that init --templates of release 1.0.0 wrote, and that nobody has changed. It is not the
// company's own, and would bring back a sentence that has since been corrected.
func uneditedCopy(key wording.Key, phrase string) bool {
	text := string(key) + "=" + strings.Join(strings.Fields(phrase), " ")
	return strings.Contains(releasedSums, fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text))))
}
