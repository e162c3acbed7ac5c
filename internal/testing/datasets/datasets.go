// Package datasets finds the public data sets, which are not part of the repository.
package datasets

import (
	"os"
	"path/filepath"
	"testing"
)

// Dir returns the folder that GOFD_DATASETS names. It skips the test if that is unset.
func Dir(t testing.TB) string {
	t.Helper()
	dir := os.Getenv("GOFD_DATASETS")
	if dir == "" {
		t.Skip("GOFD_DATASETS is not set: skipping a test on the public data sets")
	}
	if info, err := os.Stat(dir); err != nil || !info.IsDir() || !filepath.IsAbs(dir) {
		t.Fatalf("GOFD_DATASETS must be the absolute path of a folder, not %q", dir)
	}
	return dir
}
