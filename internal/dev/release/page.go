package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"text/template"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/version"
	"anlagerisiko/internal/workbook/bookfile"
)

const (
	largestPage = 16_000_000 // bytes
	shellFolder = "internal/app/page/shell"
	pageExample = "exporte" // the company that the page runs with one click
)

// pageParts fill page.html. Each is ready for its place there.
type pageParts struct {
	Policy, Style, Script, Worker string
	Program, Example, Template    string // in base64
	Phrases                       string // JSON
	NoScript, Version, Licences   string
}

func writePage(root, location string) error {
	data, err := page(root)
	if err != nil {
		return err
	}
	return os.WriteFile(location, data, 0o666)
}

// page builds the one file that holds the program as WebAssembly, its script, its wording, an example and the
// empty workbook.
func page(root string) ([]byte, error) {
	p := pageParts{Version: version.Number}
	if err := errors.Join(p.addProgram(root), p.addShell(root), p.addPhrases(), p.addExample(root),
		p.addTemplate(), p.addLicences(root)); err != nil {
		return nil, err
	}
	layout, err := template.ParseFiles(filepath.Join(root, shellFolder, "page.html"))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if err := layout.Execute(&out, p); err != nil {
		return nil, err
	}
	if out.Len() > largestPage {
		return nil, fmt.Errorf("the page has %d bytes, and may have %d", out.Len(), largestPage)
	}
	return out.Bytes(), nil
}

func (p *pageParts) addProgram(root string) error {
	program, err := browser.build(root)
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.DefaultCompression) // the level is valid
	_, err = w.Write(program.data)
	err = errors.Join(err, w.Close())
	p.Program = base64.StdEncoding.EncodeToString(packed.Bytes())
	return err
}

func (p *pageParts) addShell(root string) error {
	goRoot, err := browser.goCommand(root, "env", "GOROOT")
	read := func(path ...string) string {
		data, readErr := os.ReadFile(filepath.Join(path...))
		err = errors.Join(err, readErr)
		return string(data)
	}
	p.Style, p.Script = read(root, shellFolder, "page.css"), read(root, shellFolder, "page.js")
	p.Worker = read(strings.TrimSpace(goRoot), "lib/wasm/wasm_exec.js") + read(root, shellFolder, "worker.js")
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	}
	// The worker inherits this policy. It allows no address but those of data in memory.
	p.Policy = "default-src 'none'; connect-src 'none'; form-action 'none'; base-uri 'none'; img-src blob: data:; " +
		"worker-src blob:; " +
		"script-src " + hash(p.Script) + " 'wasm-unsafe-eval'; style-src " + hash(p.Style)
	return err
}

// addPhrases takes the words that the page shows without the program.
func (p *pageParts) addPhrases() error {
	phrases := map[locale.Language]map[string]string{}
	for _, language := range locale.Languages {
		builtin, err := wording.Builtin(language)
		if err != nil {
			return err
		}
		phrases[language] = map[string]string{}
		for key, phrase := range builtin {
			if name, ours := strings.CutPrefix(string(key), "shell."); ours {
				phrases[language][name] = strings.ReplaceAll(phrase, "~", "\u00a0")
			}
		}
	}
	encoded, err := json.Marshal(phrases) // escapes "<", so that no phrase can end its element
	p.Phrases, p.NoScript = string(encoded), html.EscapeString(phrases[locale.German]["no_script"])
	return err
}

func (p *pageParts) addExample(root string) error {
	folder := os.DirFS(filepath.Join(root, "examples", pageExample))
	listed, err := fs.ReadDir(folder, ".")
	if err != nil {
		return err
	}
	var entries []entry
	for _, file := range listed {
		if file.IsDir() {
			continue
		}
		data, err := fs.ReadFile(folder, file.Name())
		if err != nil {
			return err
		}
		entries = append(entries, entry{name: file.Name(), data: data})
	}
	packed, err := zipArchive("", entries)
	p.Example = base64.StdEncoding.EncodeToString(packed)
	return err
}

func (p *pageParts) addTemplate() error {
	workbook, err := bookfile.Blank()
	p.Template = base64.StdEncoding.EncodeToString(workbook)
	return err
}

// addLicences is needed because the page is passed on without its archive.
func (p *pageParts) addLicences(root string) error {
	licences, err := browser.licences(root)
	for _, licence := range licences {
		p.Licences += html.EscapeString(fmt.Sprintf("\n== %s ==\n\n%s", strings.TrimPrefix(licence.name, "licences/"),
			licence.data))
	}
	return err
}
