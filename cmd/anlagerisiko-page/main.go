//go:build js && wasm

// Command anlagerisiko-page is the program inside anlagerisiko.html. A worker starts it, and gives it the object
// "host" of internal/app/page/shell/worker.js.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"runtime/debug"
	"syscall/js"

	"anlagerisiko/internal/app/page"
)

func main() {
	// In a browser, garbage is collected on the only thread, so it pays to do that rarely while there is room.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(2 << 30)

	h := host{js.Global().Get("host")}
	if rehearsal := h.Get("rehearsal"); rehearsal.Truthy() {
		if err := page.Rehearse(context.Background(), bytesOf(rehearsal)); err != nil {
			fmt.Fprintln(os.Stderr, err) // the user's own files may work nevertheless
		}
	}
	requests := make(chan string, 1)
	h.Call("ready", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- args[0].String()
		return nil
	}))
	for request := range requests {
		if err := h.serve(request); err != nil {
			fmt.Fprintln(os.Stderr, err)
			return
		}
	}
}

type host struct{ js.Value }

func (h host) serve(encoded string) error {
	var request page.Request
	if err := json.Unmarshal([]byte(encoded), &request); err != nil {
		return err
	}
	return page.Serve(context.Background(), request, h)
}

func (h host) Read(content int) []byte { return bytesOf(h.Call("read", content)) }

func bytesOf(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func (h host) Progress(text string, share float64) { h.Call("progress", text, share) }

func (h host) Show(reply page.Reply) error {
	encoded, err := json.Marshal(reply)
	if err != nil {
		return err
	}
	outputs := js.Global().Get("Array").New()
	for _, output := range reply.Outputs {
		data := js.Global().Get("Uint8Array").New(len(output.Data))
		js.CopyBytesToJS(data, output.Data)
		outputs.Call("push", data)
	}
	h.Call("show", string(encoded), outputs)
	return nil
}
