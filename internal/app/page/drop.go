package page

import (
	"bytes"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

// withDrop adds files. All that it does to the earlier ones shows in the list: they are replaced by a new version,
// marked as left over, or switched off.
func (l List) withDrop(event Event, store *Store) (List, error) {
	before := l.Files
	if l.Example || event.Example {
		before = nil
	}
	dropped := where(event.Add, func(f File) bool { return !ignored(f.Path) })
	if len(dropped) == 0 {
		return l, nil
	}
	stay := where(before, func(old File) bool {
		return !slices.ContainsFunc(dropped, func(f File) bool { return store.renews(f, old) })
	})
	d := drop{store: store, old: store.survey(stay), fresh: store.survey(store.unpack(dropped, stay))}
	if event.As != "" {
		if err := d.takeAs(event.As, store.survey(l.Files)); err != nil {
			return l, err
		}
	}
	for _, it := range d.old {
		it.replaces = "" // the list shows what the last drop has replaced
	}
	otherSubject := d.changesSubject(store.survey(before))
	for _, it := range d.fresh {
		d.replace(it, otherSubject)
	}
	if len(d.fresh.on(workbookKind)) > 0 {
		d.makeWayForWorkbook(otherSubject)
	}
	files := d.old.files()
	for _, f := range d.fresh.files() {
		f.Path = freePath(f.Path, files)
		files = append(files, f)
	}
	return List{Files: files, Example: event.Example}, nil
}

// ignored holds for what systems and Office put beside a user's files, and for a name that leads elsewhere.
func ignored(name string) bool {
	return !fs.ValidPath(name) || slices.ContainsFunc(strings.Split(strings.ToLower(name), "/"),
		func(part string) bool {
			return strings.HasPrefix(part, ".") || strings.HasPrefix(part, "~$") || part == "__macosx" ||
				part == "thumbs.db" || part == "desktop.ini"
		})
}

// renews tells whether a dropped file brings the folder of an old one again, or the very same zip archive.
func (s *Store) renews(dropped, old File) bool {
	if folder := top(dropped.Path); folder != "" && (within(old.Path, folder) || old.Path == folder) {
		return true
	}
	return old.Entry != "" && source.IsZip(dropped.Path) &&
		bytes.Equal(s.content(dropped.Content), s.content(old.Content))
}

// unpack lets each zip archive stand for a folder of its name. One that is damaged or empty stays a file.
func (s *Store) unpack(dropped, beside []File) []File {
	var files []File
	for _, f := range dropped {
		var entries []string
		if source.IsZip(f.Path) {
			entries, _ = s.entries(f) // the list says what is wrong with it
		}
		if len(entries) == 0 {
			f.Path = freePath(f.Path, files)
			files = append(files, f)
			continue
		}
		folder := freePath(f.Path, slices.Concat(beside, files))
		for _, entry := range entries {
			files = append(files, File{Path: folder + "/" + entry, Content: f.Content, Entry: entry})
		}
	}
	return files
}

// freePath numbers a name that is taken, as a browser does with downloads.
func freePath(wanted string, files []File) string {
	free, ending := wanted, path.Ext(wanted)
	taken := func(f File) bool {
		rest, begins := strings.CutPrefix(f.Path, free)
		return begins && (rest == "" || rest[0] == '/')
	}
	for n := 2; slices.ContainsFunc(files, taken); n++ {
		free = fmt.Sprintf("%s (%d)%s", strings.TrimSuffix(wanted, ending), n, ending)
	}
	return free
}

// drop is the new rows beside the old ones that stay.
type drop struct {
	store      *Store
	old, fresh items
}

// takeAs gives the files the role of the button through which they came, or says why they do not fit it.
func (d *drop) takeAs(role Role, before items) error {
	kinds := []kind{runKind, resultKind}
	if role == Config {
		kinds = []kind{configKind}
	}
	for _, it := range d.fresh {
		if !slices.Contains(kinds, it.kind) || role != Config && !it.comparable() {
			return diag.New("page_unfit_"+diag.Code(role), diag.Text("file", it.name))
		}
	}
	if role == TrendDate {
		return nil
	}
	if len(d.fresh) > 1 {
		return diag.New("page_only_one")
	}
	it := d.fresh[0]
	it.answer = Confirmed
	if workbooks := before.on(workbookKind); role == Previous && len(workbooks) == 1 {
		now := d.store.subject(workbooks[0], before.on(configKind))
		if !now.asOf.IsZero() && it.subject().asOf.After(now.asOf) {
			return diag.New("page_later_run", diag.Text("file", it.name), diag.Date("date", it.subject().asOf))
		}
		if !record.SameCompany(it.subject().company, now.company) {
			it.answer = Unasked
		}
	}
	for _, rival := range d.old.on(kinds...) {
		rival.answer = Off
	}
	return nil
}

// changesSubject tells whether a new workbook is of another company or Stichtag than the one in use.
func (d *drop) changesSubject(before items) bool {
	earlier := before.on(workbookKind)
	if len(earlier) == 0 {
		earlier = before.workbooks()
	}
	// Reading a workbook takes time, and without other files the answer does not matter.
	if len(d.old.without(d.outgoingWorkbook())) == 0 || len(earlier) == 0 {
		return false
	}
	configs := before.on(configKind)
	return slices.ContainsFunc(d.fresh.on(workbookKind), func(fresh *item) bool {
		return !slices.ContainsFunc(earlier, func(old *item) bool {
			return d.store.subject(old, configs).goesOnAs(d.store.subject(fresh, configs))
		})
	})
}

// replace removes the earlier version of a file. A corrected file often comes without its folder, and then takes the
// place of that version, unless it comes with the workbook of another subject.
func (d *drop) replace(fresh *item, otherSubject bool) {
	versions := where(d.old, func(old *item) bool { return d.isVersion(fresh, old) })
	if len(versions) > 1 {
		versions = where(versions, (*item).loose)
	}
	if len(versions) != 1 {
		return
	}
	old := versions[0]
	d.giveWay(old, fresh)
	if fresh.kind != runKind && fresh.loose() && !otherSubject && len(d.old) > 0 {
		fresh.name, fresh.members[0].Path = old.name, old.name
	}
}

func (d *drop) isVersion(fresh, old *item) bool {
	switch {
	case fresh.kind != old.kind || fresh.unusable != old.unusable || !fresh.loose() && !old.loose():
		return false
	case fresh.kind == runKind:
		return fresh.loose() && old.loose()
	case fresh.kind == resultKind: // every run calls its result ergebnis.json
		return bytes.Equal(d.store.bytes(fresh.members[0]), d.store.bytes(old.members[0]))
	}
	return strings.EqualFold(path.Base(fresh.name), path.Base(old.name))
}

func (d *drop) giveWay(old, fresh *item) {
	fresh.replaces = old.name
	d.old = where(d.old, func(it *item) bool { return it != old })
}

// outgoingWorkbook is the one in use, which a new one replaces. It is nil for one in a zip archive: that stays whole,
// and the page then asks which workbook is meant.
func (d *drop) outgoingWorkbook() *item {
	if inUse := d.old.on(workbookKind); len(inUse) == 1 && !inUse[0].packed() {
		return inUse[0]
	}
	return nil
}

// makeWayForWorkbook lets the new workbook be the one that is computed.
func (d *drop) makeWayForWorkbook(otherSubject bool) {
	if outgoing := d.outgoingWorkbook(); outgoing != nil {
		d.giveWay(outgoing, d.fresh.on(workbookKind)[0])
	}
	for _, it := range d.old {
		it.leftover = it.leftover || otherSubject
		switch {
		case it.kind == runKind && !it.comparable():
			it.answer = Off // or the page would go on verifying it
		case otherSubject && it.answer == Confirmed:
			it.answer = Unasked
		}
	}
}
