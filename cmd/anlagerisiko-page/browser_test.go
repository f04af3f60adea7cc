//go:build !js

package main

import (
	"context"
	"flag"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"anlagerisiko/internal/dev/testfiles"
)

var screenshots = flag.String("screenshots", "", "save pictures of each state of the page into this folder")

// built is the folder of the page and the program under test.
var built string

func TestMain(m *testing.M) {
	built = must(os.MkdirTemp("", "anlagerisiko-page"))
	status := m.Run()
	if err := os.RemoveAll(built); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	os.Exit(status)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// build makes both as the manual says.
var build = sync.OnceValue(func() error {
	for _, command := range [][]string{
		{"sh", "scripts/page.sh", filepath.Join(built, "anlagerisiko.html")},
		{"go", "build", "-o", built, "./cmd/anlagerisiko"},
	} {
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Dir = testfiles.Project(".")
		if output, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%v: %w\n%s", command, err, output)
		}
	}
	return nil
})

// tab is the page, opened from its file in a headless Chromium that can resolve no name.
type tab struct {
	testing.TB
	ctx       context.Context
	downloads string
	pictures  int
	close     func() // ends the browser before the test does

	mu       sync.Mutex
	requests []string
}

// prepare builds the page and the program, and gives the path of Chromium.
func prepare(tb testing.TB) string {
	tb.Helper()
	chromium, err := exec.LookPath("chromium")
	if err != nil || testing.Short() {
		tb.Skip("this needs chromium, and is left out with -short")
	}
	if err := build(); err != nil {
		tb.Fatal(err)
	}
	return chromium
}

func openPage(tb testing.TB) *tab {
	tb.Helper()
	return openFile(tb, filepath.Join(built, "anlagerisiko.html"))
}

func openFile(tb testing.TB, page string) *tab {
	tb.Helper()
	chromium := prepare(tb)
	ctx, stop := context.WithTimeout(context.Background(), 10*time.Minute)
	tb.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.DisableGPU, chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))...)
	tb.Cleanup(stop)
	t := &tab{TB: tb, downloads: tb.TempDir(), close: stop}
	t.ctx, stop = chromedp.NewContext(ctx)
	tb.Cleanup(stop)
	t.zoom(1)
	must(chromedp.CallBrowser(t.ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow,
			DownloadPath: t.downloads}))
	must(chromedp.Call(t.ctx, network.Enable, network.EnableParams{}))
	requests := chromedp.Events(t.ctx, network.RequestWillBeSent)
	go func() {
		for event, err := range requests {
			if err != nil {
				return
			}
			t.mu.Lock()
			t.requests = append(t.requests, event.Request.URL)
			t.mu.Unlock()
		}
	}()
	t.do(chromedp.Navigate((&url.URL{Scheme: "file", Path: page}).String()))
	t.until(`document.body?.dataset.ready`)
	return t
}

func (t *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(t.ctx, steps...); err != nil {
		t.Fatal(err)
	}
}

// value is that of a JavaScript expression, as text.
func (t *tab) value(expression string) string {
	t.Helper()
	text, err := chromedp.Run(t.ctx, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()",
		chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatal(expression, err)
	}
	return text
}

func (t *tab) until(condition string) {
	t.Helper()
	for t.value("Boolean("+condition+")") != "true" {
		time.Sleep(20 * time.Millisecond)
	}
}

// zoom gives the page what a small laptop leaves for it.
func (t *tab) zoom(factor int64) {
	t.Helper()
	t.do(chromedp.EmulateViewport(1366/factor, 680/factor, chromedp.EmulateScale(float64(factor))))
}

// in is the page in a subtest, which begins with an empty list. Starting the browser anew would take longer.
func (t *tab) in(sub *testing.T) *tab {
	outer := t.TB
	t.TB, t.pictures = sub, 0
	sub.Cleanup(func() { t.TB = outer })
	if t.value(`document.body.dataset.state`) != "start" {
		t.click("#restart")
	}
	t.until(`document.body.dataset.state == "start"`)
	return t
}

func (t *tab) text(id string) string {
	t.Helper()
	return strings.ReplaceAll(t.value(fmt.Sprintf("document.getElementById(%q).innerText", id)), "\u00a0", " ")
}

func (t *tab) holds(id string, words ...string) {
	t.Helper()
	text := t.text(id)
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("#%s lacks %q:\n%.3000s", id, word, text)
		}
	}
}

// reaches waits for the end of the work, and checks the state and the words that come first on the screen.
func (t *tab) reaches(state string, words ...string) {
	t.Helper()
	t.until(`document.body.dataset.busy != "true"`)
	if got := t.value(`document.body.dataset.state`); got != state {
		t.Fatalf("the state is %s, want %s:\n%.3000s\n%s", got, state, t.text("first"), t.text("list"))
	}
	t.holds("first", words...)
	t.picture(state)
}

// lists checks the names of all rows of the list.
func (t *tab) lists(names ...string) {
	t.Helper()
	got := t.value(`[...document.querySelectorAll(".files > li > strong")].map((name) => name.textContent).join("|")`)
	if want := strings.Join(names, "|"); got != want {
		t.Errorf("the list is %s, want %s", got, want)
	}
}

func (t *tab) picture(name string) {
	t.Helper()
	if *screenshots == "" {
		return
	}
	t.pictures++
	for _, factor := range []int64{2, 1} {
		t.zoom(factor)
		file := fmt.Sprintf("%s-%d-%s-%d00.png", path.Base(t.Name()), t.pictures, name, factor)
		picture := must(chromedp.Run(t.ctx, chromedp.CaptureScreenshot()))
		if err := os.WriteFile(filepath.Join(*screenshots, file), picture, 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// give chooses files through the button that starts with a label.
func (t *tab) give(label string, paths ...string) {
	t.Helper()
	t.press(label)
	t.do(chromedp.SetUploadFiles(chromedp.ID("further"), paths))
}

// press clicks the button whose label, or else whose text, starts with some words.
func (t *tab) press(label string) {
	t.Helper()
	t.value(fmt.Sprintf(`[...document.querySelectorAll("button")]
		.find((button) => (button.ariaLabel ?? button.textContent).startsWith(%q)).click()`, label))
}

func (t *tab) choose(paths ...string) {
	t.Helper()
	t.do(chromedp.SetUploadFiles(chromedp.ID("files"), paths))
}

// drop takes files and folders.
func (t *tab) drop(paths ...string) {
	t.Helper()
	before := t.value("lastContent")
	for _, kind := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter,
		input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		must(chromedp.Call(t.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{
			Type: kind, X: 600, Y: 100, Data: &input.DragData{Items: []*input.DragDataItem{}, Files: paths,
				DragOperationsMask: 1},
		}))
	}
	t.until("lastContent > " + before)
}

func (t *tab) click(selector string) {
	t.Helper()
	t.do(chromedp.Click(chromedp.CSS(selector)))
}

// save clicks a link, and gives the path of the file that the browser then writes.
func (t *tab) save(selector string) string {
	t.Helper()
	location := filepath.Join(t.downloads, t.value(fmt.Sprintf("document.querySelector(%q).download", selector)))
	t.click(selector)
	for t.ctx.Err() == nil {
		if info, err := os.Stat(location); err == nil && info.Size() > 0 {
			return location
		}
		time.Sleep(20 * time.Millisecond)
	}
	t.Fatalf("%s was not saved", location)
	return ""
}

// madeNoRequest allows the page's own file and data in memory.
func (t *tab) madeNoRequest() {
	t.Helper()
	t.mu.Lock()
	defer t.mu.Unlock()
	others := slices.DeleteFunc(slices.Clone(t.requests), func(address string) bool {
		return strings.HasPrefix(address, "blob:") || strings.HasPrefix(address, "data:")
	})
	if len(others) != 1 || !strings.HasSuffix(others[0], "/anlagerisiko.html") {
		t.Errorf("the page asked for %v", others)
	}
}

// program runs the command line, and fails on any exit status but 0.
func program(tb testing.TB, args ...string) string {
	tb.Helper()
	output, err := exec.Command(filepath.Join(built, "anlagerisiko"),
		append(args, "--messages", "en")...).CombinedOutput()
	if err != nil {
		tb.Fatalf("%v: %v\n%s", args, err, output)
	}
	return string(output)
}
