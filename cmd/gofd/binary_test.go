package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

// binary is the program as users build it. It lies beside the scripts' gofd,
// in a folder that testscript removes.
var binary = sync.OnceValues(func() (string, error) {
	path := filepath.Join(filepath.SplitList(os.Getenv("PATH"))[0], "gofd-built.exe")
	build := exec.Command("go", "build", "-o", path, ".")
	build.Stderr = os.Stderr
	return path, build.Run()
})

// A process is a run of the binary, with all that it has printed so far.
type process struct {
	*exec.Cmd
	t       *testing.T
	exited  chan struct{}
	printed chan struct{}
	mu      sync.Mutex
	output  bytes.Buffer
}

func command(t *testing.T, env []string, args ...string) *process {
	t.Helper()
	path, err := binary()
	if err != nil {
		t.Fatal(err)
	}
	p := &process{Cmd: exec.CommandContext(t.Context(), path, args...), t: t, exited: make(chan struct{}), printed: make(chan struct{}, 1)}
	p.Env, p.Stdout, p.Stderr = neo4jtest.Environ(env...), p, p
	return p
}

func (p *process) start() *process {
	p.t.Helper()
	if err := p.Start(); err != nil {
		p.t.Fatal(err)
	}
	go func() {
		_ = p.Wait() // exits reads the code
		close(p.exited)
	}()
	return p
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	select {
	case p.printed <- struct{}{}:
	default:
	}
	return p.output.Write(data)
}

func (p *process) String() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.String()
}

// patience only ends a test that hangs.
const patience = 3 * time.Minute

// prints waits until the output matches.
func (p *process) prints(pattern string) *process {
	p.t.Helper()
	for re, limit, exited := regexp.MustCompile(pattern), time.After(patience), p.exited; !re.MatchString(p.String()); {
		select {
		case <-p.printed:
		case <-exited:
			exited, limit = nil, time.After(5*time.Second) // a terminal may still hold output
		case <-limit:
			p.t.Fatalf("gofd %s printed no %q:\n%s", strings.Join(p.Args[1:], " "), pattern, p)
		}
	}
	return p
}

func (p *process) exitCode() int {
	p.t.Helper()
	select {
	case <-p.exited:
	case <-time.After(patience):
		p.t.Fatalf("gofd %s hangs:\n%s", strings.Join(p.Args[1:], " "), p)
	}
	return p.ProcessState.ExitCode()
}

func (p *process) exits(want int) *process {
	p.t.Helper()
	if got := p.exitCode(); got != want {
		p.t.Fatalf("gofd %s exited with %d, want %d:\n%s", strings.Join(p.Args[1:], " "), got, want, p)
	}
	return p
}

// succeed runs the binary, and requires exit 0.
func succeed(t *testing.T, env []string, args ...string) *process {
	t.Helper()
	return command(t, env, args...).start().exits(exitYes)
}

func readGraph(t *testing.T, path string) *graph.Graph {
	t.Helper()
	g, err := graph.ReadFiles(path)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func exported(t *testing.T, env []string) *graph.Graph {
	t.Helper()
	path := filepath.Join(t.TempDir(), "export.jsonl")
	succeed(t, env, "export", "--out", path)
	return readGraph(t, path)
}

func wantGraph(t *testing.T, want, got *graph.Graph) {
	t.Helper()
	if diff := graphtest.Diff(want, got); diff != "" {
		t.Fatal(diff)
	}
}
