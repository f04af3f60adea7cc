package prose

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// newParser is goldmark's own with tables, less the parts that hide text: HTML and link definitions.
func newParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100),
			util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300),
			util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500),
			util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000),
		),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewAutoLinkParser(), 300),
			util.Prioritized(emphasis{parser.NewEmphasisParser()}, 500),
		),
		parser.WithParagraphTransformers(util.Prioritized(wholeTables{extension.NewTableParagraphTransformer()}, 200)),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
	)
}

// emphasis leaves a single asterisk within a word alone, as in "Aktuar*innen" or "2*3*4".
type emphasis struct{ parser.InlineParser }

func (e emphasis) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	line, _ := block.PeekLine()
	if next, _ := utf8.DecodeRune(line[1:]); inWord(block.PrecendingCharacter()) && inWord(next) {
		return nil
	}
	return e.InlineParser.Parse(parent, block, context)
}

// wholeTables leaves a paragraph as it is if a table made from it would lose cells.
type wholeTables struct{ parser.ParagraphTransformer }

var dashes = regexp.MustCompile(`^[|: ]*-[-|: ]*$`)

func (w wholeTables) Transform(node *ast.Paragraph, reader text.Reader, context parser.Context) {
	columns := 0
	for i := range node.Lines().Len() {
		segment := node.Lines().At(i)
		line := strings.TrimSpace(string(segment.Value(reader.Source())))
		inner := strings.TrimSuffix(strings.TrimPrefix(strings.ReplaceAll(line, `\|`, "x"), "|"), "|")
		cells := 1 + strings.Count(inner, "|")
		if columns > 0 && cells > columns {
			return
		}
		if i > 0 && dashes.MatchString(line) {
			columns = cells
		}
	}
	w.ParagraphTransformer.Transform(node, reader, context)
}
