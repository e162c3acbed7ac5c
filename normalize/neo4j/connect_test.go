package neo4j

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

// emptyStore returns a store on the emptied test database.
func emptyStore(t testing.TB) (*Store, *neo4jtest.Server) {
	t.Helper()
	db := neo4jtest.Get(t)
	s, err := Connect(t.Context(), Config{URI: db.URI, Username: db.Username, Password: db.Password})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close(context.Background()) })
	return s, db
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got the error %v, want one with %q", err, part)
	}
}

func printedEveryWay(t *testing.T, v any) string {
	t.Helper()
	var out bytes.Buffer
	for _, format := range []string{"%v", "%+v", "%#v", "%s", "%q", "%d", "%x"} {
		fmt.Fprintf(&out, format, v)
	}
	slog.New(slog.NewJSONHandler(&out, nil)).Info("", "v", v)
	if err := json.NewEncoder(&out).Encode(v); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestConfigHidesThePassword(t *testing.T) {
	c := Config{URI: "localhost", Username: "ann", Password: "s3cret", Database: "shop"}
	if got, want := c.String(), "neo4j://localhost:7687 (database shop)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	for _, v := range []any{c, &c, []Config{c}, struct{ C Config }{c}, Config{URI: "neo4j://localhost?password=s3cret"}} {
		if text := printedEveryWay(t, v); strings.Contains(text, "s3cret") || !strings.Contains(text, "localhost") {
			t.Errorf("%T is printed as %s", v, text)
		}
	}
}

func TestBadURI(t *testing.T) {
	for uri, want := range map[string]string{
		"neo4j://ann:s3cret@localhost":   "holds a login",
		"ann:s3cret@localhost:7687":      "holds a login",
		"bolt://ann:s3cret/#?@localhost": "holds a login",
		"bolt://localhost:s3cret":        "is not valid",
		"bolt://localhost:1?s3cret":      "after ? is not valid",
		"bolt://localhost/s3cret":        "has a path",
		"http://localhost:7474":          "must name the Bolt port",
		"bolt://localhost:76870":         "port is not a number",
		"":                               "is not valid",
	} {
		c := Config{URI: uri}
		_, err := Connect(t.Context(), c)
		wantError(t, err, want)
		if text := printedEveryWay(t, c) + printedEveryWay(t, err); strings.Contains(text, "s3cret") {
			t.Errorf("%s is printed as %s", uri, text)
		}
	}
}

func TestConnectWithoutNeo4j(t *testing.T) {
	listen := func() net.Listener {
		l, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = l.Close() })
		return l
	}
	closed, silent, web := listen(), listen(), listen()
	_ = closed.Close()
	go func() {
		for conn, err := web.Accept(); err == nil; conn, err = web.Accept() {
			fmt.Fprint(conn, "HTTP/1.1 400 Bad Request\r\n\r\n")
			_, _ = io.Copy(io.Discard, conn)
			_ = conn.Close()
		}
	}()
	for _, scheme := range []string{"bolt://", "neo4j://"} {
		_, err := Connect(t.Context(), Config{URI: scheme + closed.Addr().String()})
		wantError(t, err, "cannot connect to "+scheme+closed.Addr().String()+": nothing is listening there")
		_, err = Connect(t.Context(), Config{URI: scheme + web.Addr().String()})
		wantError(t, err, "does not speak Bolt")

		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(50*time.Millisecond, cancel)
		if _, err = Connect(ctx, Config{URI: scheme + silent.Addr().String()}); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled while waiting for a silent server: %v", err)
		}
	}
}

func TestConnect(t *testing.T) {
	s, db := emptyStore(t)
	if text := printedEveryWay(t, s); strings.Contains(text, db.Password) {
		t.Errorf("the store is printed as %s", text)
	}
	_, address, _ := strings.Cut(db.URI, "://")
	for _, scheme := range []string{"bolt", "neo4j"} {
		good := Config{URI: scheme + "://" + address, Username: db.Username, Password: db.Password}
		for want, change := range map[string]func(*Config){
			"wrong password or user name":    func(c *Config) { c.Password = "s3cret" },
			"needs a password":               func(c *Config) { c.Password = "" },
			`there is no database "nowhere"`: func(c *Config) { c.Database = "nowhere" },
			"does not offer TLS on that port; for an unencrypted connection, use " + scheme + "://": func(c *Config) {
				c.URI = scheme + "+ssc://" + address
			},
		} {
			bad := good
			change(&bad)
			_, err := Connect(t.Context(), bad)
			wantError(t, err, want)
		}
		// A good login also resets the server's count of bad ones.
		s, err := Connect(t.Context(), good)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := s.String(), good.URI+" (database neo4j)"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		if err := errors.Join(s.writable(), s.Close(t.Context())); err != nil {
			t.Error(err)
		}
	}
}

func TestReadErrors(t *testing.T) {
	s, _ := emptyStore(t)
	err := s.read(t.Context(), "UNWIND [1, 0] AS x RETURN 1 / x", nil, func([]any) error { return nil })
	wantError(t, err, "answered: / by zero")
	if _, ok := errors.AsType[*neo4j.Neo4jError](err); !ok {
		t.Errorf("%v does not wrap the driver's error", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err = s.read(ctx, "UNWIND range(1, 100000) AS x RETURN x", nil, func([]any) error { cancel(); return nil })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled read gave %v", err)
	}
}

func TestRecognize(t *testing.T) {
	kernel := map[string]string{"Neo4j Kernel": "5.9.0"}
	for _, c := range []struct {
		server product
		name   string
		tested bool
	}{
		{product{"Neo4j/5.26.30", kernel}, "Neo4j 5.26.30", true},
		{product{"Neo4j/5.27-aura", kernel}, "Neo4j 5.27-aura", true},
		{product{"Neo4j/2026.08.1", nil}, "Neo4j 2026.08.1", true},
		{product{"Neo4j/5.25.1", kernel}, "Neo4j 5.25.1", false},
		{product{"Neo4j/4.4.40", kernel}, "Neo4j 4.4.40", false},
		{product{"Neo4j/5.26.0", map[string]string{"Memgraph": "3.2", "Neo4j Kernel": "5.9.0"}}, "Memgraph 3.2", false},
		{product{"Neo4j/v5.11.0 compatible graph database server - Memgraph", nil}, "Memgraph", false},
		{product{"Neo4j/5.26.0 compatible (Other 1.0)", kernel}, "Other 1.0", false},
		{product{"Neo4j/5.26.0", map[string]string{"Other": "1"}}, "calls itself", false},
		{product{"Other/9.0", nil}, "Other/9.0", false},
	} {
		if name, tested := c.server.recognize(); !strings.Contains(name, c.name) || tested != c.tested {
			t.Errorf("%v: got %q, %v; want %q, %v", c.server, name, tested, c.name, c.tested)
		}
	}
}

func TestNoLoadIntoAnUntestedServer(t *testing.T) {
	s, db := emptyStore(t)
	s.server.agent = "Neo4j/5.20.0"
	err := s.Load(t.Context(), &graph.Graph{Nodes: []*graph.Node{{}}}, normalize.Pace{})
	wantRefusal(t, err, "is Neo4j 5.20.0, and gofd writes only to Neo4j 5.26 or later")
	wantNodes(t, db, 0)
}
