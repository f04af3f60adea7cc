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

// tuneCollector collects seldom while memory is plentiful, and leaves a large run less than a quarter above what it
// holds alive, where Go would leave as much again. A fixed limit would stall a run that outgrows it.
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
	beyond := max(0, int64(live[0].Value.Uint64())-comfortable/8*7)
	debug.SetMemoryLimit(comfortable + beyond/4*5)
	runtime.AddCleanup(new([32]byte), followLiveHeap, struct{}{})
}
