package neo4jtest

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// holders maps the name of each test that has the database to the
// *sync.Mutex by which its subtests take turns.
var holders sync.Map

// lock waits until t has the database to itself.
func (s *Server) lock(t testing.TB) {
	t.Helper()
	if _, again := holders.Load(t.Name()); again {
		return
	}
	unlock, err := s.waitForTurn(t.Name())
	if err != nil {
		t.Fatalf("locking the test database: %v", err)
	}
	holders.Store(t.Name(), new(sync.Mutex))
	t.Cleanup(func() {
		holders.Delete(t.Name())
		unlock()
	})
}

func (s *Server) waitForTurn(test string) (unlock func(), err error) {
	for i := strings.LastIndex(test, "/"); i >= 0; i = strings.LastIndex(test[:i], "/") {
		if parent, ok := holders.Load(test[:i]); ok {
			turn := parent.(*sync.Mutex)
			turn.Lock()
			return turn.Unlock, nil
		}
	}
	return lockedfile.MutexAt(s.lockPath()).Lock()
}

func (s *Server) lockPath() string {
	return filepath.Join(os.TempDir(), "gofd-neo4j-"+url.QueryEscape(address(s.URI))+".lock")
}
