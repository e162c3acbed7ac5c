package neo4j

import (
	"fmt"

	"github.com/gofd-lang/gofd/internal/slice"
)

// A wrongType is a value in an answer that is not what its query gives. Taken for zero,
// it would pass for "no violations" or for the node with the id 0.
type wrongType struct{ got, want any }

func (w wrongType) Error() string {
	return fmt.Sprintf("its answer has a value of the type %T where gofd expects %T", w.got, w.want)
}

// as returns a value of a row as a T. Call it only from the function that gets the rows of
// [Store.read]: for any other type it panics, which [Store.stream] turns into an error.
func as[T any](value any) T {
	typed, ok := value.(T)
	if !ok {
		panic(wrongType{value, typed})
	}
	return typed
}

// listOf is [as] for a list and its elements.
func listOf[T any](value any) []T { return slice.Map(as[[]any](value), as[T]) }

// catchWrongType is deferred, and puts the panic of [as] in err.
func (s *Store) catchWrongType(err *error) {
	switch p := recover().(type) {
	case nil:
	case wrongType:
		*err = fmt.Errorf("cannot read from %s: %w", s, p)
	default:
		panic(p)
	}
}
