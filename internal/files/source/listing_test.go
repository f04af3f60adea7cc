package source

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"testing"
)

// The expected matches are those of path.Match, which knows the same star.
func TestAListingFindsWhatTryingEachNameWould(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func(letters string) string {
		text := make([]byte, 1+random.IntN(6))
		for i := range text {
			text[i] = letters[random.IntN(len(letters))]
		}
		return string(text)
	}
	entries := make([]entry, 200)
	for i := range entries {
		entries[i] = entry{location: fmt.Sprint(i), name: word("abc")}
	}
	l := newListing(entries)
	for range 500 {
		pattern := word("abc*")
		want := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool {
			matches, _ := path.Match(pattern, e.name)
			return !matches
		})
		if got := l.fitting(pattern); !slices.Equal(got, want) {
			t.Fatalf("%s gives %v, want %v", pattern, got, want)
		}
	}
}

// Each file holds its own name. macOS writes ä as a and U+0308.
func TestADecomposedNameIsFound(t *testing.T) {
	const stored = "m/Ma\u0308rz/Besta\u0308nde.csv"
	for location, set := range both(t, "m/bilanz.xlsx", stored) {
		book := open(t, set, location)
		for _, ref := range []string{"März/Bestände.csv", "März/Bestä*.csv", "Mä*/Bestände.csv"} {
			if f, err := set.FollowPattern(book, Export, ref); string(f.Data) != stored {
				t.Errorf("%s: %v", ref, err)
			}
		}
		if f, err := set.Open(Config, set.Join(filepath.Dir(location), "März/Bestände.csv")); string(f.Data) != stored {
			t.Errorf("a named file: %v", err)
		}
		if len(set.StandIns()) > 0 {
			t.Errorf("another spelling counts as a stand-in: %v", set.StandIns())
		}
	}
}

func TestAllCandidatesAreGiven(t *testing.T) {
	for location, set := range both(t, "b.xlsx", "1.csv", "2.csv", "3.csv", "4.csv", "5.csv", "6.csv") {
		book := open(t, set, location)
		if _, err := set.FollowPattern(book, Export, "*.csv"); len(Candidates(err)) != 6 {
			t.Errorf("got %v from %v", Candidates(err), err)
		}
		_, err := set.FollowFolder(book, Template, "texte", ".toml")
		if name, _ := Missing(err); name != "texte" {
			t.Errorf("got %q from %v", name, err)
		}
	}
}

// BenchmarkStars follows a pattern for each fund. The time for each stays about the same at ten times the number.
func BenchmarkStars(b *testing.B) {
	for _, funds := range []int{2000, 20000} {
		b.Run(fmt.Sprint(funds), func(b *testing.B) {
			dir := b.TempDir()
			for i := range funds {
				if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("tpt_F%d_2025.csv", i)), nil, 0o666); err != nil {
					b.Fatal(err)
				}
			}
			for b.Loop() {
				set, book := In(Disk), File{Name: "bilanz.xlsx", Path: filepath.Join(dir, "bilanz.xlsx")}
				for i := range funds {
					if _, err := set.FollowPattern(book, Holdings, fmt.Sprintf("tpt*_F%d_*.csv", i)); err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*funds), "µs/fund")
		})
	}
}
