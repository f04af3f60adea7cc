//go:build !windows

package main

func startedByExplorer() bool { return false }

func displayLanguage() string { return "" }
