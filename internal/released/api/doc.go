// Package api has no code. Its lists name the Go API that each release added, and its test holds the module to them.
// A release's list is never edited.
package api
