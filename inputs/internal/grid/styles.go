package grid

import (
	"regexp"
	"strings"
)

// readStyles tells for each cell style what its number format makes of a number.
func (w *Workbook) readStyles(part string) ([]Kind, error) {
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
	own := map[int]Kind{}
	for _, format := range sheet.Formats {
		own[format.ID] = kindOfFormat(format.Code)
	}
	kinds := make([]Kind, len(sheet.Styles))
	for i, style := range sheet.Styles {
		// The numbers of the built-in formats are those of ECMA-376, 18.8.30.
		switch id := style.Format; {
		case own[id] != Empty:
			kinds[i] = own[id]
		case id == 9 || id == 10:
			kinds[i] = Fraction
		case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58:
			kinds[i] = Date
		default:
			kinds[i] = Number
		}
	}
	return kinds, nil
}

var (
	formatPadding = regexp.MustCompile(`[_*].`)
	formatLiteral = regexp.MustCompile(`"[^"]*"|\\.|\[[^\]]*\]|[_*].`)
	formatDigits  = regexp.MustCompile(`(?i)[#?]|^[^.s]*0|general|standard`)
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
