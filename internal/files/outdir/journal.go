package outdir

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"slices"

	"anlagerisiko/internal/messages/diag"
)

// move is one rename inside the folder.
type move struct {
	From string `json:"from"`
	To   string `json:"to"`
	Sum  string `json:"sha256,omitempty"` // of a new file
}

// swap makes all the moves or none. Removing the journal is the moment at which the run has happened.
func (d disk) swap(dir, stage string, moves []move) error {
	journal, err := json.MarshalIndent(moves, "", " ")
	if err != nil {
		return err
	}
	draft := join(dir, stage+"/journal")
	if err := d.write(draft, journal); err != nil {
		return err
	}
	if err := d.rename(draft, join(dir, journalName)); err != nil {
		return err
	}
	syncFolders(dir, journalName)

	var arrived []string
	for _, m := range moves {
		if err = d.rename(join(dir, m.From), join(dir, m.To)); err != nil {
			break
		}
		arrived = append(arrived, m.To)
	}
	if err == nil {
		syncFolders(dir, arrived...)
		err = d.removeAll(join(dir, journalName))
	}
	if err != nil {
		_, undoErr := d.recover(dir)
		return errors.Join(err, undoErr)
	}
	syncFolders(dir, journalName)
	for _, m := range moves {
		pruneFolders(dir, m.From)
	}
	return nil
}

// recover undoes the moves of a journal, if there is one, and clears away what a run has staged.
// It may itself be killed and repeated: a move needs undoing just if its source is gone and its target is there.
func (d disk) recover(dir string) (notes []diag.Message, err error) {
	moves, err := readJournal(dir)
	if err != nil {
		return nil, err
	}
	var restored []string
	for _, m := range slices.Backward(moves) {
		if !exists(join(dir, m.From)) && exists(join(dir, m.To)) {
			kept, err := d.undo(dir, m)
			if err != nil {
				return nil, err
			}
			if restored = append(restored, m.From); kept != "" {
				notes = append(notes, keptNote(m.To, kept, true))
			}
		}
		pruneFolders(dir, m.To)
	}
	syncFolders(dir, restored...)
	if err := d.removeAll(join(dir, journalName)); err != nil {
		return nil, err
	}
	_ = d.removeAll(join(dir, workName)) // a leftover harms no run, as each stages in a folder of its own
	return notes, nil
}

// undo takes a move back. A new file that the user has edited since the kill is kept under another name,
// and an empty file at its source then marks the move as undone.
func (d disk) undo(dir string, m move) (kept string, err error) {
	if m.Sum != "" {
		sum, err := sumOfFile(join(dir, m.To))
		if err != nil {
			return "", err
		}
		if sum != m.Sum {
			kept = keptName(dir, m.To, nil)
			if err := d.rename(join(dir, m.To), join(dir, kept)); err != nil {
				return "", err
			}
			return kept, d.write(join(dir, m.From), nil)
		}
	}
	return "", d.rename(join(dir, m.To), join(dir, m.From))
}

func readJournal(dir string) ([]move, error) {
	location := join(dir, journalName)
	if _, found := obstacle(dir, journalName); found {
		return nil, inTheWay(join(dir, workName))
	}
	data, err := readSmall(os.DirFS(dir), journalName)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	inside := func(name string) bool {
		_, found := obstacle(dir, name)
		return isLocal(name) && !found
	}
	var moves []move
	if json.Unmarshal(data, &moves) != nil ||
		slices.ContainsFunc(moves, func(m move) bool { return !inside(m.From) || !inside(m.To) }) {
		return nil, diag.New("out_journal_damaged", diag.Text("file", location))
	}
	return moves, nil
}
