// Package inputs turns files into checked values: the workbook with its holdings files, the config, model files and
// earlier results. It knows cells and keys, and computes no stress.
//
// Each reader goes on after a problem and adds it to a log, so that one run shows all of them.
package inputs
