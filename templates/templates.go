// Package templates embeds the wording of the documents, by language, and the built-in parameter sets.
package templates

import "embed"

// Files holds de/*.toml, en/*.toml and parameters/*.toml.
//
//go:embed */*.toml
var Files embed.FS
