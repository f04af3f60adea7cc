// Package outdir writes a set of files into a folder, all or nothing.
package outdir

// File is an output, held in memory until all outputs are ready.
type File struct {
	Name string // relative to the folder, with forward slashes
	Data []byte
}
