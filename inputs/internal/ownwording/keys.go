package ownwording

import (
	"slices"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/phrases"
	"anlagerisiko/internal/version"
)

// keys lists the placeholders that each phrase may use.
type keys map[wording.Key][]string

// releasedKeys are those of the releases before this one. They tell a phrase that has since gone from a typo.
func releasedKeys() keys {
	earlier := slices.DeleteFunc(phrases.Releases(), func(release string) bool { return release == version.Number })
	released := keys{}
	for key, placeholders := range phrases.Keys(earlier...) {
		released[wording.Key(key)] = placeholders
	}
	return released
}

// uneditedCopy tells a phrase that init --templates of some release wrote, and that nobody has changed. It is not the
// company's own, and would bring back a sentence that has since been corrected.
func uneditedCopy(key wording.Key, phrase string) bool {
	return phrases.WasBuiltIn(string(key), phrase)
}
