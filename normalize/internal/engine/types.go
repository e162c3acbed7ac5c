package engine

import (
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/sorts"
)

type (
	// HasSort is true if the property is present and of one of the sorts.
	HasSort struct {
		Ref   gofd.Ref
		Sorts sorts.Set
	}
	// Between is true if an inner pattern, which has something left to bind, has
	// from Min to Max matches. Max may be [gofd.Many].
	Between struct {
		In       In
		Min, Max int
	}
)

func (HasSort) cond() {}
func (Between) cond() {}
