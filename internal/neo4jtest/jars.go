package neo4jtest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// A release is a version of Neo4j Community and how to run it.
type release struct {
	version   string
	java      int // the oldest Java that runs it
	mainClass string
}

var neo4j5 = release{version: "5.26.30", java: 17, mainClass: "org.neo4j.server.CommunityEntryPoint"}

const pom = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>gofd</groupId><artifactId>neo4jtest</artifactId><version>0</version>
  <dependencies>
    <dependency><groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>%[1]s</version></dependency>
    <dependency><groupId>org.neo4j.app</groupId><artifactId>neo4j-server</artifactId><version>%[1]s</version></dependency>
  </dependencies>
</project>
`

// jars returns the folder of the release's jars, which it fetches the first
// time. They are under the GPL: we run them and never ship them.
func (r release) jars(ctx context.Context) (string, error) {
	cache, err := cacheDir()
	if err != nil {
		return "", err
	}
	lib := filepath.Join(cache, "neo4j-"+r.version)
	unlock, err := lockedfile.MutexAt(lib + ".lock").Lock()
	if err != nil {
		return "", err
	}
	defer unlock()
	if _, err := os.Stat(lib); err == nil {
		return lib, nil
	}
	if _, err := exec.LookPath("mvn"); err != nil {
		return "", fmt.Errorf("install Maven to fetch Neo4j %s, or set NEO4J_TEST_URI: %w", r.version, err)
	}
	// The folder gets its name only when it is complete.
	work, err := os.MkdirTemp(cache, "fetch-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(work)
	if err := os.WriteFile(filepath.Join(work, "pom.xml"), fmt.Appendf(nil, pom, r.version), 0o600); err != nil {
		return "", err
	}
	mvn := exec.CommandContext(ctx, "mvn", "--batch-mode", "--quiet",
		"dependency:copy-dependencies", "-DincludeScope=runtime", "-DoutputDirectory=lib")
	mvn.Dir = work
	if out, err := mvn.CombinedOutput(); err != nil {
		return "", fmt.Errorf("fetching Neo4j %s with Maven: %w\n%s", r.version, err, out)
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
