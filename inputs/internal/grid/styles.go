package grid

import (
	"regexp"
	"strings"
)

// style is what a cell's number format makes of a number.
type style struct {
	kind  Kind
	label string // the text that it shows beside the number
}

func (w *Workbook) readStyles(part string) ([]style, error) {
	var sheet struct {
		Formats []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Styles []struct {
			Format int `xml:"numFmtId,attr"`
		} `xml:"cellXfs>xf"`
	}
	if err := w.decode(part, &sheet); err != nil {
		return nil, err
	}
	own := map[int]style{}
	for _, format := range sheet.Formats {
		own[format.ID] = style{kindOfFormat(format.Code), labelOfFormat(format.Code)}
	}
	styles := make([]style, len(sheet.Styles))
	for i, s := range sheet.Styles {
		// The numbers of the built-in formats are those of ECMA-376, 18.8.30.
		switch id := s.Format; {
		case own[id].kind != Empty:
			styles[i] = own[id]
		case id == 9 || id == 10:
			styles[i].kind = Fraction
		case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58:
			styles[i].kind = Date
		default:
			styles[i].kind = Number
		}
	}
	return styles, nil
}

var (
	formatPadding = regexp.MustCompile(`[_*].`)
	formatLiteral = regexp.MustCompile(`"[^"]*"|\\.|\[[^\]]*\]|[_*].`)
	formatDigits  = regexp.MustCompile(`(?i)[#?]|^[^.s]*0|general|standard`)
	formatLabel   = regexp.MustCompile(`"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([$€£¥])|;.*`)
	formatScaled  = regexp.MustCompile(`[0#?],+($|[^0#?,])`)
)

func kindOfFormat(code string) Kind {
	active, _, _ := strings.Cut(formatLiteral.ReplaceAllString(code, ""), ";")
	switch {
	case strings.Contains(active, "%"):
		return Fraction
	case strings.Contains(formatPadding.ReplaceAllString(code, ""), "%"):
		return Points
	case strings.ContainsAny(active, "dmyhsDMYHS") && !formatDigits.MatchString(active):
		return Date
	}
	return Number
}

// labelOfFormat is the text that a format shows with a positive number, such as "TEUR" or "$". It is empty for a
// format that divides by 1,000, since its text then names the unit of what is shown and not of what is stored.
func labelOfFormat(code string) string {
	if formatScaled.MatchString(formatLiteral.ReplaceAllString(code, "")) {
		return ""
	}
	var label strings.Builder
	for _, match := range formatLabel.FindAllStringSubmatch(code, -1) {
		label.WriteString(strings.Join(match[1:], ""))
	}
	return strings.TrimSpace(label.String())
}
