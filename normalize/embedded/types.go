package embedded

import (
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

func hasSort(c engine.HasSort) test {
	return func(r row) bool {
		v := r.value(c.Ref)
		return v != nil && sorts.OfValue(v).Within(c.Sorts)
	}
}

func (q *query) between(c engine.Between) test {
	_, each := q.inner(c.In)
	n := 0
	count := func() bool {
		n++
		return n < c.Min || n <= c.Max
	}
	return func(r row) bool {
		n = 0
		each(r, count)
		return c.Min <= n && (c.Max == gofd.Many || n <= c.Max)
	}
}
