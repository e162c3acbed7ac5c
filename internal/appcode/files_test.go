package appcode_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/appcode"
)

func write(t testing.TB, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, path := range strings.Fields(`.git/HEAD .hidden/a.py a.py a.txt top.go build/a.py build/b.gen.ts node_modules/a.js vendor/modules.txt vendor/a.go
		src/top.go src/a.gen.ts src/keep.gen.ts src/build/a.py src/own.py src/deep/own.py`) {
		write(t, path, "")
	}
	write(t, ".gitignore", "\uFEFFbuild/\r\n# a.py\r\n/top.go\r\n*.gen.ts\r\n")
	write(t, "src/.gitignore", "!keep.gen.ts\n/own.py")
	for roots, want := range map[string]string{
		".":             "a.py src/deep/own.py src/keep.gen.ts src/top.go",
		"src src/deep":  "src/deep/own.py src/keep.gen.ts src/top.go",
		"build top.go":  "build/a.py build/b.gen.ts top.go",
		"absent ./a.py": "./a.py",
	} {
		paths, failures := appcode.Files(t.Context(), strings.Fields(roots)...)
		if got := filepath.ToSlash(strings.Join(paths, " ")); got != want || len(failures) != strings.Count(roots, "absent") {
			t.Errorf("%s gives %s and %v, want %s", roots, got, failures, want)
		}
	}
}
