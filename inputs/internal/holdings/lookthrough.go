package holdings

import (
	"slices"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// readFundFiles reads the holdings files that the positions name, or that Fondsdurchschau names for them.
func (r *reader) readFundFiles(all funds, records []table.Record) {
	for i, record := range records {
		cell, p := record.Get(layout.HoldingsFile), &r.Book.Positions[i]
		path := cell.Path()
		other := all.byID[p.ID]
		if other != nil && other.unread() {
			other = r.readHoldingsFile(other.naming, holder{p.ID, p.Class})
			all.byID[p.ID] = other
		}
		switch {
		case path == "" || p.ID == "" || other != nil && other.file == path:
		case other != nil && other.file == "":
			cell.Fail(diag.New("rows_and_file"))
		case other != nil:
			cell.Fail(diag.New("two_files", table.NameArg(other.file)))
		default:
			all.byID[p.ID] = r.readHoldingsFile(cell, holder{p.ID, p.Class})
		}
	}
}

// unread tells whether all that is known of the fund is the name of its file.
func (f *fund) unread() bool { return f.file != "" && len(f.holdings) == 0 && !f.faulty }

// opening is a fund that the company holds, with the funds within it that are looked through.
type opening struct {
	id        string
	fund      *fund
	value     float64 // of all its lots
	bookValue float64
	targets   map[int]*fund // by the index of their holding
}

// attachFunds gives each lot of a fund its holdings. It fails if that makes more parts than a run can hold.
func (r *reader) attachFunds(all *funds, records []table.Record) bool {
	var openings []*opening
	byID := map[string]*opening{}
	for i := range r.Book.Positions {
		p := &r.Book.Positions[i]
		if f := all.byID[p.ID]; f != nil {
			if byID[p.ID] == nil {
				byID[p.ID] = &opening{id: p.ID, fund: f}
				openings = append(openings, byID[p.ID])
			}
			byID[p.ID].value += p.MarketValue.Or(p.BookValue)
			byID[p.ID].bookValue += p.BookValue
		}
	}
	if !r.hasRoomForParts(openings, records) {
		return false
	}
	held, met := r.findTargets(all, openings)
	r.checkListed(all, openings, met)
	if !r.hasRoomForParts(openings, records) {
		return false
	}
	for _, o := range openings {
		for _, target := range o.targets {
			o.fund.faulty = o.fund.faulty || target.faulty
		}
		if !r.Method.First() && !o.fund.faulty {
			r.gatherFacts(o)
			all.byID[o.id] = r.open(o, held)
		}
		for _, lot := range r.ids.Lots[o.id] {
			r.Book.Positions[lot].Holdings = all.byID[o.id].holdings
		}
	}
	r.doubtSheet(all, held)
	return true
}

// findTargets finds the funds within funds that Fondsdurchschau looks through. It gives the market value of all
// that the company holds of each fund, and the funds of Fondsdurchschau that something refers to.
func (r *reader) findTargets(all *funds, openings []*opening) (held map[*fund]float64, met map[*fund]bool) {
	held, met = map[*fund]float64{}, map[*fund]bool{}
	for _, o := range openings {
		held[o.fund] += o.value
		if len(all.targets) == 0 || r.Method.First() {
			continue
		}
		sum := o.fund.sum()
		for i := range o.fund.holdings {
			h := &o.fund.holdings[i]
			target := r.targetOf(all, o.fund, i)
			if target == nil {
				continue
			}
			met[target] = true
			if target.unread() {
				target = r.readHoldingsFile(target.naming, holder{security.NameOf(&h.Security), h.Class})
			}
			if o.targets == nil {
				o.targets = map[int]*fund{}
			}
			if _, seen := held[target]; !seen {
				r.noteThirdLevel(all, target, met)
			}
			o.targets[i] = target
			held[target] += o.value * h.Weight / sum
		}
	}
	return held, met
}

func (r *reader) noteThirdLevel(all *funds, target *fund, met map[*fund]bool) {
	for i := range target.holdings {
		if deeper := r.targetOf(all, target, i); deeper != nil {
			met[deeper] = true
			deeper.owner.Note("target_too_deep", deeper.owner.Text())
		}
	}
}

// checkListed refuses the rows of Fondsdurchschau that belong to nothing, and then checks the weights of the others.
func (r *reader) checkListed(all *funds, openings []*opening, met map[*fund]bool) {
	advice := diag.Code("advice_unknown_target")
	if r.Method.First() {
		advice = "advice_unknown_fund"
	}
	// A file that could not be read may hold the fund.
	unsure := slices.ContainsFunc(openings, func(o *opening) bool {
		return o.fund.file != "" && len(o.fund.holdings) == 0
	})
	for _, f := range all.listed {
		if !met[f] && r.ids.Find(f.owner.Text()) == "" {
			all.lost = true
			if !unsure {
				r.ids.Resolve(f.owner, advice)
			}
		}
	}
	for _, f := range all.listed {
		f.faulty = f.faulty || all.lost
		if f.file == "" {
			r.checkWeights(f, f.owner.Text())
		}
	}
}

// targetOf gives the rows that look through a holding, or nil. An ID that is also a position's could be a mere
// running number, so then the holding must be a fund by its class.
func (r *reader) targetOf(all *funds, f *fund, index int) *fund {
	h := &f.holdings[index]
	for _, id := range [...]string{f.rows[index].id, h.ISIN} {
		if id == "" {
			continue
		}
		if target := all.targets[table.Key(id)]; target != nil && target != f &&
			(r.ids.Find(id) == "" || h.Class.Nature().Fund) {
			return target
		}
	}
	return nil
}
