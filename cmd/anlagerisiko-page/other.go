//go:build !js

package main

import "log"

func main() { log.Fatal("this program runs in a browser only; scripts/page.sh builds its page") }
