//go:build js && wasm

// Command anlagerisiko-page is the program inside anlagerisiko.html. A worker starts it once for each request, and
// gives it the object "host" of internal/app/page/shell/worker.js.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"syscall/js"

	"anlagerisiko/internal/app/page"
)

func main() {
	if err := run(host{js.Global().Get("host")}); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
}

func run(h host) error {
	var request page.Request
	if err := json.Unmarshal([]byte(h.Get("request").String()), &request); err != nil {
		return err
	}
	reply, err := page.Answer(context.Background(), request, h)
	if err != nil {
		return err
	}
	encoded, err := json.Marshal(reply)
	if err != nil {
		return err
	}
	contents := js.Global().Get("Array").New()
	for _, output := range reply.Outputs {
		content := js.Global().Get("Uint8Array").New(len(output.Data))
		js.CopyBytesToJS(content, output.Data)
		contents.Call("push", content)
	}
	h.Call("reply", string(encoded), contents)
	return nil
}

type host struct{ js.Value }

func (h host) Read(index int) ([]byte, bool) {
	content := h.Call("read", index)
	if content.IsNull() {
		return nil, false
	}
	data := make([]byte, content.Length())
	js.CopyBytesToGo(data, content)
	return data, true
}

func (h host) Progress(text string, share float64) { h.Call("progress", text, share) }
