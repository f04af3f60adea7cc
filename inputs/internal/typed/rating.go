package typed

import (
	"regexp"
	"strings"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest/credit"
)

var (
	errNoRating  = diag.New("no_rating")
	errShortTerm = diag.New("short_term_rating")
	errNoStep    = diag.New("no_step")

	ratingBrackets = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]`)
	ratingOutlook  = regexp.MustCompile(`/ *(\*[-+]?|((OUTLOOK|AUSBLICK|(CREDIT ?)?WATCH|CW):? *)?` +
		`(STA(B(IL|LE)?)?|POS(ITIVE?)?|NEG(ATIVE?)?|DEV(ELOPING)?|EVOLVING|UNBESTIMMT|RUR|RW[NPE])\.?` +
		`( (OUTLOOK|AUSBLICK|WATCH))?) *$`)
	ratingForm = regexp.MustCompile(`^([A-DRS]{1,3}?) ?([-+123]?)( ?(U|SF|RW[NPE]|\*[-+]?))*$`)
	shortTerm  = regexp.MustCompile(`^(A-[123]\+?|A1\+|P-?[123]|PRIME-?[123]|F-?[123]\+?|R-[1-5]|S-[1-4]\+?|NP)` +
		`( ?(U|SF|RW[NPE]|\*[-+]?))*$`)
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

// ParseRating reduces an agency's long-term rating to its class.
func ParseRating(text string) (credit.Rating, error) {
	text = ratingBrackets.ReplaceAllString(strings.ToUpper(plain(text)), " ")
	text = strings.Join(strings.Fields(ratingOutlook.ReplaceAllString(text, "")), " ")
	switch text {
	case "NR", "N.R.", "N/R", "WR", "WD", "NA", "UNRATED", "NOT RATED", "NO RATING", "OHNE", "OHNE RATING",

		"KEIN RATING", "KEINS", "NICHT GERATET", "UNGERATET":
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
		return credit.Unrated, errNoStep
	}
	return credit.AAA + credit.Rating(match[1][0]-'0'), nil
}

var (
	dbrsNotch = regexp.MustCompile(`(?i)^(AA?|B{1,3}|C{1,3}) ?(?:H|L|high|low)($|[ /(*])`)
	stepWords = regexp.MustCompile(`(?i)^(?:credit quality step|bonitätsstufe|bonitaetsstufe|stufe|step) ?(\d[ab]?)$`)
	noneWords = regexp.MustCompile(`(?i)^(no rating available|kein rating (verfügbar|vorhanden)|#N/A [\pL/ ]+)$`)
)

// RespellRating writes the spellings that method 1 does not know as ParseRating takes them.
func RespellRating(text string) string {
	if noneWords.MatchString(text) {
		return "NR"
	}
	return dbrsNotch.ReplaceAllString(text, "$1$2")
}

// RespellStep does the same for ParseStep.
func RespellStep(text string) string {
	if rating, err := ParseRating(RespellRating(text)); err == nil && rating == credit.Unrated {
		return "9"
	}
	return stepWords.ReplaceAllString(text, "$1")
}

// ParseRatings also takes the ratings of several agencies in one cell, as in "BBB+/Baa1". It leaves out "not rated".
func ParseRatings(text string) ([]credit.Rating, error) {
	pieces := []string{text}
	if _, err := ParseRating(RespellRating(text)); err != nil {
		pieces = strings.Split(text, "/")
	}
	var ratings []credit.Rating
	for _, piece := range pieces {
		if piece = strings.TrimSpace(piece); Blank(piece) {
			continue
		}
		rating, err := ParseRating(RespellRating(piece))
		if err != nil {
			return nil, err
		}
		if rating != credit.Unrated {
			ratings = append(ratings, rating)
		}
	}
	return ratings, nil
}
