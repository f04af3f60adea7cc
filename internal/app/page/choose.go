package page

import (
	"context"
	"slices"
	"strings"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/record"
)

// pick is the file for a role, among those that could have it.
type pick struct {
	role    Role
	options shelf
	name    string // empty for none
	open    bool   // several fit equally well, so the user has to say
}

// pickFrom takes the user's choice, or else the one that a rule leaves of the latest options.
func (a *answer) pickFrom(role Role, options shelf, rule func(latest shelf) shelf) pick {
	p := pick{role: role, options: options}
	if len(options) == 0 {
		return p
	}
	latest := options.latest()
	if choice, made := a.request.Choices[role]; made && choice.Batch >= latest[0].Batch &&
		(choice.Name == "" && role != Workbook || slices.Contains(options.names(), choice.Name)) {
		p.name = choice.Name
		return p
	}
	fitting := rule(latest)
	if p.open = len(fitting) > 1; len(fitting) == 1 {
		p.name = fitting[0].Name
	}
	return p
}

// preferring keeps the items that meet a condition, or all if none does.
func (s shelf) preferring(condition func(*item) bool) shelf {
	if some := s.where(condition); len(some) > 0 {
		return some
	}
	return s
}

func (a *answer) pickWorkbook(found sorted) pick {
	return a.pickFrom(Workbook, found.workbooks, func(latest shelf) shelf { return latest })
}

// pickConfig looks beside the workbook, as the files of own phrases lie further down.
func (a *answer) pickConfig(found sorted, book string) pick {
	workbook := &item{File: File{Name: book}}
	return a.pickFrom(Config, found.configs, func(latest shelf) shelf {
		return latest.
			where(func(it *item) bool { return workbook.within(it.folder()) }).
			preferring(func(it *item) bool { return it.folder() == workbook.folder() }).
			preferring(func(it *item) bool { return strings.EqualFold(it.stem(), workbook.stem()) }).
			preferring(func(it *item) bool { return strings.EqualFold(it.base(), job.ConfigName) })
	})
}

// pickPrevious takes a result that was given as such. Of the runs that lie in a folder, it takes that of the last
// year end before the workbook's Stichtag, or else the last before it.
func (a *answer) pickPrevious(ctx context.Context, found sorted, j job.Job) pick {
	return a.pickFrom(Previous, found.results, func(latest shelf) shelf {
		if len(latest) == 1 && (latest[0].Role == Previous || slices.Contains(found.loose, latest[0])) {
			return latest
		}
		now, _ := j.Check(ctx) // the run itself lists the problems
		heads := map[*item]*record.Head{}
		earlier := latest.where(func(it *item) bool {
			data, _ := it.read()
			head, err := record.Parse(data)
			heads[it] = head
			return err == nil && head.AsOf.Time().Before(now.AsOf)
		}).
			preferring(func(it *item) bool { return heads[it].Company == now.Company }).
			preferring(func(it *item) bool { return heads[it].HorizonYears == 1 })
		return earlier.where(func(it *item) bool {
			return !slices.ContainsFunc(earlier, func(other *item) bool {
				return heads[other].AsOf.Time().After(heads[it].AsOf.Time())
			})
		})
	})
}

// control shows what has a role, and lets the user change that.
func (a *answer) control(p pick) dom.Node {
	label := a.text("role_" + key(p.role))
	switch {
	case len(p.options) == 0:
		return addButton(string(p.role), a.text("add_"+key(p.role)))
	case len(p.options) == 1 && p.role == Workbook:
		return dom.New("p", dom.Text("", label+": "), dom.Text("strong", p.name))
	}
	list := dom.New("select").With(dom.Action, "choose").With(dom.Value, string(p.role))
	if p.open {
		list.Add(dom.Text("option", a.text("please_choose")).With("disabled", "").With("selected", ""))
	}
	names := p.options.names()
	if p.role != Workbook {
		names = append([]string{""}, names...)
	}
	for _, name := range names {
		option := dom.Text("option", name).With("value", name)
		if name == "" {
			option.Text = a.text("none")
		}
		if name == p.name && !p.open {
			option = option.With("selected", "")
		}
		list.Add(option)
	}
	return dom.New("label", dom.Text("", label), list)
}
