package typed

import (
	"regexp"
	"strings"

	"anlagerisiko/stresstest/credit"
)

// Grade is an agency's rating with all that its text says.
type Grade struct {
	Class    credit.Rating
	Notch    int  // AAA is 1, AA+ is 2, AA is 3, and so on down to 21 for C and 22 for D; 0 if it is not rated
	National bool // it ranks the debtors of one country only, as AAA(mex), brAAA and Aaa.za do
}

var (
	// nationalMark finds Fitch's "(mex)", Moody's ".mx", and S&P's "mx" before the letters.
	nationalMark = regexp.MustCompile(`(?i:\(([a-z]{2,3})\))|(?i:\.([a-z]{2})\b)|^([a-z]{2})\.?(?:[A-D])`)
	higherNotch  = regexp.MustCompile(`^[A-D]+ ?(\+|1|\(?(H|HIGH)\b)`)
	lowerNotch   = regexp.MustCompile(`^[A-D]+ ?(-|3|\(?(L|LOW)\b)`)
	gradeLetters = regexp.MustCompile(`[A-DRS]+`)
)

// middleNotches are those of the letters without a sign.
var middleNotches = map[string]int{
	"AAA": 1, "AA": 3, "A": 6, "BBB": 9, "BAA": 9, "BB": 12, "BA": 12, "B": 15, "CCC": 18, "CAA": 18,
	"CC": 20, "CA": 20, "C": 21,
}

const defaultNotch = 22

// ParseGrade reads one rating in any spelling that RespellRating knows, or on a national scale.
func ParseGrade(text string) (g Grade, err error) {
	text, g.National = cutNationalMark(plain(text))
	g.Class, err = ParseRating(RespellRating(text))
	if err != nil || g.Class == credit.Unrated {
		return Grade{}, err
	}
	if g.Class == credit.D {
		g.Notch = defaultNotch
		return g, nil
	}
	// A provisional rating begins with a bracket, as "(P)Aa2" does.
	text = strings.ToUpper(text)
	if bracket := ratingBrackets.FindStringIndex(text); bracket != nil && bracket[0] == 0 {
		text = strings.TrimSpace(text[bracket[1]:])
	}
	g.Notch = middleNotches[gradeLetters.FindString(text)]
	hasNotches := g.Notch > middleNotches["AAA"] && g.Notch < middleNotches["CC"]
	switch {
	case hasNotches && higherNotch.MatchString(text):
		g.Notch--
	case hasNotches && lowerNotch.MatchString(text):
		g.Notch++
	}
	return g, nil
}

// otherMarks look like the codes of countries, and say something else of a rating.
var otherMarks = map[string]bool{"SF": true, "NR": true, "CR": true, "LT": true, "LC": true, "SP": true, "ST": true}

// scaleMarks are the agencies' marks of a national scale that are no ISO codes.
var scaleMarks = map[string]bool{"RA": true, "GC": true}

func cutNationalMark(text string) (rest string, national bool) {
	if _, err := ParseRating(text); err == nil && !strings.Contains(text, "(") {
		return text, false // "baA1" is no rating of Bosnia
	}
	for _, match := range nationalMark.FindAllStringSubmatchIndex(text, -1) {
		for group := 1; group <= 3; group++ {
			if match[2*group] < 0 {
				continue
			}
			mark := strings.ToUpper(text[match[2*group]:match[2*group+1]])
			if _, country := countries()[mark]; otherMarks[mark] || !country && !scaleMarks[mark] {
				continue
			}
			end := match[1]
			if group == 3 { // the match includes the first of the letters
				end--
			}
			return text[:match[0]] + text[end:], true
		}
	}
	return text, false
}

// ParseGrades also takes the ratings of several agencies in one cell, as in "BBB+/Baa1". It leaves out "not rated".
func ParseGrades(text string) (grades []Grade, err error) {
	pieces := []string{text}
	if _, err := ParseGrade(text); err != nil {
		pieces = strings.Split(text, "/")
	}
	for _, piece := range pieces {
		if piece = strings.TrimSpace(piece); Blank(piece) {
			continue
		}
		g, err := ParseGrade(piece)
		if err != nil {
			return nil, err
		}
		if g.Class != credit.Unrated {
			grades = append(grades, g)
		}
	}
	return grades, nil
}
