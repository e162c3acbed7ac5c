package neo4jtest

import (
	"os"
	"strings"
	"testing"
)

func TestExternalRefusesTheUsersDatabase(t *testing.T) {
	for _, c := range []struct{ test, name, user, want string }{
		{"bolt://localhost:7687", "NEO4J_URI", "neo4j://127.0.0.1", "same server as NEO4J_URI"},
		{"bolt://[::1]:7000", "NEO4J_ADDRESS", " LOCALHOST:7000", "same server as NEO4J_ADDRESS"},
		{"neo4j+s://db.example.", "NEO4J_URI", "bolt://DB.example:7687/x", "same server"},
		{"bolt://neo4j:secret@localhost", "NEO4J_URI", "", "must look like"},
		{"localhost", "NEO4J_URI", "", "must look like"},
		{"bolt://localhost:7688", "NEO4J_URI", "bolt://localhost:7687", ""},
	} {
		_, err := external(map[string]string{"NEO4J_TEST_URI": c.test, c.name: c.user})
		if (err == nil) != (c.want == "") || err != nil && (!strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "secret")) {
			t.Errorf("%s beside %s: got %v, want %q", c.test, c.user, err, c.want)
		}
	}
}

func TestTakeEnvHidesTheUsersVariables(t *testing.T) {
	t.Setenv("NEO4J_DATABASE", "production")
	t.Setenv("NEO4J_TEST_OTHER", "kept")
	if env := takeEnv(); env["NEO4J_DATABASE"] != "production" || os.Getenv("NEO4J_DATABASE") != "" || os.Getenv("NEO4J_TEST_OTHER") != "kept" {
		t.Error("takeEnv must return NEO4J_DATABASE, unset it, and leave NEO4J_TEST_OTHER")
	}
}

func TestUnknownRelease(t *testing.T) {
	if _, err := (Options{Release: "4.4"}).Start(t.Context()); err == nil || !strings.Contains(err.Error(), Release2026) {
		t.Errorf("got %v, want the list of releases", err)
	}
}
