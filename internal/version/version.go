// Package version names the release.
package version

// Number is the release of the program. It is part of every report, and verify compares the text of a
// report only within one release, so any change to a report's wording or figures needs a new number.
const Number = "3.0.0"
