// Package examples holds invented companies and model files. Its tests run the built program on them and on
// the commands of the manual, and its benchmarks time it.
package examples
