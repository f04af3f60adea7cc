package main

import "github.com/spf13/cobra"

// commands lists the commands; each has a file of its own.
func commands() []*cobra.Command {
	return []*cobra.Command{}
}
