package discover_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

// noise has random columns, and so an astronomical number of minimal dependencies. Its last column repeats the one before.
func noise(rows, columns, values int) *graph.Graph {
	g, r := &graph.Graph{}, rand.New(rand.NewPCG(1, 2))
	for range rows {
		n := &graph.Node{Labels: []string{"A"}}
		for c := range columns {
			n.Properties.Set(fmt.Sprintf("k%03d", c), r.Int64N(int64(values)))
		}
		n.Properties.Set("last", n.Properties[columns-1].Value)
		g.Nodes = append(g.Nodes, n)
	}
	return g
}

func TestBoundOnTheDeterminant(t *testing.T) {
	g := repeated(t, 30, func(i int) string { return fmt.Sprintf("(:A {x: %d, y: %d})", i%5, i%6) })
	cut, whole := in(t, g, discover.Options{All: true, MaxDeterminant: 1}), in(t, g, discover.Options{All: true, MaxDeterminant: 2})
	says(t, cut, "Left sides of more than 1 item were not searched, and may exist in (:A).")
	key := []string{"(a:A:x&y) :: a.x, a.y => a"}
	if cut.Complete || len(cut.Dependencies) != 0 || !whole.Complete || !slices.Equal(statements(whole.Dependencies), key) {
		t.Errorf("got\n%s\nand\n%s", cut.Schema, whole.Schema)
	}
}

// A fake clock runs out at a known point: once the single columns are settled.
func TestBoundOnTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const timeout = 500 * time.Millisecond
		rounds := 0
		r := in(t, noise(200, 40, 2), discover.Options{All: true, Timeout: timeout, Progress: func(p normalize.Progress) {
			if p.Title == "Searching (:A)" && p.Done == 0 {
				if rounds++; rounds == 2 {
					time.Sleep(2 * timeout)
				}
			}
		}})
		says(t, r, "The time limit of 500ms cut the search in (:A).")
		want := []string{"(a:A:k039&last) :: a.k039 => a.last", "(a:A:last&k039) :: a.last => a.k039"}
		if got := statements(r.Dependencies); rounds != 2 || r.Complete || !slices.Equal(got, want) {
			t.Errorf("after %d rounds, complete is %t, with %q", rounds, r.Complete, got)
		}
	})
}

// The clock is a fake one, which moves only where the test says that a phase took too long.
func TestEachPhaseKeepsTheTime(t *testing.T) {
	g := repeated(t, 120, func(i int) string {
		return fmt.Sprintf("(:A {id: %d, zip: %d, town: %d, shop: %d, tier: %d})", i, i%8, i%4, i%9, i%3+i/119)
	})
	known := gofd.Parse("(a:A:zip&town) :: a.zip => a.town")
	for slow, want := range map[string]struct {
		notice               string
		facts, almost, known int
	}{
		"":                           {almost: 1, known: 1},
		"Looking for errors in (:A)": {notice: "cut the search in (:A)", known: 1},
		"Choosing in (:A)":           {notice: "cut the search in (:A)"},
		"Comparing the statements":   {notice: "cut the comparing of 2 statements", facts: 1, almost: 1},
	} {
		synctest.Test(t, func(t *testing.T) {
			r := in(t, g, discover.Options{Timeout: time.Minute, MaxError: 0.01, Known: known, Progress: func(p normalize.Progress) {
				if p.Title == slow && p.Done == 0 {
					time.Sleep(time.Hour)
				}
			}})
			// The key is plain to see, and outlasts any limit.
			says(t, r, want.notice, "(a:A:id) :: a.id => a")
			if len(r.Dependencies) != 1+want.facts || len(r.Almost) != want.almost || r.LeftOut.Known != want.known || slow != "" && r.Complete {
				t.Errorf("with %q slow, got\n%s", slow, r.Schema)
			}
		})
	}
}

func TestTypesPassOverControlCharacters(t *testing.T) {
	r := in(t, graphtest.Parse(t, "(:A {`k\x1b`: 1, j: 1})-[:`T\x1b`]->(:`B\x1b`)"), discover.Options{Types: true})
	if says(t, r, "cannot spell", "j: INTEGER"); strings.Contains(r.Schema, "\x1b") || r.Complete {
		t.Errorf("got %q", r.Schema)
	}
}

func TestBoundOnTheResult(t *testing.T) {
	r := in(t, noise(12, 50, 3), discover.Options{All: true})
	if len(r.Dependencies) == 0 || len(r.Dependencies) > 90_000 || r.Complete || !slices.Contains(r.Notices, "The limit of 90,000 dependencies cut the search in (:A).") {
		t.Errorf("%d dependencies; %q", len(r.Dependencies), r.Notices)
	}
}

func TestManyKeys(t *testing.T) {
	r := in(t, noise(100, 70, 5), discover.Options{MaxDeterminant: 1})
	says(t, r, "There are many keys in (:A)", "(a:A:k069&last) :: a.k069 => a.last")
	if r.Complete {
		t.Error("the search is called complete")
	}
}

func TestProgressAndCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var searches atomic.Int64
	_, err := discover.Run(ctx, embedded.New(noise(200, 40, 2)), discover.Options{All: true, Progress: func(p normalize.Progress) {
		if p.Phase != 1 || p.Phases != 1 || p.Done > p.Total {
			t.Errorf("progress: %+v", p)
		}
		if p.Title == "Searching (:A)" && p.Done == 0 {
			searches.Add(1)
		}
		if p.Title == "Searching (:A)" && p.Done == 3 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || searches.Load() != 1 {
		t.Errorf("got %v, after %d rounds of the search", err, searches.Load())
	}
}

func TestBadOptions(t *testing.T) {
	for _, o := range []discover.Options{{MaxError: 1}, {MaxError: math.NaN()}, {MaxError: -1}, {Sample: -1}, {Timeout: -1}, {MaxDeterminant: -1}} {
		if _, err := discover.Run(t.Context(), embedded.New(&graph.Graph{}), o); err == nil {
			t.Errorf("%+v is accepted", o)
		}
	}
}
