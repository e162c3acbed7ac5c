package neo4jtest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
)

var javaVersion = regexp.MustCompile(`version "(\d+)`)

// fastJava runs Neo4j's query planner in about 30% less time than Java 17, once it is warm.
const fastJava = 25

// java returns the Java for a server. A suite takes a fast one if there is any.
func (o Options) java(ctx context.Context, r release) (string, error) {
	if o.Suite {
		if java, err := findJava(ctx, max(fastJava, r.java)); err == nil {
			return java, nil
		}
	}
	return findJava(ctx, r.java)
}

// findJava returns the first Java that is new enough: JAVA_HOME's, the one on
// the PATH, or another where systems keep them.
func findJava(ctx context.Context, oldest int) (string, error) {
	candidates := []string{"java"}
	if home := os.Getenv("JAVA_HOME"); home != "" {
		candidates = slices.Insert(candidates, 0, filepath.Join(home, "bin", "java"))
	}
	for _, pattern := range []string{
		"/usr/lib/jvm/*/bin/java", "/Library/Java/JavaVirtualMachines/*/Contents/Home/bin/java", "/opt/homebrew/opt/openjdk*/bin/java",
	} {
		found, _ := filepath.Glob(pattern) // fails only for a malformed pattern
		candidates = append(candidates, found...)
	}
	for _, java := range candidates {
		out, _ := exec.CommandContext(ctx, java, "-version").CombinedOutput()
		if m := javaVersion.FindSubmatch(out); m != nil {
			if version, _ := strconv.Atoi(string(m[1])); version >= oldest {
				return java, nil
			}
		}
	}
	return "", fmt.Errorf("found no Java %d or later: install one or set JAVA_HOME, or set NEO4J_TEST_URI", oldest)
}

// javaCommand returns the command line that runs a class, with all its files in home.
func javaCommand(java, lib, home string, flags []string, classAndArgs ...string) []string {
	return slices.Concat([]string{java}, flags, []string{
		// Neo4j's own launcher opens these too.
		"--add-opens=java.base/java.nio=ALL-UNNAMED", "--add-opens=java.base/java.io=ALL-UNNAMED", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
		"-XX:-UsePerfData", "-Dfile.encoding=UTF-8", "-Djava.io.tmpdir=" + home, "-Duser.home=" + home, "-cp", filepath.Join(lib, "*"),
	}, classAndArgs)
}
