package neo4j

import (
	"context"
	"slices"

	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

// inBuckets calls try with more and more buckets, until one at a time fits in the
// server's memory. draw is a query for a sample of the values that are grouped.
func (d *database) inBuckets(ctx context.Context, draw string, params map[string]any, try func([]compile.Bucket) error) error {
	err := try([]compile.Bucket{{}})
	if !outOfMemory(err) {
		return err
	}
	drawn, drawErr := d.draw(ctx, draw, params)
	if drawErr != nil {
		return drawErr
	}
	for n := 1; outOfMemory(err) && n < min(len(drawn), compile.MaxBuckets); {
		n *= 4
		err = try(bucketsOf(drawn, n))
	}
	return err
}

func (d *database) draw(ctx context.Context, query string, params map[string]any) (drawn []string, err error) {
	err = d.read(ctx, compile.Language+query, params, func(row []any) error {
		drawn = append(drawn, listOf[string](row)...)
		return nil
	})
	return drawn, err
}

// bucketsOf returns at most n buckets, which share the drawn gists evenly.
func bucketsOf(drawn []string, n int) []compile.Bucket {
	var bounds []string
	for i := 1; i < n; i++ {
		if at := i * len(drawn) / n; at > 0 {
			bounds = append(bounds, drawn[at])
		}
	}
	bounds = slices.Compact(bounds)
	buckets := make([]compile.Bucket, len(bounds)+1)
	for i := range buckets {
		buckets[i] = compile.Bucket{Bounds: bounds, Index: i}
	}
	return buckets
}
