package change

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
)

var numbered = regexp.MustCompile(`(?i)^(\d{1,18})\D?.*\.json$`)

// NextMigration suggests a file for a migration, such as 003-shop.json, relative to dir. It
// is in the folder "migrations" if dir has one, and "gofd migrate" takes it after the others there.
func NextMigration(dir, name string) string {
	folder := "migrations"
	entries, err := os.ReadDir(filepath.Join(dir, folder))
	if err != nil {
		folder = ""
		entries, _ = os.ReadDir(dir) // saving says what is wrong
	}
	last, digits := int64(0), 3
	for _, entry := range entries {
		match := numbered.FindStringSubmatch(entry.Name())
		if match == nil {
			continue
		}
		if n, _ := strconv.ParseInt(match[1], 10, 64); n >= last {
			last, digits = n, len(match[1])
		}
	}
	return filepath.Join(folder, fmt.Sprintf("%0*d-%s.json", digits, last+1, name))
}

// SaveNew writes a file, and the folders that lead to it. It never replaces one, since
// a migration may have been applied elsewhere: that error matches [os.ErrExist].
func SaveNew(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Sync(), f.Close()); err != nil {
		_ = os.Remove(path) // half a migration would stop "gofd migrate" on its folder
	}
	return err
}
