package neo4j

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

func TestCheckIsTheSameInBuckets(t *testing.T) {
	s, _ := emptyStore(t)
	g := graphtest.Parse(t, `({k: 1, v: 'a'}), ({k: 1.0, v: 'a'}), ({k: 1, v: 'b'}), ({k: '1', v: 'c'}), ({v: 'd'}), ({k: 2}),
		({k: NaN, v: NaN}), ({k: NaN, v: NaN}), ({k: [0.0], v: 1}), ({k: [-0.0], v: 2}), (:_GofdX {k: 1, v: 'e'})`)
	if err := s.Load(t.Context(), g, normalize.Pace{}); err != nil {
		t.Fatal(err)
	}
	check := engine.Check{Set: engine.Set{Where: engine.All{}}, Determinant: []gofd.Ref{{Key: "k"}}, Dependents: []gofd.Ref{{Key: "v"}, {}, {Key: "none"}}}
	want := []engine.Checked{{Matches: 8, Groups: 4, Violations: 2, Errors: 2}, {Matches: 9, Groups: 5, Violations: 3, Errors: 4}, {}}
	checkIn := func(c engine.Check, buckets int) ([]engine.Checked, error) {
		d, q := &database{Store: s}, compile.NewCheckQuery(c)
		return d.checkIn(t.Context(), q, drawnBuckets(t, d, q.Draw(), q.Keys, buckets))
	}
	for _, buckets := range []int{1, 4} {
		got, err := checkIn(check, buckets)
		if diff := cmp.Diff(want, got, cmpopts.IgnoreFields(engine.Checked{}, "Witnesses")); err != nil || diff != "" {
			t.Errorf("in %d buckets: %v\n%s", buckets, err, diff)
		}
		// A key has a query of its own, and the server checks the types of one on identities.
		for determinant, want := range map[gofd.Ref]engine.Checked{{Key: "k"}: want[1], {}: {Matches: 10, Groups: 10}} {
			key := engine.Check{Set: check.Set, Determinant: []gofd.Ref{determinant}, Dependents: []gofd.Ref{{}}}
			got, err := checkIn(key, buckets)
			if diff := cmp.Diff([]engine.Checked{want}, got, cmpopts.IgnoreFields(engine.Checked{}, "Witnesses")); err != nil || diff != "" {
				t.Errorf("the key %v in %d buckets: %v\n%s", determinant, buckets, err, diff)
			}
		}
	}
}
