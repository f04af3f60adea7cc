// Package ooxml takes Word and Excel files apart for tests, and checks them against the standard.
package ooxml

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

// Parts are the files of an archive, by name.
type Parts map[string]string

// Unpack reads an archive.
func Unpack(tb testing.TB, file []byte) Parts {
	tb.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		tb.Fatal(err)
	}
	parts := Parts{}
	for _, f := range archive.File {
		data, err := fs.ReadFile(archive, f.Name)
		if _, twice := parts[f.Name]; twice || err != nil {
			tb.Fatalf("%s is there twice, or unreadable: %v", f.Name, err)
		}
		parts[f.Name] = string(data)
	}
	return parts
}

// Pack writes an archive.
func (p Parts) Pack(tb testing.TB) []byte {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		entry, err := archive.Create(name)
		if err == nil {
			_, err = entry.Write([]byte(p[name]))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

var (
	target    = regexp.MustCompile(`Target="([^"]*)"`)
	reference = regexp.MustCompile(`\br:\w+="([^"]+)"`)
)

// CheckLinks demands that every reference has its relationship, and every relationship its part.
func (p Parts) CheckLinks(tb testing.TB) {
	tb.Helper()
	for name, content := range p {
		folder, base := path.Split(name)
		for _, match := range target.FindAllStringSubmatch(content, -1) {
			if _, ok := p[path.Join(folder, "..", match[1])]; !ok {
				tb.Errorf("%s leads to %s, which is not in the file", name, match[1])
			}
		}
		for _, match := range reference.FindAllStringSubmatch(content, -1) {
			if !strings.Contains(p[folder+"_rels/"+base+".rels"], `Id="`+match[1]+`"`) {
				tb.Errorf("%s refers to %s, which is no relationship", name, match[1])
			}
		}
	}
}

// Validate checks each part of each archive against its schema from ECMA-376, or where there is none that it is
// well formed. It skips the test without xmllint or the schemas.
func Validate(tb testing.TB, archives map[string]Parts) {
	tb.Helper()
	schemas := testfiles.Shared(tb, "data/ooxml")
	program, err := exec.LookPath("xmllint")
	if err != nil {
		tb.Skip("xmllint is not installed")
	}
	folder, bySchema := tb.TempDir(), map[string][]string{}
	for archive, parts := range archives {
		for name, content := range parts {
			if !slices.Contains([]string{".xml", ".rels", ".svg"}, path.Ext(name)) {
				continue
			}
			file := filepath.Join(folder, strings.ReplaceAll(archive+"/"+name, "/", "-"))
			if err := os.WriteFile(file, []byte(content), 0o644); err != nil {
				tb.Fatal(err)
			}
			bySchema[schemaOf(name)] = append(bySchema[schemaOf(name)], file)
		}
	}
	for schema, arguments := range bySchema {
		if schema != "" {
			arguments = append([]string{"--schema", filepath.Join(schemas, schema)}, arguments...)
		}
		if output, err := exec.Command(program,
			append([]string{"--noout", "--nonet"}, arguments...)...).CombinedOutput(); err != nil {
			tb.Errorf("xmllint: %v\n%.4000s", err, regexp.MustCompile(`(?m)^.* validates\n`).ReplaceAll(output, nil))
		}
	}
}

func schemaOf(name string) string {
	switch {
	case name == "[Content_Types].xml":
		return "opc-contentTypes.xsd"
	case path.Ext(name) == ".rels":
		return "opc-relationships.xsd"
	case path.Dir(name) == "word/theme":
		return "dml-main.xsd"
	case path.Dir(name) == "word":
		return "word.xsd"
	case strings.HasPrefix(name, "xl/"):
		return "sml.xsd"
	}
	return ""
}
