package book_test

import (
	"strings"
	"testing"
)

// Each draft says what the case by-hand says; so that is its expected value.
func TestFurtherSpellings(t *testing.T) {
	b := base().method2()
	allAlike(t, byHand(t), map[string]alike{
		"modified beside plain": {b.edit(positions, "Rating\n", "Rating|Mod Dur\n", "5|A", "5.2|A|5"),
			"columns_unused"},
		"modified above plain": {b.with(positions, "||||||Macaulay||Modified\n"+b[positions]).edit(positions,
			"Rating\n", "Rating|Duration\n", "5|A", "5.2|A|5"), "columns_unused"},
		"a duration in per cent":  {b.edit(positions, "|5|", "|5,00 %|"), ""},
		"formatted as a per cent": {b.edit(positions, "|5|", "|%0.05|"), ""},
		"stars in the ID": {b.edit(positions, "\nU|", "\n*|Aktien||150|170\nU|").plus(positions, "**|||1000"),
			""},
		"a number for an ID": {b.edit(positions, "Rating\n", "Rating|Nr.\n", "\nN|", "\n|", "|AA", "|AA|N"), ""},
		"a print date": {b.with(positions, "Bestandsliste|15.01.2010\nErstellt am|@40209\n"+b[positions]),
			""},
	})
	allRefused(t, map[string]fault{
		"wrong stars":          {b.plus(positions, "**|||900"), "D6 … the total is 900"},
		"a failed rating":      {b.edit(positions, "|AA", "|#N/A"), "H5 … error value"},
		"no duration known":    {b.edit(positions, "|5|", "|#N/A N/A|"), "G4 … error value"},
		"stars by method 1":    {base().plus(positions, "**|||1000"), "Anlageklasse is empty"},
		"per cent by method 1": {base().edit(positions, "|5|", "|5,00 %|"), "G4 … does not suit"},
	})
}

// The expected names are those of the rows that belong to the fund.
func TestTablesOfHoldings(t *testing.T) {
	const title, header = "Fonds X\nStand;31.12.2009\n", "Name;Anlageklasse;Marktwert;Gewicht (%)\n"
	for name, c := range map[string]struct{ file, names, warnings string }{
		"a second fund": {title + header + "a;Aktien;5;100\n" + title + header + "b;Aktien;5;100", "a",
			"second_table"},
		"other columns": {header + "a;Aktien;5;100\nLänder\nLand;Gewicht\nDE;100", "a", "second_table"},
		"a second page": {title + header + "a;Aktien;1;1\n" + title + header + "b;Aktien;99;99", "a|b", ""},
		"a second group": {"Name;Anlageklasse;Marktwert\na;Aktien;1\nLiquidität\nName;Anlageklasse;Marktwert\n" +
			"b;Kasse;1", "a|b", ""},
		"quotes in names": {header +
			"\"a\" AG;Aktien;1;25\n\"b \"c\"; d\";Aktien;1;25\n12\" e;Aktien;1;\"25\"\nf;Aktien;1;25",
			`"a" AG|b "c"; d|12" e|f`, ""},
		"an unread rating": {"Name;Anlageklasse;Marktwert;Bloomberg Index Rating\na;Aktien;1;A", "a",
			"column_like_rating"},
		"an unread sign": {"Name;Anlageklasse;Marktwert;Long/Short\na;Aktien;2;L\nb;Aktien;1;S", "a|b",
			"column_like_sign"},
		"one sign only": {"Name;Anlageklasse;Marktwert;Long/Short\na;Aktien;2;L\nb;Aktien;1;L", "a|b", ""},
		"unread currencies": {"Name;Anlageklasse;Marktwert;Währung des Marktwerts\na;Aktien;2;EUR\nb;Aktien;1;JPY",
			"a|b", "column_like_currency"},
	} {
		t.Run(name, func(t *testing.T) {
			d := base().method2().edit(positions, "Rating\n", "Rating|Durchschaudatei\n", "A|Aktien||100|110",
				"A|Aktienfonds||100|110|%0.01|||f.csv")
			var names []string
			for _, h := range d.with("f.csv", c.file).read(t).sound(t, codes(c.warnings)...).Positions[0].Holdings {
				names = append(names, h.Name)
			}
			if got := strings.Join(names, "|"); got != c.names {
				t.Errorf("got %s, want %s", got, c.names)
			}
		})
	}
}
