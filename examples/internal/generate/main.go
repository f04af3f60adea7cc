// Generate writes the example workbooks anew. Run it from the top of the repository:
//
//	go run ./examples/internal/generate
//	go run ./examples/internal/generate -positions 50000 -out large.xlsx
package main

import (
	"errors"
	"flag"
	"log"
	"os"
	"path/filepath"

	"anlagerisiko/examples/internal/invented"
)

func main() {
	positions := flag.Int("positions", 0, "write one workbook with this many positions, in place of the examples")
	out := flag.String("out", "large.xlsx", "the name of that workbook")
	flag.Parse()
	log.SetFlags(0)
	if err := run(*positions, *out); err != nil {
		log.Fatal(err)
	}
}

func run(positions int, out string) error {
	if positions != 0 {
		data, err := invented.Large(positions)
		if err != nil {
			return err
		}
		return os.WriteFile(out, data, 0o666)
	}
	files, err := invented.Files()
	if err != nil {
		return err
	}
	for name, data := range files {
		name = filepath.Join("examples", name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, data, 0o666)); err != nil {
			return err
		}
	}
	return nil
}
