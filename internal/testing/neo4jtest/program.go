package neo4jtest

import (
	"os/exec"
	"strings"
	"testing"
)

// RunJava runs a Java program of one source file with the jars of a release, and no server.
// It gives the program input, and returns its standard output.
func RunJava(t testing.TB, release, source, input string, args ...string) string {
	t.Helper()
	r, err := Options{Release: release}.release()
	if err != nil {
		t.Fatal(err)
	}
	java, err := findJava(t.Context(), r.java)
	if err != nil {
		t.Fatal(err)
	}
	lib, err := jars(t.Context(), r.version, "org.neo4j:neo4j", "org.neo4j.app:neo4j-server")
	if err != nil {
		t.Fatal(err)
	}
	command := javaCommand(java, lib, t.TempDir(), quickStart, source)
	cmd := exec.CommandContext(t.Context(), command[0], append(command[1:], args...)...)
	var complaints strings.Builder
	cmd.Env, cmd.Stdin, cmd.Stderr = Environ(), strings.NewReader(input), &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("running %s with Neo4j %s: %v\n%s", source, r.version, err, complaints.String())
	}
	return string(out)
}
