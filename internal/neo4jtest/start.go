package neo4jtest

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

// By default a server reports usage. Tests of a wrong password must not lock the account.
const settings = `server.bolt.enabled=true
server.bolt.listen_address=%[1]s
server.bolt.advertised_address=%[1]s
server.default_listen_address=127.0.0.1
server.http.enabled=false
server.https.enabled=false
dbms.usage_report.enabled=false
dbms.security.auth_enabled=true
dbms.security.auth_max_failed_attempts=0
server.memory.pagecache.size=256m
db.tx_log.preallocate=false
`

// supervisor runs the server until its own standard input closes, which
// happens however our process ends, and then deletes the server's folder. It
// gives up its output, so that the end of the output is the end of the server.
const supervisor = `home=$1; shift
"$@" </dev/null &
server=$!
trap '' HUP INT TERM
exec >/dev/null 2>&1
read -r _
kill -9 "$server"
wait
rm -rf "$home"`

const startTimeout = 5 * time.Minute

// Start starts a server of its own on a free loopback port, with a random
// password and its data in a temporary folder. The server ends with
// [Server.Close] or with this process. Most tests want [Get].
func Start(ctx context.Context) (*Server, error) { return neo4j5.start(ctx) }

func (r release) start(ctx context.Context) (*Server, error) {
	if _, err := exec.LookPath("java"); err != nil {
		return nil, fmt.Errorf("install Java %d or later to run Neo4j, or set NEO4J_TEST_URI: %w", r.java, err)
	}
	lib, err := r.jars(ctx)
	if err != nil {
		return nil, err
	}
	addr, err := freeAddress()
	if err != nil {
		return nil, err
	}
	home, err := os.MkdirTemp("", "gofd-neo4j-")
	if err != nil {
		return nil, err
	}
	jvm, err := r.launch(lib, home, addr)
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(home))
	}
	s := &Server{URI: "bolt://" + addr, Username: "neo4j", Password: rand.Text()}
	s.stop = func() error {
		_ = os.Remove(s.lockPath()) // there is none unless a test came
		return jvm.stop()
	}
	if err := s.await(ctx, jvm.exited); err != nil {
		log, _ := os.ReadFile(filepath.Join(home, "logs", "neo4j.log"))
		err = errors.Join(err, s.Close())
		return nil, fmt.Errorf("starting Neo4j %s, which needs Java %d or later: %w\n%s%s", r.version, r.java, err, &jvm.output, log)
	}
	return s, nil
}

func freeAddress() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}

// A jvm is a running server process.
type jvm struct {
	supervisor *exec.Cmd
	lifeline   io.Closer
	exited     chan struct{}
	output     bytes.Buffer // complete, and safe to read, once exited is closed
}

func (r release) launch(lib, home, addr string) (*jvm, error) {
	if err := os.WriteFile(filepath.Join(home, "neo4j.conf"), fmt.Appendf(nil, settings, addr), 0o600); err != nil {
		return nil, err
	}
	// Tests run many different queries once each, which the optimizing compiler only slows down.
	cmd := exec.Command("sh", "-c", supervisor, "sh", home,
		"java", "-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=256m", "-XX:+UseSerialGC", "-XX:-UsePerfData",
		"-Djava.io.tmpdir="+home, "-cp", filepath.Join(lib, "*"), r.mainClass, "--home-dir="+home, "--config-dir="+home)
	lifeline, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	output, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	cmd.Stderr = cmd.Stdout
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	j := &jvm{supervisor: cmd, lifeline: lifeline, exited: make(chan struct{})}
	go func() {
		_, _ = j.output.ReadFrom(output)
		close(j.exited)
	}()
	return j, nil
}

func (j *jvm) stop() error {
	err := j.lifeline.Close()
	<-j.exited
	return errors.Join(err, j.supervisor.Wait())
}

// await waits until the new server has its password and answers queries.
func (s *Server) await(ctx context.Context, exited <-chan struct{}) error {
	ctx, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	first, err := newDriver(s.URI, s.Username, "neo4j")
	if err != nil {
		return err
	}
	defer first.Close(ctx)
	if err := s.connect(); err != nil {
		return err
	}
	for _, step := range []func() ([]map[string]any, error){
		func() ([]map[string]any, error) {
			return query(ctx, first, "system", "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $new", map[string]any{"new": s.Password})
		},
		func() ([]map[string]any, error) { return s.query(ctx, "RETURN 1", nil) },
	} {
		for _, err := step(); err != nil; _, err = step() {
			select {
			case <-exited:
				return errors.New("the server exited")
			case <-ctx.Done():
				return errors.Join(ctx.Err(), err)
			case <-time.After(100 * time.Millisecond):
			}
		}
	}
	return nil
}
