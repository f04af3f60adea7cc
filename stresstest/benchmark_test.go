package stresstest_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"anlagerisiko/internal/files/record"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// largeBook has direct positions of a million each, of which a tenth are shares.
func largeBook(count int) *st.Book {
	book, random := byHand(), rand.New(rand.NewPCG(1, 2))
	book.Method, book.Positions, book.Balance.Equity = st.Method2, nil, float64(count)*million/5
	classes := []st.Class{
		st.Shares, st.RealEstate, st.Bonds, st.Bonds, st.Bonds, st.Bonds, st.RegisteredBonds, st.PromissoryNotes,
		st.Mortgages, st.Bonds,
	}
	for i := range count {
		p := position(fmt.Sprint("P", i), classes[i%len(classes)], 1, 0.8+0.4*random.Float64())
		p.Name, p.Issuer, p.Country = fmt.Sprint("Papier ", i), fmt.Sprint("Emittent ", i%2000), "DE"
		p.Origin, p.Yield, p.Duration = st.Origin{Sheet: "Kapitalanlagen", Row: i + 2}, st.Some(0.025),
			st.Some(float64(random.IntN(2000))/100)
		p.Accounting = []st.Accounting{st.CurrentAssets, st.FixedAssets}[i%2]
		p.Standing = rated(credit.AAA+credit.Rating(random.IntN(4)), credit.AA)
		book.Positions = append(book.Positions, p)
	}
	return book
}

func measure(b *testing.B, book *st.Book, then func(*st.Result, *st.Analysis) error) {
	b.Helper()
	p := dav()
	b.ReportAllocs()
	for b.Loop() {
		r := st.Run(book, p)
		a, err := r.Analyse(b.Context())
		if err == nil && then != nil {
			err = then(r, a)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkPositions(b *testing.B) {
	book := largeBook(50_000)
	b.Run("test and analysis", func(b *testing.B) { measure(b, book, nil) })
	b.Run("with ergebnis.json", func(b *testing.B) {
		measure(b, book, func(r *st.Result, a *st.Analysis) error {
			_, err := record.New(r, a).Marshal(r)
			return err
		})
	})
}

// Ten times the funds and puts should take ten times as long.
func BenchmarkFundsAndIndexPuts(b *testing.B) {
	for _, count := range []int{100, 1000} {
		book := largeBook(count)
		for i := range book.Positions {
			p := &book.Positions[i]
			p.Class, p.Hold = st.BondFund, st.Yes
			p.Holdings = []st.Holding{holding(st.Shares, 3), holding(st.Cash, 1), bondPart(6, 7)}
			book.Hedges = append(book.Hedges,
				st.Hedge{AllShares: true, Kind: st.Put, Share: st.Some(0.5 / float64(count)), Level: 0.9})
		}
		b.Run(fmt.Sprint(count), func(b *testing.B) { measure(b, book, nil) })
	}
}

// A measure should cost far less than a run.
func BenchmarkMeasures(b *testing.B) {
	for _, count := range []int{1, 100} {
		book := largeBook(20_000)
		for i := range count {
			book.Measures = append(book.Measures, st.Measure{Kind: st.Reallocation, Position: fmt.Sprint("P", 10*i),
				Target: "P2", Amount: st.Some(million)})
		}
		b.Run(fmt.Sprint(count), func(b *testing.B) { measure(b, book, nil) })
	}
}
