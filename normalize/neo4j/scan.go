package neo4j

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

func (d *database) Scan(ctx context.Context, s engine.Scan, each func(engine.Member) error) error {
	params := map[string]any{"keys": append([]string{}, s.Keys.Only...), "endKeys": append([]string{}, s.EndKeys.Only...), "limit": s.Limit}
	return d.read(ctx, compile.Language+compile.MembersQuery(s), params, eachMember(s, each))
}

func eachMember(s engine.Scan, each func(engine.Member) error) func([]any) error {
	return func(row []any) error {
		m := engine.Member{Scanned: scannedFrom(row, s.Keys)}
		if m.Edge = s.Set.Edges; m.Edge {
			m.Source, m.Target = scannedFrom(row[compile.ScanColumns:], s.EndKeys), scannedFrom(row[2*compile.ScanColumns:], s.EndKeys)
		}
		if err := cmp.Or(m.Refusal(), m.Source.Refusal(), m.Target.Refusal()); err != nil && !s.Lenient {
			return err
		}
		return each(m)
	}
}

func scannedFrom(row []any, keys engine.KeyChoice) engine.Scanned {
	var o engine.Scanned
	o.ID, o.Number = as[string](row[0]), as[int64](row[4])
	for _, label := range as[[]any](row[3]) {
		o.Labels = append(o.Labels, sharedName(label))
	}
	slices.Sort(o.Labels)

	values, isMap := row[1].(map[string]any)
	if !isMap {
		values = map[string]any{}
		for i, v := range as[[]any](row[1]) {
			if v != nil {
				values[keys.Only[i]] = v
			}
		}
	}
	var err error
	if o.Properties, err = exportedProperties([]any{nil, values, row[2]}); err != nil {
		// The local times are in place by now, so what is left converts value by value.
		for _, key := range slices.Sorted(maps.Keys(values)) {
			if v, err := fromDriver(values[key]); err == nil {
				o.Properties.Set(key, v)
			} else if keys.Has(key) {
				o.Unreadable = append(o.Unreadable, engine.Unreadable{Key: key, Err: err})
			}
		}
	}
	o.Properties = keys.Filter(o.Properties)
	return o
}
