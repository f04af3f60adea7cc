package main

import (
	"github.com/inconshreveable/mousetrap"
	"golang.org/x/sys/windows"
)

func startedByExplorer() bool { return mousetrap.StartedByExplorer() }

// displayLanguage is the language in which Windows speaks to the user, such as "de-DE".
func displayLanguage() string {
	names, err := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME)
	if err != nil || len(names) == 0 {
		return ""
	}
	return names[0]
}
