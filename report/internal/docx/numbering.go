package docx

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/beevik/etree"
)

// lists is the part that defines all numbers and bullets. A paragraph names a list (w:num), and the list names
// the definition of its levels (w:abstractNum).
type lists struct {
	*etree.Element
	bullets int // our list of them, once it is needed
}

func (l *lists) nextID(tag, key string) int {
	highest := 0
	for _, e := range l.SelectElements(tag) {
		highest = max(highest, integer(e.SelectAttrValue(key, "")))
	}
	return highest + 1
}

// add defines a list, and gives its ID.
func (l *lists) add(levels string) int {
	definition, list := l.nextID("w:abstractNum", "w:abstractNumId"), l.nextID("w:num", "w:numId")
	// Word joins pasted lists that have the same nsid.
	insert(l.Element, element(fmt.Sprintf(`<w:abstractNum w:abstractNumId="%d">`, definition)+
		val("nsid", fmt.Sprintf("4152%04X", uint16(definition)))+val("multiLevelType",
		"multilevel")+levels+"</w:abstractNum>"), "numPicBullet", "abstractNum")
	insert(l.Element, element(fmt.Sprintf(`<w:num w:numId="%d">`, list)+val("abstractNumId", definition)+"</w:num>"),
		"numPicBullet", "abstractNum", "num")
	return list
}

func level(index int, content string) string {
	return fmt.Sprintf(`<w:lvl w:ilvl="%d">%s</w:lvl>`, index, content)
}

func numbered(list, level int) string { return wrap("numPr", val("ilvl", level)+val("numId", list)) }

// items defines a list of bullets, or of numbers from the first on.
func (l *lists) items(ordered bool, first, last int) int {
	if !ordered && l.bullets != 0 {
		return l.bullets
	}
	var levels strings.Builder
	for i := range deepestHeading {
		format, mark, hanging := "bullet", []string{"•", "–"}[i%2], 14.0
		if ordered {
			format, mark, hanging = "decimal", fmt.Sprintf("%%%d.", i+1), float64(10+7*len(strconv.Itoa(last)))
		}
		levels.WriteString(level(i, val("start", first)+val("numFmt", format)+val("lvlText", mark)+val("lvlJc", "left")+
			fmt.Sprintf(`<w:pPr><w:ind w:left="%d" w:hanging="%d"/></w:pPr>`, twips(14*float64(i)+hanging),
				twips(hanging))))
	}
	list := l.add(levels.String())
	if !ordered {
		l.bullets = list
	}
	return list
}

// listOf is the list that numbers the paragraphs of a style, or 0.
func (h *house) listOf(name style) int {
	return integer(value(h.styles.inherited(name, "w:pPr/w:numPr/w:numId"), "."))
}

// numberHeadings ties the heading styles to a list that begins at the section's number. No number is typed, so
// none shows twice when the text is pasted. If the template numbers its headings, its list is the one.
func (h *house) numberHeadings(section []string) {
	for depth := 1; depth <= deepestHeading; depth++ {
		if list := h.listOf(heading(depth)); list != 0 && len(h.lists.levels(list, depth-1)) > 0 {
			h.continueHeadings(list, section)
			return
		}
	}
	var levels strings.Builder
	var places []string
	for i := range deepestHeading {
		start, place := 1, fmt.Sprint("%", i+1)
		if i < len(section) {
			if start = integer(section[i]); strconv.Itoa(start) != section[i] || start < 0 {
				start, place = 1, strings.ReplaceAll(section[i], "%", "")
			}
		}
		places = append(places, place)
		levels.WriteString(level(i, val("start", start)+val("numFmt", "decimal")+val("pStyle",
			h.styles.id(heading(i+1)))+
			val("suff", "space")+val("lvlText", strings.Join(places, ".")+"\u00a0")+val("lvlJc", "left")))
	}
	list := h.lists.add(levels.String())
	for i := range deepestHeading {
		h.tie(heading(i+1), list, i)
	}
}

// continueHeadings starts the template's list at the section's number, and extends it to the styles that we added.
func (h *house) continueHeadings(list int, section []string) {
	for i := range deepestHeading {
		levels := h.lists.levels(list, i)
		if len(levels) > 0 && h.styles.added[heading(i+1)] && value(levels[0], "w:pStyle") == "" {
			put(levels[0], element(val("pStyle", h.styles.id(heading(i+1)))), "start", "numFmt", "lvlRestart")
			h.tie(heading(i+1), list, i)
		}
		if i >= len(section) || position(section[i]) == 0 {
			continue
		}
		for _, e := range levels {
			put(e, element(val("start", position(section[i]))))
		}
		override := fmt.Sprintf("w:num[@w:numId='%d']/w:lvlOverride[@w:ilvl='%d']/w:startOverride", list, i)
		for _, e := range h.lists.FindElements(override) {
			remove(e)
		}
	}
}

// levels gives the definition of a list's level, and before it the list's own change to it.
func (l *lists) levels(list, index int) []*etree.Element {
	num, lvl := fmt.Sprintf("w:num[@w:numId='%d']/", list), fmt.Sprintf("w:lvl[@w:ilvl='%d']", index)
	found := l.FindElements(num + "w:lvlOverride/" + lvl)
	id := value(l.Element, num+"w:abstractNumId")
	definitions := l.SelectElements("w:abstractNum")
	for _, named := range definitions {
		if named.SelectAttrValue("w:abstractNumId", "") != id {
			continue
		}
		shared := value(named, "w:numStyleLink") // a list style keeps the levels elsewhere
		for _, e := range definitions {
			if e == named || shared != "" && value(e, "w:styleLink") == shared {
				found = append(found, e.FindElements(lvl)...)
			}
		}
	}
	return found
}

func (h *house) tie(name style, list, level int) {
	paragraph := ensure(h.styles.named(name), "w:pPr", "name", "aliases", "basedOn", "next", "link", "autoRedefine",
		"hidden", "uiPriority",
		"semiHidden", "unhideWhenUsed", "qFormat", "locked", "personal", "personalCompose", "personalReply", "rsid")
	put(paragraph, element(numbered(list, level)), "pStyle", "keepNext", "keepLines", "pageBreakBefore", "framePr",
		"widowControl")
}

// position is the count that "7", "VII" or "G" stands for, or 0.
func position(number string) int {
	number = strings.ToUpper(number)
	for n := 1; n < 40; n++ {
		if number == strings.Repeat("X", n/10)+[]string{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII",
			"IX"}[n%10] {
			return n
		}
	}
	if len(number) == 1 && number[0] >= 'A' && number[0] <= 'Z' {
		return int(number[0]-'A') + 1
	}
	return max(integer(number), 0)
}
