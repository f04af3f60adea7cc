//go:build !js

package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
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
	p.reaches("start")
	p.choose(testfiles.Case("method-2/master-fund.xlsx"), put(t.TempDir(), "config.toml", "method = 2"))
	p.reaches("problems", "Eine fehlende Datei hinzufügen", "master-fund.csv")
	p.give("Datei hinzufügen", testfiles.Case("method-2/master-fund.csv"))
	p.reaches("report", "177,8 Mio. EUR")
	if p.value(`Promise.all([...document.images].map((image) => image.decode())).then((all) => all.length)`) == "0" {
		t.Error("the report shows no chart")
	}
	folder := unpacked(t, p.save("#download"))
	if said := program(t, "verify", folder); strings.Contains(strings.ToLower(said), "not confirmed") {
		t.Error(said)
	}
	for _, name := range []string{"bericht.pdf", "bericht.docx"} {
		offered := p.save(fmt.Sprintf(`a[download="%s"]`, name))
		if !bytes.Equal(must(os.ReadFile(offered)), must(os.ReadFile(filepath.Join(folder, name)))) {
			t.Errorf("%s is not the one in the archive", name)
		}
	}
	if sheets := must(excelize.OpenFile(p.save("#drop .template"))).GetSheetList(); !slices.Contains(sheets, "Bilanz") {
		t.Errorf("the template has the sheets %v", sheets)
	}
	p.madeNoRequest()
}

// The expected text is the user's own.
func TestMarkupInANameStaysText(t *testing.T) {
	const name = `<img src=x onerror="document.title='run'"><b>A</b> & </script>`
	p := openPage(t)
	for state, cells := range map[string][]string{"report": nil, "problems": {"Kapitalanlagen!B2", name}} {
		book := must(os.ReadFile(workbook(t.TempDir(), name, "31.12.2010", cells...)))
		p.choose(put(t.TempDir(), "<i>bilanz.xlsx", string(book)))
		p.reaches(state, name)
		p.lists("<i>bilanz.xlsx")
		const markup = `document.querySelectorAll("main b, main i, main script, img[onerror]").length`
		if got := p.value("document.title + " + markup); got != "anlagerisiko0" {
			t.Errorf("the name became markup: %s", got)
		}
		if offers := p.value(`document.getElementById("download")`) != "null"; offers != (state == "report") {
			t.Errorf("in the state %s, a result is offered: %v", state, offers)
		}
	}
	p.madeNoRequest()
}

// The order of the keys is that of the page: two languages, files, folder, example.
func TestTheKeyboardStartsAndStopsOnlyWhatItMeansTo(t *testing.T) {
	p := openPage(t)
	p.do(chromedp.KeyEvent(strings.Repeat(kb.Tab, 5) + kb.Enter))
	if focus := p.value(`document.body.dataset.busy + " " + document.activeElement.id`); focus != "true first" {
		t.Errorf("busy and focus are %s", focus)
	}
	p.do(chromedp.KeyEvent(kb.Enter)) // a second press must not cancel
	p.picture("working")
	p.reaches("report", "Stresstest")
	controls := p.value(`[...document.querySelectorAll("select, input:not([type=file])")].length`)
	p.do(chromedp.Focus(chromedp.CSS("#languages button")), chromedp.KeyEvent(kb.ArrowDown+kb.ArrowRight))
	if busy := p.value(`document.body.dataset.busy`); busy != "false" || controls != "0" {
		t.Errorf("after an arrow key busy is %s, and %s controls react to one", busy, controls)
	}
}

// The listener is the test's own. A page without the policy would reach it.
func TestThePolicyForbidsConnections(t *testing.T) {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	defer func() { _ = listener.Close() }()
	p := openPage(t)
	attempt := fmt.Sprintf(`fetch("http://%s/", {mode: "no-cors", signal: AbortSignal.timeout(3000)})`+
		`.catch((error) => error.name)`, listener.Addr())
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

var otherPage = flag.String("page", "", "time this page in BenchmarkVerdict, such as that of an earlier release")

// timing notes when the page first shows a verdict, and when it offers the documents, in seconds after a file is
// chosen.
const timing = `{
	let start;
	globalThis.times = { ready: performance.now() / 1000 };
	addEventListener("change", () => (start = performance.now()), true);
	new MutationObserver(() => {
		const seconds = (performance.now() - start) / 1000;
		if (document.querySelector("#verdict, article .callout")) times.verdict ??= seconds;
		if (document.getElementById("download")) times.documents ??= seconds;
	}).observe(document.body, { childList: true, subtree: true });
}`

// BenchmarkVerdict times the first report on 5,000 positions in a page that has just been opened.
func BenchmarkVerdict(b *testing.B) {
	book := filepath.Join(b.TempDir(), "bilanz.xlsx")
	generate := exec.Command("go", "run", "./examples/internal/generate", "-positions", "5000", "-out", book)
	generate.Dir = testfiles.Project(".")
	must(generate.Output())
	sums := map[string]float64{}
	for b.Loop() {
		p := openFile(b, cmp.Or(*otherPage, filepath.Join(built, "anlagerisiko.html")))
		p.value("(() => " + timing + ")()")
		p.choose(book)
		p.until(`times.documents`)
		for _, name := range []string{"ready", "verdict", "documents"} {
			sums[name] += must(strconv.ParseFloat(p.value("times."+name), 64))
		}
		p.close()
	}
	for name, sum := range sums {
		b.ReportMetric(sum/float64(b.N), "s/"+name)
	}
}
