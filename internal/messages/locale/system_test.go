package locale

import "testing"

// The order of the variables is that of POSIX.
func TestTheSystemsLanguage(t *testing.T) {
	for _, c := range []struct {
		all, messages, lang, display string
		want                         Language
	}{
		{want: English},
		{lang: "de_DE.UTF-8", want: German},
		{lang: "de", want: German},
		{lang: "de_AT@euro", want: German},
		{lang: "den_CA", want: English},
		{lang: "fr_FR", want: English},
		{messages: "en_GB", lang: "de_DE", want: English},
		{all: "de_CH", messages: "en_GB", want: German},
		{all: "C.UTF-8", lang: "de_DE", want: English},
		{display: "de-DE", want: German},
		{lang: "en_US", display: "de-DE", want: English},
	} {
		environment := map[string]string{"LC_ALL": c.all, "LC_MESSAGES": c.messages, "LANG": c.lang}
		if got := OfSystem(func(name string) string { return environment[name] }, c.display); got != c.want {
			t.Errorf("%+v gives %s", c, got)
		}
	}
}
