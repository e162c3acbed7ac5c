package profile

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// Items counts the items of lists, or of strings that have a separator.
type Items struct {
	Separator           string // empty for lists
	Holders, Occurrence int64
	// Unfit is set once a value could not become nodes.
	Unfit   bool
	seen    map[graph.Value]places
	lengths map[int]int64
}

// places says where in a list an item has stood.
type places struct{ first, later bool }

// NewItems returns a count that has seen no value.
func NewItems(separator string) *Items {
	return &Items{Separator: separator, seen: map[graph.Value]places{}, lengths: map[int]int64{}}
}

// Add counts the value of one holder.
func (it *Items) Add(v graph.Value) {
	items, ok := v.([]graph.Value)
	if it.Separator != "" {
		var s string
		s, ok = v.(string)
		for item := range strings.SplitSeq(s, it.Separator) {
			// Since split keeps them, a space or an empty item would make a node of its own.
			items, ok = append(items, item), ok && item != "" && item == strings.TrimSpace(item)
		}
	}
	it.Holders++
	it.lengths[len(items)]++
	for i, item := range items {
		switch item.(type) {
		case string, int64:
			at, known := it.seen[item]
			ok = ok && (known || engine.Indexable([]any{item}))
			it.seen[item] = places{at.first || i == 0, at.later || i > 0}
			it.Occurrence++
		default:
			ok = false
		}
	}
	it.Unfit = it.Unfit || !ok
}

// Distinct is the number of different items.
func (it *Items) Distinct() int64 { return int64(len(it.seen)) }

// Few reports whether the items are shared enough to be things.
func (it *Items) Few() bool { return !it.Unfit && len(it.seen) > 1 && 2*it.Distinct() <= it.Occurrence }

// Values returns the distinct items, in order.
func (it *Items) Values() (values []graph.Value) {
	for v := range it.seen {
		values = append(values, v)
	}
	slices.SortFunc(values, func(a, b graph.Value) int { return strings.Compare(graph.Format(a), graph.Format(b)) })
	return values
}

// ListOf returns the items of a property's distinct values, or nil if they are no lists of things.
func ListOf(p Profile, values []graph.Value) *Items {
	separators := []string{"; ", ";", " | ", "|", ", ", ","}
	switch {
	case p.Role == List:
		separators = []string{""}
	case p.Whole || p.Role >= Period && p.Role != Prose && !p.Name.Plural():
		return nil
	}
	for _, separator := range separators {
		if separator != "" && !slices.ContainsFunc(values[:min(len(values), looked)], func(v graph.Value) bool {
			s, _ := v.(string)
			return strings.Contains(s, separator)
		}) {
			continue
		}
		it := NewItems(separator)
		for i := 0; i < min(len(values), 16*looked) && !it.Unfit; i++ {
			it.Add(values[i])
		}
		if !it.Unfit && it.areThings(p) {
			return it
		}
	}
	return nil
}

func (it *Items) areThings(p Profile) bool {
	var anywhere int64
	for _, at := range it.seen {
		if at.first && at.later {
			anywhere++
		}
	}
	list := words.Item(p.Name)
	item := Of(strings.Join(list, " "), it.Values())
	named := len(list) < len(p.Name.Words) // tagIDs
	if !item.Role.Identifies() || item.Whole && !named && (!p.Name.Plural() || len(it.lengths) == 1) {
		return false
	}
	// In "Graz, Austria" each part has its place, and there are always two.
	several := it.Holders - it.lengths[1]
	return it.Separator == "" || several >= 3 && 5*several >= it.Holders && 5*anywhere >= it.Distinct() && (len(it.lengths) > 1 || p.Name.Plural())
}
