// Command guide writes the German guide as a PDF to standard output, for the release archives.
//
//	go run ./report/internal/guide docs/anleitung.md > Anleitung.pdf
package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"time"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/pdf"
	"anlagerisiko/report/internal/prose"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "error:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 1 {
		return errors.New("name one Markdown file")
	}
	markdown, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	data, err := render(string(markdown))
	if err == nil {
		_, err = os.Stdout.Write(data)
	}
	return err
}

// commands finds a fenced block. On paper it is a quotation with a line for each command.
var commands = regexp.MustCompile("(?ms)^```\\w*\n(.*?)^```")

// render takes the first heading for the title, and the others for the parts.
func render(markdown string) ([]byte, error) {
	quoted := commands.ReplaceAllStringFunc(markdown, func(block string) string {
		return regexp.MustCompile("(?m)^").ReplaceAllString("```\n"+commands.FindStringSubmatch(block)[1]+"```", "> ")
	})
	words, err := wording.Load(locale.German, nil)
	if err != nil {
		return nil, err
	}
	b := compose.New(words, "")
	front := doc.Document{Kicker: "anlagerisiko", Date: time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)}
	for _, block := range prose.FromMarkdown(quoted) {
		switch heading, is := block.(doc.Heading); {
		case !is:
			b.Add(block)
		case front.Title == "":
			front.Title, front.Header = heading.Text, [2]string{front.Kicker, heading.Text}
		default:
			b.Add(doc.Heading{Level: 1, Text: heading.Text})
		}
	}
	document, err := b.Finish(front)
	if err != nil {
		return nil, err
	}
	return pdf.Render(document, nil)
}
