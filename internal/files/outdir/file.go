// Package outdir writes a set of files into a folder, all or nothing.
//
// Each job lists its files in a manifest, and replaces or removes no others. All is written and synced aside
// before anything is replaced. What a kill can leave depends on the folder:
//
//   - A new folder is built under a hidden name and then renamed, so it is absent or whole.
//   - In an existing one, files are swapped by renames that a journal lists beforehand. A failure undoes them at
//     once; after a kill, the next Write or Recover does. No rename overwrites, so no byte is lost meanwhile.
//   - If that folder holds nothing but the job's files, and the system can exchange two folders in one step
//     (Linux, macOS), a stand-in takes its place during the renames, so that it is whole at every moment.
package outdir

// File is an output, held in memory until all outputs are ready.
type File struct {
	Name string // relative to the folder, with forward slashes
	Data []byte
}

// The names that exist only while a run writes, or after it was killed. The next run removes them.
const (
	hiddenPrefix = ".anlagerisiko-"
	lockName     = hiddenPrefix + "lock"
	workName     = hiddenPrefix + "work"
	journalName  = workName + "/journal.json"
)
