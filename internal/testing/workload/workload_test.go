package workload

import (
	"os"
	"testing"

	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func TestMain(m *testing.M) { os.Exit(neo4jtest.Main(m)) }

func mustNew(t *testing.T, name string, o Options) *Workload {
	t.Helper()
	w, err := New(name, o)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestSeed(t *testing.T) {
	for _, name := range Names {
		diff := func(a, b uint64) string {
			return graphtest.Diff(mustNew(t, name, Options{60, 9, a}).Graph(), mustNew(t, name, Options{60, 9, b}).Graph())
		}
		if diff(1, 1) != "" || diff(1, 2) == "" {
			t.Errorf("%s: the seed does not decide the graph", name)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for name, o := range map[string]Options{"trains": {}, "offshore": {Scale: 1, Distinct: -1}, "ferries": {Scale: 1}} {
		if _, err := New(name, o); err == nil {
			t.Errorf("%s %+v was accepted", name, o)
		}
	}
}

func TestFillMakesTheSameGraph(t *testing.T) {
	for _, name := range Names {
		db := neo4jtest.Get(t)
		w := mustNew(t, name, Options{Scale: 95, Distinct: 7, Seed: 3})
		for _, cypher := range w.Fill {
			db.Run(t, cypher, nil)
		}
		store, err := neo4j.Connect(t.Context(), neo4j.Config{URI: db.URI, Username: db.Username, Password: db.Password})
		if err != nil {
			t.Fatal(err)
		}
		defer store.Close(t.Context())
		got, err := store.Export(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if diff := graphtest.Diff(w.Graph(), got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}
