package neo4jtest

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// CypherShell pipes a script to the real cypher-shell, connected to the server,
// and returns all that it prints. The error is the shell's exit status.
func (s *Server) CypherShell(t testing.TB, script string, args ...string) (string, error) {
	t.Helper()
	java, err := findJava(t.Context(), releases[Release5].java)
	if err != nil {
		t.Fatal(err)
	}
	lib, err := jars(t.Context(), Release5, "org.neo4j:cypher-shell")
	if err != nil {
		t.Fatal(err)
	}
	command := javaCommand(java, lib, t.TempDir(), quickStart, "org.neo4j.shell.Main", "--address", s.URI, "--non-interactive")
	cmd := exec.CommandContext(t.Context(), command[0], append(command[1:], args...)...)
	cmd.Env = Environ(s.Env()...)
	cmd.Stdin = strings.NewReader(script)
	out, err := cmd.CombinedOutput()
	return string(out), err
}

// Environ returns the environment for a child process, with no NEO4J_* variable but those given.
func Environ(given ...string) []string {
	return append(slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "NEO4J_") }), given...)
}
