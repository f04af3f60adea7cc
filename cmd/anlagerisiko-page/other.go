//go:build !js

// Command anlagerisiko-page runs in a browser. On other systems it only says so.
package main

import "log"

func main() { log.Fatal("this program runs in a browser only; scripts/page.sh builds its page") }
