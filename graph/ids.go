package graph

import "strconv"

// An idTable finds objects by their ids. Most files number their objects, and
// for those a slice is several times faster than a map of millions.
type idTable[T any] struct {
	numbered []*T
	others   map[string]*T
	count    int
}

func (t *idTable[T]) get(id string) *T {
	if i, ok := plainNumber(id); ok && i < len(t.numbered) && t.numbered[i] != nil {
		return t.numbered[i]
	}
	return t.others[id]
}

// add reports whether the id was free.
func (t *idTable[T]) add(id string, object *T) bool {
	if t.get(id) != nil {
		return false
	}
	t.count++
	if i, ok := plainNumber(id); ok && i < 4*t.count+1024 {
		t.numbered = append(t.numbered, make([]*T, max(0, i+1-len(t.numbered)))...)
		t.numbered[i] = object
		return true
	}
	if t.others == nil {
		t.others = map[string]*T{}
	}
	t.others[id] = object
	return true
}

// plainNumber accepts only the one spelling that each number has.
func plainNumber(id string) (n int, ok bool) {
	if id == "" || len(id) > 9 || id[0] == '0' && len(id) > 1 {
		return 0, false
	}
	for _, r := range id {
		if !isDigit(r) {
			return 0, false
		}
		n = 10*n + int(r-'0')
	}
	return n, true
}

// writtenIDs keeps each id's first use, and gives the other objects free numbers.
type writtenIDs[T any] struct {
	own   func(*T) string
	kept  idTable[T]
	fresh map[*T]string
}

// assignIDs also returns an object that is listed twice, if there is one.
func assignIDs[T any](objects []*T, own func(*T) string) (ids *writtenIDs[T], twice *T) {
	ids = &writtenIDs[T]{own: own}
	var rest []*T
	for _, object := range objects {
		if id := own(object); !validName(id) || !ids.kept.add(id, object) {
			rest = append(rest, object)
		}
	}
	ids.fresh = make(map[*T]string, len(rest))
	next := ids.kept.count
	for _, object := range rest {
		if ids.of(object) != "" {
			return nil, object
		}
		for ids.kept.get(strconv.Itoa(next)) != nil {
			next++
		}
		ids.fresh[object] = strconv.Itoa(next)
		next++
	}
	return ids, nil
}

// of returns "" for an object that was not listed.
func (ids *writtenIDs[T]) of(object *T) string {
	if object != nil && ids.kept.get(ids.own(object)) == object {
		return ids.own(object)
	}
	return ids.fresh[object]
}
