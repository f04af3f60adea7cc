package locale

import "strings"

// OfSystem is the language for messages: German if the system's is German, and else English. The first of LC_ALL,
// LC_MESSAGES and LANG that is set decides, and without them the display language, such as "de-AT", which only
// Windows has.
func OfSystem(getenv func(string) string, display string) Language {
	name := display
	for _, variable := range []string{"LANG", "LC_MESSAGES", "LC_ALL"} {
		if value := getenv(variable); value != "" {
			name = value
		}
	}
	if end := strings.IndexAny(name, "_-.@"); end >= 0 {
		name = name[:end]
	}
	if strings.EqualFold(name, "de") || strings.EqualFold(name, "german") {
		return German
	}
	return English
}
