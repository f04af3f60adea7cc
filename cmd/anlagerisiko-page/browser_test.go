//go:build !js

package main

import (
	"context"
	"flag"
	"fmt"
	"net/url"
	"os"
	"os/exec"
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

var screenshots = flag.String("screenshots", "", "save a picture of each state of the page into this folder")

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

	mu       sync.Mutex
	requests []string
}

func openPage(tb testing.TB) *tab {
	tb.Helper()
	chromium, err := exec.LookPath("chromium")
	if err != nil || testing.Short() {
		tb.Skip("this needs chromium, and is left out with -short")
	}
	if err := build(); err != nil {
		tb.Fatal(err)
	}
	ctx, stop := context.WithTimeout(context.Background(), 10*time.Minute)
	tb.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.DisableGPU, chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))...)
	tb.Cleanup(stop)
	t := &tab{TB: tb, downloads: tb.TempDir()}
	t.ctx, stop = chromedp.NewContext(ctx)
	tb.Cleanup(stop)
	t.do(chromedp.EmulateViewport(1366, 680)) // what a small laptop leaves for the page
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
	t.do(chromedp.Navigate((&url.URL{Scheme: "file", Path: filepath.Join(built, "anlagerisiko.html")}).String()))
	t.until(`document.body.dataset.ready`)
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

// reaches waits for the end of the work, and checks the state and the words that the page then shows.
func (t *tab) reaches(state string, words ...string) {
	t.Helper()
	t.until(`document.body.dataset.state != "working"`)
	text := strings.ReplaceAll(t.value(`document.body.innerText`), "\u00a0", " ")
	if got := t.value(`document.body.dataset.state`); got != state {
		t.Fatalf("the state is %s, want %s:\n%.3000s", got, state, text)
	}
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("the page lacks %q:\n%.3000s", word, text)
		}
	}
	t.picture(state)
}

func (t *tab) picture(name string) {
	t.Helper()
	if *screenshots == "" {
		return
	}
	picture := must(chromedp.Run(t.ctx, chromedp.CaptureScreenshot()))
	if err := os.WriteFile(filepath.Join(*screenshots, t.Name()+"-"+name+".png"), picture, 0o666); err != nil {
		t.Fatal(err)
	}
}

func (t *tab) choose(paths ...string) {
	t.Helper()
	t.do(chromedp.SetUploadFiles(chromedp.ID("files"), paths))
}

// drop takes files and folders.
func (t *tab) drop(paths ...string) {
	t.Helper()
	before := t.value("turn")
	for _, kind := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter,
		input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		must(chromedp.Call(t.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{
			Type: kind, X: 600, Y: 100, Data: &input.DragData{Items: []*input.DragDataItem{}, Files: paths,
				DragOperationsMask: 1},
		}))
	}
	t.until("turn > " + before)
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
