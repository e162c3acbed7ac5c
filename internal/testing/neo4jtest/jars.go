package neo4jtest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/lockedfile"
)

const pom = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>gofd</groupId><artifactId>neo4jtest</artifactId><version>0</version>
  <dependencies>%s</dependencies>
</project>
`

// jars returns a folder with the artifacts (group:name) and all that they need,
// which it fetches the first time. They are under the GPL: we run them and never ship them.
func jars(ctx context.Context, version string, artifacts ...string) (string, error) {
	var dependencies string
	for _, artifact := range artifacts {
		group, name, _ := strings.Cut(artifact, ":")
		dependencies += fmt.Sprintf("<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>", group, name, version)
	}
	_, name, _ := strings.Cut(artifacts[0], ":")
	cache, err := cacheDir()
	if err != nil {
		return "", err
	}
	lib := filepath.Join(cache, name+"-"+version)
	// One lock for all, since two Mavens can trip over each other in their repository.
	unlock, err := lockedfile.MutexAt(filepath.Join(cache, "maven.lock")).Lock()
	if err != nil {
		return "", err
	}
	defer unlock()
	if _, err := os.Stat(lib); err == nil {
		return lib, nil
	}
	if _, err := exec.LookPath("mvn"); err != nil {
		return "", fmt.Errorf("install Maven to fetch %s %s, or set NEO4J_TEST_URI: %w", name, version, err)
	}
	// The folder gets its name only when it is complete.
	work, err := os.MkdirTemp(cache, "fetch-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(work)
	if err := os.WriteFile(filepath.Join(work, "pom.xml"), fmt.Appendf(nil, pom, dependencies), 0o600); err != nil {
		return "", err
	}
	mvn := exec.CommandContext(ctx, "mvn", "--batch-mode", "--quiet",
		"dependency:copy-dependencies", "-DincludeScope=runtime", "-DoutputDirectory=lib")
	mvn.Dir = work
	if out, err := mvn.CombinedOutput(); err != nil {
		return "", fmt.Errorf("fetching %s %s with Maven: %w\n%s", name, version, err, out)
	}
	return lib, os.Rename(filepath.Join(work, "lib"), lib)
}

func cacheDir() (string, error) {
	dir := os.Getenv("GOFD_CACHE")
	if dir == "" {
		base := os.Getenv("XDG_CACHE_HOME")
		if base == "" {
			home, err := os.UserHomeDir()
			if err != nil {
				return "", fmt.Errorf("set GOFD_CACHE to a folder for Neo4j's jars: %w", err)
			}
			base = filepath.Join(home, ".cache")
		}
		dir = filepath.Join(base, "gofd")
	}
	return dir, os.MkdirAll(dir, 0o750)
}
