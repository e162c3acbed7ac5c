package state

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/run"
)

// A Vocabulary is the names that a graph uses, without gofd's own.
type Vocabulary struct {
	// Labels and Types map each name to the keys that were seen with it. In a
	// database, only a sample of its objects is looked at.
	Labels map[string][]string `json:"labels"`
	Types  map[string][]string `json:"types"`
	// Keys has every key of the graph. A database also remembers keys that it once had.
	Keys []string `json:"keys"`
}

// VocabularyOf is documented in package normalize.
func VocabularyOf(ctx context.Context, store Store) (*Vocabulary, error) {
	e := store.Engine()
	catalog, err := e.Catalog(ctx)
	if err != nil {
		return nil, err
	}
	v := &Vocabulary{Labels: map[string][]string{}, Types: map[string][]string{}, Keys: slices.DeleteFunc(catalog.Keys, graph.InternalKey)}
	sample := func(edges bool, names []string, into map[string][]string) error {
		keys, err := Each(ctx, names, func(ctx context.Context, name string) ([]string, error) { return e.Keys(ctx, edges, name) })
		for i, name := range names {
			into[name] = slices.DeleteFunc(keys[i], graph.InternalKey)
		}
		return err
	}
	if err := sample(false, slices.DeleteFunc(catalog.Labels, run.Reserved), v.Labels); err != nil {
		return nil, err
	}
	if err := sample(true, catalog.Types, v.Types); err != nil {
		return nil, err
	}
	return v, nil
}
