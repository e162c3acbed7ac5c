package nearest

import "sync"

// A Memo remembers what [Name] found, since a schema repeats its slips and an
// editor asks on every keystroke. It is safe for concurrent use.
type Memo struct {
	Limit int // how many searches it makes at most; zero for no bound

	mu    sync.Mutex
	found map[string]string
}

// Name is [Name] among the candidates of a kind, which it asks for only if it must search.
func (m *Memo) Name(kind, name string, candidates func() []string) string {
	key := kind + "\x00" + name // a copy, which does not keep a buffer alive
	m.mu.Lock()
	defer m.mu.Unlock()
	near, known := m.found[key]
	if known || m.Limit > 0 && len(m.found) >= m.Limit {
		return near
	}
	if m.found == nil {
		m.found = map[string]string{}
	}
	m.found[key] = Name(name, candidates())
	return m.found[key]
}
