package reasoning

import (
	"slices"

	"github.com/gofd-lang/gofd/gofd"
)

// A signature is a Bloom filter of the labels and keys of a scope. A statement
// can bear on another only if that one's scope has all of its names.
type signature [4]uint64

func signatureOf(scope gofd.Scope) signature {
	var s signature
	for i := range scope.Objects {
		o := &scope.Objects[i]
		if o.Edge {
			s[0] |= 1
		}
		for _, names := range [][]string{o.Labels, o.Keys} {
			for _, name := range names {
				s.add(name)
			}
		}
	}
	return s
}

func (s *signature) add(name string) {
	var hash uint64
	for i := range len(name) {
		hash = (hash ^ hash>>32 ^ uint64(name[i])) * 0x9E3779B97F4A7C15
	}
	for _, bit := range []uint8{uint8(hash >> 56), uint8(hash >> 48)} {
		s[bit/64] |= 1 << (bit % 64)
	}
}

func (s *signature) within(t *signature) bool {
	return s[0]&^t[0]|s[1]&^t[1]|s[2]&^t[2]|s[3]&^t[3] == 0
}

// affected returns the entries that the changed ones can bear on, and with them
// all that can bear on those: a schema that can be examined by itself.
func affected(entries, changed []*entry) []*entry {
	// Beyond this, comparing costs more than it is likely to save.
	const most = 500
	if len(changed) > most {
		return entries
	}
	var dirty []signature
	for _, e := range entries {
		if !slices.ContainsFunc(changed, func(c *entry) bool { return c.names.within(&e.names) }) || slices.Contains(dirty, e.names) {
			continue
		}
		if dirty = append(dirty, e.names); len(dirty) > most {
			return entries
		}
	}
	var stale []*entry
	for _, e := range entries {
		for i := range dirty {
			if e.names.within(&dirty[i]) {
				stale = append(stale, e)
				break
			}
		}
	}
	return stale
}
