package neo4j

import (
	"context"
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

// Shapes implements [engine.Remote].
func (d *database) Shapes(ctx context.Context, edges bool) (shapes []engine.Shape, err error) {
	names := func(list any) []string { return slices.Sorted(slices.Values(slice.Map(as[[]any](list), sharedName))) }
	err = d.read(ctx, compile.Language+compile.ShapesQuery(edges), nil, func(row []any) error {
		numbers := listOf[int64](row[2:])
		s := engine.Shape{Count: numbers[0], Examples: numbers[1:]}
		for i, keys := range as[[]any](row[1]) {
			s.Labels[i], s.Keys[i] = names(as[[]any](row[0])[i]), slices.DeleteFunc(names(keys), graph.InternalKey)
		}
		shapes = append(shapes, s)
		return nil
	})
	return shapes, err
}

// Fetch implements [engine.Remote].
func (d *database) Fetch(ctx context.Context, edges bool, numbers []int64, each func(engine.Member) error) error {
	scan := engine.Scan{Set: engine.Set{Edges: edges}, Keys: engine.AllKeys, EndKeys: engine.AllKeys, Lenient: true}
	return d.read(ctx, compile.Language+compile.FetchQuery(edges), map[string]any{"numbers": numbers}, eachMember(scan, each))
}

// Check implements [engine.Remote].
func (d *database) Check(ctx context.Context, c engine.Check) (checked []engine.Checked, err error) {
	q := compile.NewCheckQuery(c)
	err = d.inBuckets(ctx, q.Draw(), q.Keys, func(buckets []compile.Bucket) error {
		checked, err = d.checkIn(ctx, q, buckets)
		return err
	})
	return checked, err
}

func (d *database) checkIn(ctx context.Context, q compile.CheckQuery, buckets []compile.Bucket) ([]engine.Checked, error) {
	checked := make([]engine.Checked, len(q.Dependents))
	for _, b := range buckets {
		params := b.Params()
		maps.Copy(params, q.Keys)
		err := d.read(ctx, compile.Language+q.Summary(b), params, func(row []any) error {
			n := listOf[int64](row[:5])
			total := &checked[n[0]]
			total.Matches += n[1]
			total.Groups += n[2]
			total.Violations += n[3]
			total.Errors += n[4]
			total.Witnesses = append(total.Witnesses, listOf[int64](row[5])...)
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return checked, nil
}
