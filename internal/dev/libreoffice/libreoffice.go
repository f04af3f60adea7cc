// Package libreoffice has LibreOffice recalculate workbooks and lay out Word files, for tests and benchmarks.
// The program never needs it.
package libreoffice

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Office is an installed LibreOffice with a profile of its own, so that it runs beside any other.
type Office struct{ program, profile string }

// Without a last version in its profile, LibreOffice spends seconds of each start on its first-run wizard.
// Recalculation mode 0 makes it trust no stored result.
const settings = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/Product"><prop oor:name="ooSetupLastVersion" oor:op="fuse"><value>` +
	`99.9</value></prop></item>
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>` +
	`0</value></prop></item>
</oor:items>
`

// Find skips the test under -short, and if LibreOffice is not installed.
// The profile is warm after the first conversion.
func Find(tb testing.TB) Office {
	tb.Helper()
	if testing.Short() {
		tb.Skip("-short leaves out LibreOffice")
	}
	program, err := exec.LookPath("soffice")
	if err != nil {
		tb.Skip("LibreOffice (soffice) is not installed")
	}
	profile := tb.TempDir()
	if err := os.Mkdir(filepath.Join(profile, "user"), 0o755); err != nil {
		tb.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(profile, "user", "registrymodifications.xcu"), []byte(settings),
		0o644); err != nil {
		tb.Fatal(err)
	}
	return Office{program, profile}
}

// Convert recalculates the files in one start, and saves each under its own name in the folder.
// The format is "pdf", "xlsx", or "csv" for the first sheet alone, which is the least that LibreOffice can be made to
// write.
func (o Office) Convert(format, folder string, files ...string) error {
	profile := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(o.profile), "/")}
	arguments := []string{"-env:UserInstallation=" + profile.String(), "--headless", "--norestore", "--convert-to",
		format, "--outdir", folder}
	output, err := exec.Command(o.program, append(arguments, files...)...).CombinedOutput()
	for _, file := range files {
		if err == nil { // it reports success even for a file that it could not read
			_, err = os.Stat(filepath.Join(folder,
				strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))+"."+format))
		}
	}
	if err != nil {
		return fmt.Errorf("soffice: %w\n%s", err, output)
	}
	return nil
}

// withoutResults drops each value that follows a formula's closing tag, or the empty tag of a shared formula.
func withoutResults(xml []byte) []byte {
	var out []byte
	for {
		before, after, found := bytes.Cut(xml, []byte("<v>"))
		out = append(out, before...)
		if !found {
			return out
		}
		if xml = after; bytes.HasSuffix(before, []byte("</f>")) || bytes.HasSuffix(before, []byte("/>")) {
			_, xml, _ = bytes.Cut(after, []byte("</v>"))
		} else {
			out = append(out, "<v>"...)
		}
	}
}

// StripResults gives the workbook without the results that are stored with its formulas.
func StripResults(workbook []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	stripped := zip.NewWriter(&out)
	for _, file := range archive.File {
		from, err := file.Open()
		if err != nil {
			return nil, err
		}
		content, err := io.ReadAll(from)
		if err != nil {
			return nil, err
		}
		to, err := stripped.Create(file.Name)
		if err != nil {
			return nil, err
		}
		if _, err := to.Write(withoutResults(content)); err != nil {
			return nil, err
		}
	}
	err = stripped.Close()
	return out.Bytes(), err
}

// Pages has Writer lay out Word files in one start, and gives the text of each one's pages as it stands on them.
// It skips the test without pdftotext.
func (o Office) Pages(tb testing.TB, files ...[]byte) [][]string {
	tb.Helper()
	pdftotext, err := exec.LookPath("pdftotext")
	if err != nil {
		tb.Skip("pdftotext is not installed")
	}
	folder := tb.TempDir()
	var names []string
	for i, file := range files {
		names = append(names, filepath.Join(folder, fmt.Sprint(i, ".docx")))
		if err := os.WriteFile(names[i], file, 0o644); err != nil {
			tb.Fatal(err)
		}
	}
	if err := o.Convert("pdf", folder, names...); err != nil {
		tb.Fatal(err)
	}
	var all [][]string
	for _, name := range names {
		text, err := exec.Command(pdftotext, "-layout", strings.TrimSuffix(name, "docx")+"pdf", "-").Output()
		if err != nil {
			tb.Fatal(err)
		}
		all = append(all, strings.Split(strings.TrimSuffix(string(text), "\f"), "\f"))
	}
	return all
}
