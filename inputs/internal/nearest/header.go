package nearest

import (
	"regexp"
	"strings"
)

// harmless matches what a header may have besides one of our names without meaning something else.
var harmless = regexp.MustCompile(`^(aktuell(e[rs]?)?|akt|neu|hgb|gesamt|total|current|clean|eur|euro|in|bw|hw|pa|` +
	`jaehrlich|annual|code|kz|nr|text|name|wert|stichtag|per|zum|position|der|des|lfd|e|en|n|s|\d)*$`)

// Header is Among for the header of a column, where a wrong suggestion would feed other figures into the test. So the
// header must be a slip of the pen, the beginning of the name, or the name with words that add nothing. Voting is no
// Rating, and a Devisenkurs is no Kurs.
func Header[S ~string](header string, candidates []S) (S, bool) {
	written := letters(header)
	var alike []S
	for _, candidate := range candidates {
		if meansTheSame(written, letters(string(candidate))) {
			alike = append(alike, candidate)
		}
	}
	return Among(header, alike)
}

func meansTheSame(header, name []rune) bool {
	if len(header) == 0 || len(name) == 0 || len(header) > longest {
		return false
	}
	if before, after, within := strings.Cut(string(header), string(name)); within {
		return harmless.MatchString(before) && harmless.MatchString(after)
	}
	const lettersPerSlip, shortest = 6, 5
	slips := (len(name) + lettersPerSlip/2) / lettersPerSlip
	isSlip := len(name) >= shortest && header[0] == name[0] && distance(header, name) <= slips
	return isSlip || strings.HasPrefix(string(name), string(header))
}
