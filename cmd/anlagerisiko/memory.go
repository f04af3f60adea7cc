package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// comfortable is the memory that a run may fill before the collector works hard. With the program's own code, a
// run on 50,000 positions then stays below 200 MiB.
const comfortable = 156 << 20

// tuneCollector collects seldom while memory is plentiful, and leaves a large run a quarter above what it holds
// alive, where Go would leave as much again. A fixed limit would stall a run that outgrows it.
func tuneCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(300)
	followLiveHeap(struct{}{})
}

// followLiveHeap sets the limit, and has itself called again after the next collection.
func followLiveHeap(struct{}) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(memoryLimit(int64(live[0].Value.Uint64())))
	runtime.AddCleanup(new([32]byte), followLiveHeap, struct{}{})
}

// memoryLimit is comfortable as long as the live heap fits in, and then rises steeply to a quarter above it.
// The limit also counts the runtime's own memory, for which some room is added.
func memoryLimit(live int64) int64 {
	const fits, room = comfortable / 8 * 7, 40 << 20
	return max(comfortable, min(comfortable+3*(live-fits), live/4*5+room))
}
