// Package phrases records the wording of each release, so that a company's own wording keeps opening when phrases
// change. The command internal/dev/freeze adds a release's two files, which are never edited afterwards.
//
// <release>.txt has "[table]" and then each of its keys, as "key" or "key:placeholder,placeholder".
// <release>.crc has the Sum of each phrase, in both languages.
package phrases

import (
	"embed"
	"fmt"
	"hash/crc32"
	"io/fs"
	"slices"
	"strings"
	"sync"
)

//go:embed *.txt *.crc
var records embed.FS

// Releases lists those that are recorded.
func Releases() []string {
	names, _ := fs.Glob(records, "*.txt") // the pattern is valid
	for i := range names {
		names[i] = strings.TrimSuffix(names[i], ".txt")
	}
	return names
}

func words(file string) []string {
	data, _ := records.ReadFile(file) // a release that is not recorded knew nothing
	return strings.Fields(string(data))
}

// Keys gives each key that one of the releases knew, as "table.key", with the placeholders that any of them allowed.
func Keys(releases ...string) map[string][]string {
	keys := map[string][]string{}
	for _, release := range releases {
		table := ""
		for _, word := range words(release + ".txt") {
			if word[0] == '[' {
				table = strings.Trim(word, "[]")
				continue
			}
			short, list, _ := strings.Cut(word, ":")
			key := table + "." + short
			names := append(keys[key], strings.FieldsFunc(list, func(r rune) bool { return r == ',' })...)
			slices.Sort(names)
			keys[key] = slices.Compact(names)
		}
	}
	return keys
}

// Sum is the checksum of a phrase under its key, whatever its spacing.
func Sum(key, phrase string) string {
	text := key + "=" + strings.Join(strings.Fields(phrase), " ")
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text)))
}

var sums = sync.OnceValue(func() map[string]bool {
	all := map[string]bool{}
	for _, release := range Releases() {
		for _, sum := range words(release + ".crc") {
			all[sum] = true
		}
	}
	return all
})

// WasBuiltIn tells whether some release had this very phrase under this key.
func WasBuiltIn(key, phrase string) bool { return sums()[Sum(key, phrase)] }
