// Package nearest finds the name that a user probably meant.
package nearest

import (
	"strings"
	"unicode"
)

// longest bounds the names that are compared, since the work grows with the product of their lengths.
const longest = 200

var umlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")

// Among gives the candidate that is closest to the word, if one is close enough to be a slip of the pen, a
// shortening or a lengthening. Case, spacing, punctuation and the spelling of umlauts do not count.
// Of equally close candidates the first in the alphabet wins, so that their order does not matter.
func Among[S ~string](word string, candidates []S) (S, bool) {
	typed := letters(word)
	var best S
	bestCost, found := 0, false
	for _, candidate := range candidates {
		c, near := cost(typed, letters(string(candidate)))
		if near && (!found || c < bestCost || c == bestCost && candidate < best) {
			best, bestCost, found = candidate, c, true
		}
	}
	return best, found
}

func letters(name string) []rune {
	var kept []rune
	for _, r := range umlauts.Replace(strings.ToLower(name)) {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			kept = append(kept, r)
		}
	}
	return kept
}

// cost ranks slips by their number, and after all of them a name that contains the other.
func cost(a, b []rune) (int, bool) {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 || len(b) > longest {
		return 0, false
	}
	const mostSlips, shortestPart = 4, 4
	slips := distance(a, b)
	if slips <= min(len(b)/3, mostSlips) {
		return slips, true
	}
	return mostSlips + slips, len(a) >= shortestPart && strings.Contains(string(b), string(a))
}

// distance counts insertions, deletions, replacements and swaps of neighbours (optimal string alignment).
func distance(a, b []rune) int {
	before, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			replace := last[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, last[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], before[j-1]+1)
			}
		}
		before, last, row = last, row, before
	}
	return last[len(b)]
}
