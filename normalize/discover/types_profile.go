package discover

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A typeProfile sums up the properties of some objects.
type typeProfile struct {
	count int64
	keys  map[string]*typeColumn
}

type typeColumn struct {
	count int64
	sorts sorts.Set
}

func (p *typeProfile) column(key string) *typeColumn {
	c := p.keys[key]
	if c == nil {
		if c = new(typeColumn); p.keys == nil {
			p.keys = map[string]*typeColumn{}
		}
		p.keys[key] = c
	}
	return c
}

func (c *typeColumn) add(count int64, sorts sorts.Set) {
	c.count, c.sorts = c.count+count, c.sorts|sorts
}

func (p *typeProfile) add(o engine.Scanned) {
	p.count++
	for _, property := range o.Properties {
		p.column(property.Key).add(1, sorts.OfValue(property.Value))
	}
	for _, u := range o.Unreadable {
		p.column(u.Key).add(1, sorts.Other)
	}
}

func (p *typeProfile) merge(q *typeProfile) {
	p.count += q.count
	for key, c := range q.keys {
		p.column(key).add(c.count, c.sorts)
	}
}

// properties lists the mandatory ones first.
func (c *typeCensus) properties(p *typeProfile) []gofd.Property {
	var mandatory, optional []gofd.Property
	for _, key := range c.declarable(slices.Collect(maps.Keys(p.keys))) {
		column := p.keys[key]
		property := gofd.Property{Key: key, Optional: column.count < p.count || p.count == 0, Type: column.sorts.Type()}
		if property.Optional {
			optional = append(optional, property)
		} else {
			mandatory = append(mandatory, property)
		}
	}
	return append(mandatory, optional...)
}

// declarable returns, in order, the names that are [search.usable].
func (s *search) declarable(names []string) []string {
	return slices.DeleteFunc(slices.Sorted(slices.Values(names)), func(name string) bool { return !s.usable(name) })
}

// A typeSignature is the edges of one type whose ends have the same labels.
type typeSignature struct {
	typeProfile
	ends [2][]string
}

// A typeCensus is what one pass over the whole graph shows.
type typeCensus struct {
	labels map[string]*typeProfile
	types  map[string]map[[2]string]*typeSignature

	declarable func(names []string) []string
}

func (c *typeCensus) label(name string) *typeProfile {
	if c.labels[name] == nil {
		c.labels[name] = new(typeProfile)
	}
	return c.labels[name]
}

func (c *typeCensus) signature(typ string, source, target []string) *typeSignature {
	if c.types[typ] == nil {
		c.types[typ] = map[[2]string]*typeSignature{}
	}
	key := [2]string{strings.Join(source, "\x00"), strings.Join(target, "\x00")}
	if c.types[typ][key] == nil {
		c.types[typ][key] = &typeSignature{ends: [2][]string{c.declarable(source), c.declarable(target)}}
	}
	return c.types[typ][key]
}

// takeTypeCensus holds no more than the sums, however large the graph.
func (s *search) takeTypeCensus(ctx context.Context) (*typeCensus, error) {
	c := &typeCensus{map[string]*typeProfile{}, map[string]map[[2]string]*typeSignature{}, s.declarable}
	scan := engine.Scan{Set: engine.Set{Where: engine.All{}}, Keys: engine.AllKeys, Lenient: true}
	err := s.engine.Scan(ctx, scan, func(m engine.Member) error {
		for _, label := range m.Labels {
			c.label(label).add(m.Scanned)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	scan.Set.Edges = true
	return c, s.engine.Scan(ctx, scan, func(m engine.Member) error {
		c.signature(m.Labels[0], m.Source.Labels, m.Target.Labels).add(m.Scanned)
		return nil
	})
}
