package neo4jtest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

const startTimeout = 5 * time.Minute

// An installation is a server that we started: its folder and its runs.
type installation struct {
	home    string
	command []string
	runs    []*jvm
}

// Start starts a server on a free loopback port, with a random password and
// its data in a temporary folder. It ends with [Server.Close] or with this process.
func (o Options) Start(ctx context.Context) (*Server, error) {
	r, err := o.release()
	if err != nil {
		return nil, err
	}
	home, err := os.MkdirTemp("", "gofd-neo4j-")
	if err != nil {
		return nil, err
	}
	s := &Server{Username: "neo4j", Password: rand.Text(), Release: r.version, own: &installation{home: home}}
	if err = s.install(ctx, o, r); err == nil {
		err = s.run(ctx, s.setPassword, s.ping)
	}
	if err != nil {
		return nil, fmt.Errorf("starting Neo4j %s: %w", r.version, errors.Join(err, s.Close()))
	}
	return s, nil
}

func (s *Server) install(ctx context.Context, o Options, r release) error {
	java, err := o.java(ctx, r)
	if err != nil {
		return err
	}
	lib, err := jars(ctx, r.version, "org.neo4j:neo4j", "org.neo4j.app:neo4j-server")
	if err != nil {
		return err
	}
	addr, err := freeAddress()
	if err != nil {
		return err
	}
	home := s.own.home
	if err := os.WriteFile(filepath.Join(home, "neo4j.conf"), []byte(o.settings(r, addr)), 0o600); err != nil {
		return err
	}
	if o.TLS {
		if s.Certificate, err = writeCertificate(home); err != nil {
			return err
		}
	}
	if o.Import != nil {
		command := javaCommand(java, lib, home, o.javaFlags(), "org.neo4j.cli.AdminTool",
			"database", "import", "full", "neo4j", "--report-file="+filepath.Join(home, "import.report"))
		admin := exec.CommandContext(ctx, command[0], append(command[1:], o.Import...)...)
		admin.Env = Environ("NEO4J_HOME="+home, "NEO4J_CONF="+home)
		if out, err := admin.CombinedOutput(); err != nil {
			return fmt.Errorf("neo4j-admin: %w\n%s", err, out)
		}
	}
	s.URI = o.uri(addr)
	s.own.command = javaCommand(java, lib, home, o.javaFlags(), r.mainClass, "--home-dir="+home, "--config-dir="+home)
	return s.connect()
}

func freeAddress() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}

// Kill ends the server as a crash would, and keeps its data for [Server.Restart].
func (s *Server) Kill() error {
	if s.own == nil || s == process.server {
		return errors.New("other tests share this server: start one with neo4jtest.Own")
	}
	return s.own.runs[len(s.own.runs)-1].kill()
}

// Restart kills the server if it runs, and starts it again with its data, port and password.
func (s *Server) Restart(ctx context.Context) error {
	if err := s.Kill(); err != nil {
		return err
	}
	// The old driver's pool is full of dead connections.
	_ = s.driver.Close(ctx)
	if err := s.connect(); err != nil {
		return err
	}
	return s.run(ctx, s.ping)
}

// run launches the server, and repeats each step until it succeeds.
func (s *Server) run(ctx context.Context, steps ...func(context.Context) error) error {
	j, err := launch(s.own.home, s.own.command)
	if err != nil {
		return err
	}
	s.own.runs = append(s.own.runs, j)
	ctx, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	for _, step := range steps {
		for err := step(ctx); err != nil; err = step(ctx) {
			select {
			case <-j.exited:
				log, _ := os.ReadFile(filepath.Join(s.own.home, "logs", "neo4j.log"))
				return fmt.Errorf("the server exited:\n%s%s", &j.output, log)
			case <-ctx.Done():
				return errors.Join(ctx.Err(), err)
			case <-time.After(100 * time.Millisecond):
			}
		}
	}
	return nil
}

func (s *Server) setPassword(ctx context.Context) error {
	first, err := newDriver(s.URI, s.Username, "neo4j")
	if err != nil {
		return err
	}
	defer first.Close(ctx)
	_, err = query(ctx, first, "system", "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $new", map[string]any{"new": s.Password})
	return err
}

func (s *Server) ping(ctx context.Context) error {
	_, err := s.query(ctx, "RETURN 1", nil)
	return err
}

func (i *installation) remove() (err error) {
	for _, j := range slices.Backward(i.runs) {
		err = errors.Join(err, j.remove())
	}
	i.runs = nil
	return errors.Join(err, os.RemoveAll(i.home))
}
