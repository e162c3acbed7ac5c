package textfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
)

func TestDecode(t *testing.T) {
	const want = "a😀\r\n"
	for _, data := range []string{
		want,
		"\xef\xbb\xbf" + want,
		"\xff\xfea\x00\x3d\xd8\x00\xde\r\x00\n\x00",
		"a\x00\x3d\xd8\x00\xde\r\x00\n\x00",
		"\xfe\xff\x00a\xd8\x3d\xde\x00\x00\r\x00\n",
		"\xff\xfe\x00\x00a\x00\x00\x00\x00\xf6\x01\x00\r\x00\x00\x00\n\x00\x00\x00",
		"\x00\x00\x00a\x00\x01\xf6\x00\x00\x00\x00\r\x00\x00\x00\n",
	} {
		if got, enc, err := Decode([]byte(data)); got != want || err != nil {
			t.Errorf("%q as %s: %q, %v", data, enc, got, err)
		}
	}
}

func TestDecodeNamesTheFault(t *testing.T) {
	for data, want := range map[string]string{
		"a\nK\xe4se":                        "line 2: byte 0xE4 is not valid UTF-8",
		"\xff\xfe\n\x00a":                   "line 2: the file starts as UTF-16LE, but is damaged or cut off",
		"\xff\xfe\x3d\xd8a\x00b\x00":        "line 1: the file starts as UTF-16LE",
		"PK\x03\x04":                        "zip archive",
		strings.Repeat("ü\n", 1e5) + "\xff": "line 100001:",
	} {
		_, _, whole := Decode([]byte(data))
		_, streamed := io.ReadAll(NewReader(strings.NewReader(data)))
		for _, err := range []error{whole, streamed} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"", "ü", "\xef\xbb\xbfa", "\xff\xfe\x3d\xd8\x00\xde", "\x00\x00\x00a", "\xff"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) {
		text, enc, err := Decode([]byte(data))
		streamed, streamErr := io.ReadAll(NewReader(iotest.OneByteReader(strings.NewReader(data))))
		if (err == nil) != (streamErr == nil) {
			t.Fatalf("whole: %v; streamed: %v", err, streamErr)
		}
		if err == nil && (string(streamed) != text || string(Encode(text, enc)) != data) {
			t.Fatalf("%q as %s: whole %q, streamed %q", data, enc, text, streamed)
		}
	})
}

func writes(text string, err error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, writeErr := io.WriteString(w, text)
		return errors.Join(writeErr, err)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantFile(t *testing.T, path, want string) {
	t.Helper()
	if got, _, err := Read(path, 100); got != want || err != nil {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
}

func TestRead(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "f")
	if _, _, err := Read(path, 3); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
	if _, _, err := Read(dir, 3); !errors.Is(err, errFolder) {
		t.Errorf("a folder: %v", err)
	}
	must(t, os.WriteFile(path, []byte("1234"), 0o600))
	if _, _, err := Read(path, 3); err == nil || !strings.Contains(err.Error(), "limit of 3 bytes") {
		t.Errorf("past the limit: %v", err)
	}
	if text, _, err := Read(path, 4); text != "1234" {
		t.Errorf("at the limit: %v", err)
	}
}

func TestWriteAtomic(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "f"), filepath.Join(dir, "link")
	must(t, os.WriteFile(path, []byte("old"), 0o600))
	must(t, os.Symlink("f", link))

	if err := WriteAtomic(link, writes(strings.Repeat("x", 2*bufferSize), io.ErrShortWrite)); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a failed write: %v", err)
	}
	wantFile(t, path, "old")
	must(t, WriteAtomic(link, writes("new", nil)))
	wantFile(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is not kept: %v, %v", info, err)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 2 {
		t.Errorf("the folder holds %v", entries)
	}
	if err := WriteAtomic(filepath.Join(dir, "no", "f"), writes("", nil)); err == nil || !strings.Contains(err.Error(), "does not exist") {
		t.Errorf("a missing folder: %v", err)
	}
}

func TestWriteFolder(t *testing.T) {
	type files = map[string]func(io.Writer) error
	dir := t.TempDir()
	path, always := filepath.Join(dir, "out"), func(string) bool { return true }
	must(t, WriteFolder(path, files{"a": writes("old", nil), "b": writes("old", nil)}, always))

	if err := WriteFolder(path, files{"a": writes("new", nil), "b": writes("", io.ErrShortWrite)}, always); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a failed write: %v", err)
	}
	wantFile(t, filepath.Join(path, "a"), "old")
	must(t, WriteFolder(path, files{"a": writes("new", nil)}, always))
	wantFile(t, filepath.Join(path, "a"), "new")
	for _, folder := range []string{dir, path} {
		if entries, _ := os.ReadDir(folder); len(entries) != 1 {
			t.Errorf("%s holds %v", folder, entries)
		}
	}
}
