package outdir

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// sibling is the hidden name under which a new folder is built, and a stand-in too.
func sibling(dir string) string {
	return filepath.Join(filepath.Dir(dir), hiddenPrefix+sumOf([]byte(filepath.Base(dir)))[:12])
}

// behindStandIn changes the folder out of sight where it can, while a copy made of hard links has its name.
// The folder itself then returns, with its rights and for every program that has it open. After a kill the
// stand-in stays, and the folder is thrown away; so this is only for one that holds nothing of the user's.
func (d disk) behindStandIn(dir string, own map[string]string, change func(dir string) error) error {
	hidden := sibling(dir)
	exchange := func() error { return d.do("exchange", dir, func() error { return exchangeFolders(dir, hidden) }) }
	// After a kill, a shell that works in the folder would be left in the hidden one.
	if !canExchange || contains(dir, ".") || d.linkCopy(dir, hidden, own) != nil || exchange() != nil {
		_ = d.removeAll(hidden)
		return change(dir)
	}
	err := change(hidden)
	if !exists(join(hidden, journalName)) {
		err = errors.Join(err, exchange())
	}
	syncFolders(filepath.Dir(dir), filepath.Base(dir))
	_ = d.removeAll(hidden)
	return err
}

// linkCopy links the lock file too, so that the stand-in is locked as well.
func (d disk) linkCopy(dir, to string, own map[string]string) error {
	var folders, files []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, item fs.DirEntry, err error) error {
		switch _, listed := own[name]; {
		case err != nil:
			return err
		case name == workName:
			return fs.SkipDir
		case item.IsDir():
			folders = append(folders, name)
		case item.Type().IsRegular() && (listed || name == lockName):
			files = append(files, name)
		default:
			return errForeign
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, name := range folders {
		info, err := os.Stat(join(dir, name))
		if err == nil {
			err = d.do("mkdir", name, func() error {
				return errors.Join(os.Mkdir(join(to, name), 0o700), os.Chmod(join(to, name), info.Mode()))
			})
		}
		if err != nil {
			return err
		}
	}
	for _, name := range files {
		if err := d.do("link", name, func() error { return os.Link(join(dir, name), join(to, name)) }); err != nil {
			return err
		}
	}
	syncFolders(to, files...)
	return nil
}
