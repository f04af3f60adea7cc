package typed

import (
	"errors"
	"regexp"
	"strings"

	"anlagerisiko/stresstest/credit"
)

var (
	errNoRating  = errors.New("is not a rating; write one long-term rating such as AA- or Aa3, or leave the cell empty")
	errShortTerm = errors.New("is a short-term rating; enter the long-term rating")

	ratingBrackets = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]`)
	ratingOutlook  = regexp.MustCompile(`/ *(\*[-+]?|((OUTLOOK|AUSBLICK|(CREDIT ?)?WATCH|CW):? *)?` +
		`(STA(B(IL|LE)?)?|POS(ITIVE?)?|NEG(ATIVE?)?|DEV(ELOPING)?|EVOLVING|UNBESTIMMT|RUR|RW[NPE])\.?( (OUTLOOK|AUSBLICK|WATCH))?) *$`)
	ratingForm = regexp.MustCompile(`^([A-DRS]{1,3}?) ?([-+123]?)( ?(U|SF|RW[NPE]|\*[-+]?))*$`)
	shortTerm  = regexp.MustCompile(`^(A-[123]\+?|A1\+|P-?[123]|PRIME-?[123]|F-?[123]\+?|R-[1-5]|S-[1-4]\+?|NP)( ?(U|SF|RW[NPE]|\*[-+]?))*$`)
)

// ratingClasses holds the letters of each class, and the notches that may follow them.
var ratingClasses = map[string]struct {
	class   credit.Rating
	notches string
}{
	"AAA": {credit.AAA, ""}, "AA": {credit.AA, "+-123"}, "A": {credit.A, "+-123"},
	"BBB": {credit.BBB, "+-"}, "BAA": {credit.BBB, "123"}, "BB": {credit.BB, "+-"}, "BA": {credit.BB, "123"},
	"B": {credit.B, "+-123"}, "CCC": {credit.CCC, "+-"}, "CAA": {credit.CCC, "123"},
	"CC": {credit.CCC, ""}, "CA": {credit.CCC, ""}, "C": {credit.CCC, ""},
	"D": {credit.D, ""}, "DD": {credit.D, ""}, "DDD": {credit.D, ""}, "SD": {credit.D, ""}, "RD": {credit.D, ""},
}

// ParseRating reduces an agency's long-term rating to its class. The error completes a sentence about the text.
func ParseRating(text string) (credit.Rating, error) {
	text = ratingBrackets.ReplaceAllString(strings.ToUpper(plain(text)), " ")
	text = strings.Join(strings.Fields(ratingOutlook.ReplaceAllString(text, "")), " ")
	switch text {
	case "NR", "N.R.", "N/R", "WR", "WD", "NA", "UNRATED", "NOT RATED", "NO RATING", "OHNE", "OHNE RATING", "KEIN RATING",
		"KEINS", "NICHT GERATET", "UNGERATET":
		return credit.Unrated, nil
	}
	if shortTerm.MatchString(text) {
		return credit.Unrated, errShortTerm
	}
	if match := ratingForm.FindStringSubmatch(text); match != nil {
		if letters, known := ratingClasses[match[1]]; known && strings.Contains(letters.notches, match[2]) {
			return letters.class, nil
		}
	}
	return credit.Unrated, errNoRating
}

// stepForm also takes the wording of Solvency II's lists, such as "2 - Credit quality step 2".
var stepForm = regexp.MustCompile(`(?i)^(?:CQS ?)?([0-69]|2a|3[ab])(?:[.,]0+| - \pL.*)?$`)

// ParseStep reads a credit quality step (Bonitätsstufe) as a class.
func ParseStep(text string) (credit.Rating, error) {
	match := stepForm.FindStringSubmatch(plain(text))
	switch {
	case match == nil && strings.EqualFold(text, "NR"), match != nil && match[1] == "9":
		return credit.Unrated, nil
	case match == nil:
		return credit.Unrated, errors.New("is not a credit quality step; write 0 to 6 for AAA to CCC, or 9 for none")
	}
	return credit.AAA + credit.Rating(match[1][0]-'0'), nil
}
