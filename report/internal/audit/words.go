package audit

import (
	"regexp"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

// phrase is the wording under a key as a cell's value.
func (b *builder) phrase(key wording.Key, args ...wording.Args) sheet.Value {
	return b.book.Text(plain(b.words.Text(key, args...)))
}

// plain is a phrase as someone would type it into a cell.
func plain(phrase string) string { return strings.ReplaceAll(doc.OneLine(phrase), "\u00a0", " ") }

// vocabulary holds the words that formulas compare with, look up or give, such as the asset classes.
type vocabulary struct {
	texts  map[wording.Key]string
	values map[[2]string]sheet.Value // by table and value, to spare joining them in every row
	taken  map[[2]string]bool        // by table and text
}

// fitWord matches what Excel takes in a formula and finds in a list: it allows 255 characters, of which a sign
// beyond U+FFFF is two, and reads *, ? and ~ as wildcards.
var fitWord = regexp.MustCompile(`^[^*?~]{1,120}$`)

// word is a phrase of the vocabulary. An own phrase that formulas could not use, or could not tell from another of
// its table, gives way to the built-in one.
func (b *builder) word(key wording.Key) string {
	if text, known := b.vocabulary.texts[key]; known {
		return text
	}
	table, _, _ := strings.Cut(string(key), ".")
	taken := func(text string) bool { return b.vocabulary.taken[[2]string{table, strings.ToLower(text)}] }
	text := plain(b.words.Text(key))
	if !fitWord.MatchString(text) || taken(text) {
		builtin, _ := wording.Load(b.words.Language, nil) // it has been loaded before
		for text = plain(builtin.Text(key)); taken(text); {
			text += "′"
		}
	}
	b.vocabulary.texts[key], b.vocabulary.taken[[2]string{table, strings.ToLower(text)}] = text, true
	return text
}

// term is the word for a listed value, or nothing for the empty one.
func term[T ~string](b *builder, table wording.Key, value T) sheet.Value {
	if value == "" {
		return sheet.Blank
	}
	key := [2]string{string(table), string(value)}
	cell, known := b.vocabulary.values[key]
	if !known {
		cell = b.book.Text(b.word(table + "." + wording.Key(value)))
		b.vocabulary.values[key] = cell
	}
	return cell
}

func (b *builder) answer(yes bool) sheet.Value { return term(b, "common", either(yes, "yes", "no")) }

// text is a user's text as a cell's value.
func (b *builder) text(text string) sheet.Value {
	if text == "" {
		return sheet.Blank
	}
	return b.book.Text(text)
}

func optional(o stresstest.Optional) sheet.Value {
	if !o.Given {
		return sheet.Blank
	}
	return sheet.Number(o.Value)
}

var wordInFormula = regexp.MustCompile(`\{[a-z_.]+\}`)

// formula puts each {table.key} in as the quoted word.
func (b *builder) formula(text string) string {
	return wordInFormula.ReplaceAllStringFunc(text, func(match string) string {
		return `"` + strings.ReplaceAll(b.word(wording.Key(strings.Trim(match, "{}"))), `"`, `""`) + `"`
	})
}
