package inputs

import (
	"embed"
	"io/fs"
)

//go:embed models/*.toml
var starterModels embed.FS

// StarterModels holds alm.toml, shortfall.toml and var.toml, commented in German. They hold assumptions alone, and
// so run on the workbook of any company.
func StarterModels() fs.FS {
	models, err := fs.Sub(starterModels, "models")
	if err != nil {
		panic(err) // the name is valid
	}
	return models
}
