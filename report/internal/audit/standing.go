package audit

import (
	"strconv"

	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// standing adds the inputs on a debtor's credit quality, and leads from them to [rating] and its default [haircut].
func (l *list) standing(rows int, of func(row int) *credit.Standing) {
	agencies := 3
	for i := range rows {
		agencies = max(agencies, len(of(i).Agencies))
	}
	numbered := func(key wording.Key, n int, format sheet.Format) string {
		l.title(l.form.phrase(key, wording.Args{"number": strconv.Itoa(n)}), format)
		return shortKey(key) + strconv.Itoa(n)
	}
	for n := range agencies {
		l.Values(numbered("audit.agency", n+1, sheet.Words), listStyle(sheet.Input, sheet.Words),
			func(i int) sheet.Value {
				if ratings := of(i).Agencies; n < len(ratings) {
					return l.form.rating(ratings[n])
				}
				return sheet.Blank
			}).Choose("Ratingklassen")
		l.widen(10)
	}
	l.input("audit.step", sheet.Words,
		func(i int) sheet.Value { return l.form.rating(of(i).Step) }).Choose("Ratingklassen")
	l.widen(15)
	l.input("audit.comparable", sheet.Words,
		func(i int) sheet.Value { return l.form.rating(of(i).Comparable) }).Choose("Ratingklassen")
	l.widen(13)
	l.input("audit.cds", sheet.Percent, func(i int) sheet.Value {
		return optional(stresstest.Optional{Value: of(i).CDSSpread, Given: of(i).HasCDS})
	})

	l.group("audit.standing")
	for n := range agencies {
		agency := "[agency" + strconv.Itoa(n+1) + "]"
		l.Formula(numbered("audit.rank", n+1, sheet.Whole), sheet.Style{Format: sheet.Whole},
			"IF(ISBLANK("+agency+`),"",MATCH(`+agency+",Ratingklassen,0))")
		l.widen(8)
	}
	last := strconv.Itoa(agencies)
	l.formula("audit.ratings", sheet.Whole, "COUNTA([agency1:agency"+last+"])")
	l.formula("audit.fallback", sheet.General,
		"IF(ISBLANK([step]),IF(ISBLANK([comparable]),{audit.unrated},[comparable]),[step])")
	l.widen(14)
	l.formula("audit.rating", sheet.General,
		"IF([ratings]=0,[fallback],INDEX(Ratingklassen,SMALL([rank1:rank"+last+"],MIN(2,[ratings]))))")
	l.widen(15)
	l.formula("audit.cds_pd", sheet.Percent, `IF(AND([rating]={audit.unrated},ISNUMBER([cds])),1-EXP(-[cds]),"")`)
	l.formula("audit.cds_haircut", sheet.Percent, "IF(ISNUMBER([cds_pd]),"+vasicek("[cds_pd]")+`,"")`)
	l.formula("audit.haircut", sheet.Percent, "IF(ISNUMBER([cds_pd]),[cds_haircut],"+
		"INDEX(Ausfallabschlaege,MATCH(IF([rating]={audit.unrated},Klasse_ohne_Rating,[rating]),Ratingklassen,0)))")
}
