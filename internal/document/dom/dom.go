// Package dom is a piece of a web page as data. The page builds it element by element and parses no HTML, so a
// user's text cannot become markup.
package dom

// Tag names an HTML element.
type Tag string

// Attribute names an attribute of an element.
type Attribute string

// The attributes that the page's script acts on.
const (
	File  Attribute = "data-file"  // a link or an image: the name of the output that it stands for
	Event Attribute = "data-event" // a button: what it does to the list of files, as JSON
	Pick  Attribute = "data-pick"  // a button that asks for files: the role that they are to have, if any
)

// Node is an element, or text if it has no tag.
type Node struct {
	Tag        Tag                  `json:"tag,omitempty"`
	Attributes map[Attribute]string `json:"attributes,omitempty"`
	Text       string               `json:"text,omitempty"` // before the children
	Children   []Node               `json:"children,omitempty"`
}

// New is an element with children.
func New(tag Tag, children ...Node) Node { return Node{Tag: tag, Children: children} }

// Text is an element that holds only text.
func Text(tag Tag, text string) Node { return Node{Tag: tag, Text: text} }

// With is the element with a further attribute.
func (n Node) With(name Attribute, value string) Node {
	attributes := map[Attribute]string{name: value}
	for other, value := range n.Attributes {
		if other != name {
			attributes[other] = value
		}
	}
	n.Attributes = attributes
	return n
}

// Class is the element with a class, unless that is empty.
func (n Node) Class(class string) Node {
	if class == "" {
		return n
	}
	return n.With("class", class)
}

// Add appends children.
func (n *Node) Add(children ...Node) { n.Children = append(n.Children, children...) }
