package textfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

var errFolder = errors.New("is a folder, not a file")

// Open opens a file for reading. Its errors read "path: cause", and one for a
// missing file matches [fs.ErrNotExist].
func Open(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: %w", path, errFolder)
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, cause(err))
	}
	return f, nil
}

// Read returns the decoded text of a file of at most limit bytes. Its errors name the path.
func Read(path string, limit int64) (string, Encoding, error) {
	f, err := Open(path)
	if err != nil {
		return "", Encoding{}, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, limit))
	if err != nil {
		return "", Encoding{}, fmt.Errorf("%s: %w", path, cause(err))
	}
	if n, _ := f.Read(make([]byte, 1)); n > 0 {
		return "", Encoding{}, fmt.Errorf("%s: the file is larger than the limit of %s", path, formatSize(limit))
	}
	text, enc, err := Decode(data)
	if err != nil {
		return "", enc, fmt.Errorf("%s: %w", path, err)
	}
	return text, enc, nil
}

func formatSize(n int64) string {
	if n > 0 && n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return fmt.Sprintf("%d bytes", n)
}

// WriteAtomic replaces the file at path with what write produces, or leaves it
// as it was: even after a crash it is never half written. The file keeps its
// mode, and a symbolic link stays one. A pipe or a device, which cannot be
// replaced, is written to directly.
func WriteAtomic(path string, write func(io.Writer) error) error {
	if err := writeAtomic(path, write); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

func writeAtomic(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return replace(path, nil, write)
	case err != nil:
		return err
	case old.IsDir():
		return fmt.Errorf("it %w", errFolder)
	}
	// Opening also refuses a read-only file, which a rename would replace.
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if !old.Mode().IsRegular() {
		return errors.Join(WriteTo(f, write), f.Close())
	}
	if err := f.Close(); err != nil {
		return err
	}
	return replace(path, old, write)
}

func replace(path string, old fs.FileInfo, write func(io.Writer) error) (err error) {
	path = followLinks(path)
	dir, _ := filepath.Split(path)
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	temp, err := os.OpenFile(dir+".gofd-"+rand.Text()+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("the folder %s does not exist", filepath.Clean(dir))
	} else if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = temp.Close()
			_ = os.Remove(temp.Name())
		}
	}()
	if old != nil {
		_ = temp.Chmod(mode) // undoes the umask; some file systems have no modes
	}
	if err := writeBuffered(temp, write); err != nil {
		return err
	}
	if err := errors.Join(temp.Sync(), temp.Close()); err != nil {
		return err
	}
	if err := os.Rename(temp.Name(), path); err != nil {
		return err
	}
	if folder, err := os.Open(dir + "."); err == nil {
		_ = folder.Sync() // not every system can sync a folder
		_ = folder.Close()
	}
	return nil
}

func writeBuffered(w io.Writer, write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(w, bufferSize)
	if err := write(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

// followLinks also follows a link to a file that does not exist yet, which
// filepath.EvalSymlinks does not. It never cleans a path, since ".." after a
// linked folder is for the system to resolve.
func followLinks(path string) string {
	const maxLinks = 255
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target
		}
		path = target
	}
	return path
}

// cause drops the system call and the path from an error of package os.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
