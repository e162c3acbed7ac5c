package neo4jtest

import (
	"cmp"
	"errors"
	"net"
	"net/url"
	"os"
	"strings"
)

// takeEnv returns the NEO4J_* variables and unsets them, all but NEO4J_TEST_*.
func takeEnv() map[string]string {
	env := map[string]string{}
	for _, entry := range os.Environ() {
		name, value, _ := strings.Cut(entry, "=")
		if strings.HasPrefix(name, "NEO4J_") {
			env[name] = value
			if !strings.HasPrefix(name, "NEO4J_TEST_") {
				_ = os.Unsetenv(name) // fails only for a malformed name
			}
		}
	}
	return env
}

// external describes the server that NEO4J_TEST_URI names, without connecting to it.
func external(env map[string]string) (*Server, error) {
	uri := env["NEO4J_TEST_URI"]
	if address(uri) == "" || strings.Contains(uri, "@") || !strings.Contains(uri, "://") {
		return nil, errors.New("NEO4J_TEST_URI must look like bolt://localhost:7687, " +
			"with the login in NEO4J_TEST_USERNAME and NEO4J_TEST_PASSWORD")
	}
	// cypher-shell reads NEO4J_ADDRESS too.
	for _, name := range []string{"NEO4J_URI", "NEO4J_ADDRESS"} {
		if address(uri) == address(env[name]) {
			return nil, errors.New("NEO4J_TEST_URI names the same server as " + name +
				", and the tests erase their database: unset NEO4J_TEST_URI, and they start their own")
		}
	}
	return &Server{
		URI:      uri,
		Username: cmp.Or(env["NEO4J_TEST_USERNAME"], "neo4j"),
		Password: env["NEO4J_TEST_PASSWORD"],
		Release:  env["NEO4J_TEST_RELEASE"],
	}, nil
}

// address returns a URI's host and port, with one spelling for this machine,
// or "" if it has none.
func address(uri string) string {
	uri = strings.TrimSpace(uri)
	if !strings.Contains(uri, "://") {
		uri = "bolt://" + uri
	}
	u, err := url.Parse(uri)
	if err != nil || u.Host == "" {
		return ""
	}
	host := strings.TrimSuffix(strings.ToLower(u.Hostname()), ".")
	self, _ := os.Hostname()
	if ip := net.ParseIP(host); ip.IsLoopback() || ip.IsUnspecified() || host == "" || strings.EqualFold(host, self) {
		host = "localhost"
	}
	return net.JoinHostPort(host, cmp.Or(u.Port(), "7687"))
}
