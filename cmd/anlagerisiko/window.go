package main

import (
	"bufio"
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
)

// runInOwnWindow serves a start from the Explorer of Windows: a double click, files dropped on the program, or a
// shortcut with a command. The window would close at the end, so it waits for the user.
func (c *console) runInOwnWindow(ctx context.Context, args []string) int {
	status := statusDone
	if len(args) > 0 && !filepath.IsAbs(args[0]) { // the Explorer names dropped files by their whole path
		status = c.execute(ctx, args)
	} else if command := c.commandFor(args); command != nil {
		status = c.execute(ctx, command)
	} else {
		if len(args) > 0 {
			c.fail(diag.New("drop_unclear"))
			status = statusUsage
		}
		c.print(diag.Say("terminal.window_help"))
	}
	c.tell(diag.Say("terminal.window_wait"))
	entered := make(chan struct{})
	go func() {
		_, _ = bufio.NewReader(c.stdin).ReadString('\n') // the end of the input will do as well
		close(entered)
	}()
	select {
	case <-entered:
	case <-ctx.Done():
	}
	return status
}

// commandFor gives the command line that dropped files stand for, and says what it will use. It is nil if they
// stand for none. The output goes beside the files, since the current folder is one of the system's choosing.
func (c *console) commandFor(dropped []string) []string {
	var books, configs, runs []string
	for _, location := range dropped {
		info, err := os.Stat(location)
		switch {
		case isWorkbook(location):
			books = append(books, location)
		case hasExtension(location, ".toml"):
			configs = append(configs, location)
		case err == nil && info.IsDir(), filepath.Base(location) == record.FileName, hasExtension(location, ".zip"):
			runs = append(runs, location)
		default:
			return nil
		}
	}
	switch {
	case len(books) == 1 && len(configs) <= 1 && len(runs) <= 1:
		c.home = filepath.Dir(books[0])
		return c.reportFor(books[0], cmp.Or(append(configs, configBeside(books[0]))...), cmp.Or(runs...))
	case len(books) > 0 || len(configs) > 0 || len(runs) == 0:
		return nil
	case len(runs) == 1:
		return []string{"verify", runs[0]}
	}
	c.home = filepath.Dir(runs[0])
	return slices.Concat([]string{"trend"}, runs)
}

// reportFor takes a config that lies beside the workbook, since a user who drops a file has no flag to name it with.
func (c *console) reportFor(book, config, previous string) []string {
	command := []string{"report", book}
	c.tell(diag.Say("terminal.drop_book", diag.Text("file", book)))
	if config == "" {
		c.tell(diag.Say("terminal.drop_no_config"))
	} else {
		c.tell(diag.Say("terminal.drop_config", diag.Text("file", config)))
		command = append(command, "--config", config)
	}
	if previous == "" {
		c.tell(diag.Say("terminal.drop_no_previous"))
	} else {
		c.tell(diag.Say("terminal.drop_previous", diag.Text("file", previous)))
		command = append(command, "--previous", previous)
	}
	return command
}
