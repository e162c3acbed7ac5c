package sorts_test

import (
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/sorts"
)

func TestWhatFits(t *testing.T) {
	of := func(kind gofd.Kind, parts ...gofd.ValueType) gofd.ValueType {
		return gofd.ValueType{Kind: kind, Of: parts}
	}
	integer, text, anything := of(gofd.IntegerKind), of(gofd.StringKind), of(gofd.AnyKind)
	nested := []graph.Value{[]graph.Value{true}}
	for _, c := range []struct {
		value graph.Value
		in    gofd.ValueType
		fits  bool
	}{
		{int64(1), integer, true},
		{1.0, integer, false},
		{"a", of(gofd.UnionKind, integer, text), true},
		{[]graph.Value{}, of(gofd.ListKind, text), true},
		{[]graph.Value{}, text, false},
		{[]byte{1}, of(gofd.ListKind, integer), true},
		{[]graph.Value{"a"}, of(gofd.ListKind, integer), false},
		{nested, of(gofd.ListKind, anything), false}, // no property can hold it
		{nested, anything, true},
	} {
		if got := sorts.OfValue(c.value).Within(sorts.OfType(c.in)); got != c.fits {
			t.Errorf("%s fits %s: got %t", graph.Format(c.value), c.in, got)
		}
	}
}
