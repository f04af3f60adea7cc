package doc

// Texts gives all the words of a block. Running text is not copied, so a change to its spans changes the block.
func Texts(block Block) []Text {
	switch b := block.(type) {
	case Heading:
		return []Text{Plain(b.Text)}
	case Paragraph:
		return []Text{b.Text}
	case List:
		return b.Items
	case Callout:
		return []Text{Plain(b.Title), b.Text}
	case Table:
		texts := []Text{Plain(b.Caption), b.Note}
		for _, column := range b.Columns {
			texts = append(texts, Plain(column.Title))
		}
		for _, row := range b.Rows {
			for _, cell := range row.Cells {
				texts = append(texts, Plain(cell))
			}
		}
		return texts
	case Figure:
		return []Text{Plain(b.Description())}
	case Formula:
		return []Text{Plain(b.Text)}
	case Signature:
		return []Text{Plain(b.PlaceAndDate), Plain(b.Signer)}
	}
	return nil
}
