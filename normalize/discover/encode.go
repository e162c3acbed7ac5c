package discover

import (
	"context"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// traits are what a column's values say about its use.
type traits struct {
	values      []graph.Value // one for each code
	unindexable bool          // normalization would refuse some value as a determinant
	mixed       bool          // some values agree and are not identical, so that one could not stand for the other
}

// A dictionary gives the same code to values that agree.
type dictionary struct {
	traits
	texts, others map[string]int32
	key           []byte
	// Neighbours tend to have the same text, which then needs no look-up.
	latest     string
	latestCode int32
}

func (d *dictionary) size() int { return len(d.texts) + len(d.others) }

func (d *dictionary) code(v graph.Value) int32 {
	if text, ok := v.(string); ok {
		if text == d.latest && text != "" {
			return d.latestCode
		}
		code, known := d.texts[text]
		if !known {
			code = d.add(d.texts, text, v)
		}
		d.latest, d.latestCode = text, code
		return code
	}
	d.key = graph.AppendKey(d.key[:0], v)
	code, known := d.others[string(d.key)]
	if !known {
		code = d.add(d.others, string(d.key), v)
	}
	d.mixed = d.mixed || known && !graph.Identical(v, d.values[code])
	return code
}

func (d *dictionary) add(to map[string]int32, key string, v graph.Value) int32 {
	code := int32(d.size())
	to[key] = code
	d.values = append(d.values, v)
	d.unindexable = d.unindexable || !engine.Indexable([]any{v})
	return code
}

// encode fills the columns from the rows.
func (s *search) encode(t *table) {
	for object := range t.objects() {
		objects := t.identify(object)
		for _, o := range objects {
			for _, u := range o.Unreadable {
				s.gaps.add(badValue, gofd.QuoteName(u.Key))
				if c, ok := t.index[gofd.Ref{Object: object, Key: u.Key}]; ok {
					t.columns[c].unreadable = true
				}
			}
		}
		// A worker takes several columns, since fetching an object costs more than one value of it.
		columns := t.keys(object)
		shares := min(len(s.crew(t)), len(columns))
		s.parallel(context.Background(), "", t, shares, func(_ *worker, i int) {
			share := columns[i*len(columns)/shares : (i+1)*len(columns)/shares]
			t.encodeColumns(objects, share)
			for _, c := range share {
				if c := t.columns[c]; !s.All {
					c.Profile = profile.Of(c.ref.Key, c.values)
				}
			}
		})
	}
}

// identify fills the column of an object's identity, and returns the object for each code.
func (t *table) identify(object int) []*engine.Scanned {
	objects, codes, known := make([]*engine.Scanned, 0, len(t.rows)), make([]int32, len(t.rows)), map[int64]int32{}
	for i, r := range t.rows {
		code, again := known[r[object].Number]
		if !again {
			if code, objects = int32(len(objects)), append(objects, r[object]); object != engine.Anchor {
				known[r[object].Number] = code
			}
		}
		codes[i] = code
	}
	t.columns[object].Column = mine.Column{Codes: codes, Distinct: len(objects)}
	return objects
}

func (t *table) encodeColumns(objects []*engine.Scanned, columns []int) {
	type encoder struct {
		dictionary
		key   string
		at    int // where the key was in the object before
		codes []int32
	}
	encoders := slice.Map(columns, func(c int) *encoder {
		return &encoder{
			dictionary: dictionary{texts: map[string]int32{}, others: map[string]int32{}},
			key:        t.columns[c].ref.Key, codes: make([]int32, len(objects)),
		}
	})
	for i, o := range objects {
		ps := o.Properties
		for _, e := range encoders {
			if e.at >= len(ps) || ps[e.at].Key != e.key {
				for e.at = 0; e.at < len(ps) && ps[e.at].Key != e.key; {
					e.at++
				}
			}
			if e.codes[i] = mine.Missing; e.at < len(ps) {
				e.codes[i] = e.code(ps[e.at].Value)
			}
		}
	}
	for i, e := range encoders {
		c := t.columns[columns[i]]
		if c.ref.Object != engine.Anchor {
			e.codes = slice.Map(t.columns[c.ref.Object].Codes, func(node int32) int32 { return e.codes[node] })
		}
		c.Column, c.traits = mine.Column{Codes: e.codes, Distinct: e.size()}, e.traits
	}
}
