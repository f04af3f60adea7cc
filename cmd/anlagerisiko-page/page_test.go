//go:build !js

package main

import (
	"archive/zip"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/testfiles"
)

func unpacked(tb testing.TB, archive string) string {
	tb.Helper()
	dir := filepath.Join(tb.TempDir(), "Bericht")
	opened := must(zip.OpenReader(archive))
	if err := os.CopyFS(dir, opened); err != nil {
		tb.Fatal(err)
	}
	if err := opened.Close(); err != nil {
		tb.Fatal(err)
	}
	return dir
}

// The expected surplus is that of master-fund.expected.json, which a separate implementation gave.
func TestAGoodRunVerifiesOnTheCommandLine(t *testing.T) {
	p := openPage(t)
	p.reaches("start", "Ziehen Sie Ihre Dateien hierher", "speichert nichts")
	p.choose(testfiles.Case("method-2/master-fund.xlsx"))
	p.reaches("problems", "Es fehlt noch eine Datei", "master-fund.csv")
	p.choose(testfiles.Case("method-2/master-fund.csv"))
	p.reaches("report", "177,8 Mio. EUR", "Bericht für Word")
	if got := p.value(`Promise.all([...document.images].map((image) => image.decode())).then((all) => all.length > 0)`); got != "true" {
		t.Error("the report shows no chart")
	}
	archive := p.save("#download")
	folder := unpacked(t, archive)
	if said := program(t, "verify", folder); strings.Contains(strings.ToLower(said), "not confirmed") {
		t.Error(said)
	}
	for _, name := range []string{"bericht.pdf", "bericht.docx"} {
		if offered := p.save(fmt.Sprintf(`a[download="%s"]`,
			name)); string(must(os.ReadFile(offered))) != string(must(os.ReadFile(filepath.Join(folder, name)))) {
			t.Errorf("%s is not the one in the archive", name)
		}
	}

	p.choose(archive)
	p.reaches("verified", "Der Bericht ist bestätigt")
	if err := os.WriteFile(filepath.Join(folder, "bericht.md"), []byte("Alles gut."), 0o666); err != nil {
		t.Fatal(err)
	}
	p.drop(folder)
	p.reaches("differs", "bericht.md")
	p.madeNoRequest()
}

// The expected cell and value are those in refused/expected.json.
func TestABadWorkbookListsItsProblems(t *testing.T) {
	p := openPage(t)
	p.drop(testfiles.Case("refused/not-a-number.xlsx"))
	p.reaches("problems", "Ein Fehler verhindert", "Kapitalanlagen!", "12,3,4")
	if p.value(`document.getElementById("download")`) != "null" {
		t.Error("a refused workbook offers a result")
	}
	p.value(`(language.value = "en", language.dispatchEvent(new Event("change", {bubbles: true})))`)
	p.reaches("problems", "One error prevents", "is not a number")
}

// The expected text is the user's own.
func TestMarkupInANameStaysText(t *testing.T) {
	const name = `<img src=x onerror="document.title='run'"><b>A</b> & </script>`
	book := must(excelize.OpenFile(testfiles.Case("stress/by-hand.xlsx")))
	location := filepath.Join(t.TempDir(), "<i>bilanz.xlsx")
	saveWith := func(sheet, cell string) {
		if err := book.SetCellStr(sheet, cell, name); err != nil {
			t.Fatal(err)
		}
		if err := book.SaveAs(location); err != nil {
			t.Fatal(err)
		}
	}
	p := openPage(t)
	for _, c := range []struct{ sheet, cell, state string }{{"Stammdaten", "B2", "report"},
		{"Kapitalanlagen", "B2", "problems"}} {
		saveWith(c.sheet, c.cell)
		p.choose(location)
		p.reaches(c.state, name, "<i>bilanz.xlsx")
		if got := p.value(`document.title + document.querySelectorAll("main b, main i, main script, img[onerror]").length`); got != "anlagerisiko0" {
			t.Errorf("the name became markup: %s", got)
		}
	}
	p.madeNoRequest()
}

// The order of the keys is that of the page: language, files, folder, example.
func TestTheExampleRunsByKeyboardAndCanBeStopped(t *testing.T) {
	p := openPage(t)
	p.do(chromedp.KeyEvent(strings.Repeat(kb.Tab, 4) + kb.Enter))
	p.picture("working")
	p.do(chromedp.KeyEvent(kb.Enter)) // the button to stop has the focus
	p.reaches("stopped", "abgebrochen")
	p.do(chromedp.KeyEvent(kb.Tab + kb.Enter))
	p.reaches("report", "Stresstest")
	program(t, "verify", unpacked(t, p.save("#download")))
}

// The expected dates are those of the two stored runs.
func TestRunsMakeATrendAndExportsAWorkbook(t *testing.T) {
	p := openPage(t)
	p.drop(testfiles.Project("testdata/runs/1.0.0-funds-de"), testfiles.Project("testdata/runs/1.0.0-quarter-en"))
	p.reaches("trend", "31.12.2025", "30.06.2026")
	p.click("#restart")
	p.click("#template")
	p.reaches("started", "Vorlage")
	p.click("#restart")
	p.choose(testfiles.Case("exports/accounts-and-risk/bestand_2025-12-31.csv"),
		testfiles.Case("exports/accounts-and-risk/risiko.xlsx"))
	p.reaches("started", "Aus Ihren Exporten")
	if rows := fmt.Sprint(must(must(excelize.OpenFile(p.save("#workbook"))).GetRows("Quellen"))); !strings.Contains(rows, "risiko.xlsx") {
		t.Errorf("the sheet Quellen holds %s", rows)
	}
}

// The listener is the test's own. A page without the policy would reach it.
func TestThePolicyForbidsConnections(t *testing.T) {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	defer func() { _ = listener.Close() }()
	p := openPage(t)
	attempt := fmt.Sprintf(`fetch("http://%s/", {mode: "no-cors", signal: AbortSignal.timeout(3000)}).catch((error) => error.name)`, listener.Addr())
	inWorker := fmt.Sprintf("new Promise((done) => { new Worker(URL.createObjectURL(new Blob([%q]))).onmessage = "+
		"({data}) => done(data) })", attempt+".then(postMessage)")
	if got := p.value(attempt) + " " + p.value(inWorker); got != "TypeError TypeError" {
		t.Errorf("the attempts gave %s", got)
	}
	if err := listener.(*net.TCPListener).SetDeadline(time.Now().Add(100 * time.Millisecond)); err != nil {
		t.Fatal(err)
	}
	if _, err := listener.Accept(); err == nil {
		t.Error("the page has connected")
	}
}

// BenchmarkAgainstTheProgram runs the report on 5,000 positions in the page and in the program, in turn.
func BenchmarkAgainstTheProgram(b *testing.B) {
	book := filepath.Join(b.TempDir(), "bilanz.xlsx")
	generate := exec.Command("go", "run", "./examples/internal/generate", "-positions", "5000", "-out", book)
	generate.Dir = testfiles.Project(".")
	must(generate.Output())
	p := openPage(b)
	ready := p.value("performance.now() / 1000")
	var page, native time.Duration
	for b.Loop() {
		start := time.Now()
		p.choose(book)
		p.reaches("report")
		page, start = page+time.Since(start), time.Now()
		program(b, "report", book, "--out", b.TempDir())
		native += time.Since(start)
	}
	b.Logf("the page was ready after %.4s s", ready)
	b.ReportMetric(page.Seconds()/float64(b.N), "s/page")
	b.ReportMetric(native.Seconds()/float64(b.N), "s/program")
}
