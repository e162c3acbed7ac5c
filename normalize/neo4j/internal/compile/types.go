package compile

import (
	"fmt"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// hasSort spells out each kind of list, since 5.26 does not take a byte array for a LIST<INTEGER | STRING>.
func hasSort(c engine.HasSort, v vars) string {
	value := v.ref(c.Ref)
	if c.Sorts == sorts.Any {
		return value + " IS NOT NULL"
	}
	return or(slice.Map(c.Sorts.Names(), func(name string) string { return value + " IS :: " + name + " NOT NULL" })...)
}

func (w *writer) between(c engine.Between, v vars) string {
	m := w.inner(c.In, v)
	m.where = and(m.given, m.where)
	switch count := "COUNT { " + m.String() + " }"; c.Max {
	case gofd.Many:
		return fmt.Sprintf("%s >= %d", count, c.Min)
	case c.Min:
		return fmt.Sprintf("%s = %d", count, c.Min)
	default:
		// A chain of comparisons would count twice.
		return fmt.Sprintf("all(n IN [%s] WHERE %d <= n <= %d)", count, c.Min, c.Max)
	}
}
