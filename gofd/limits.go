package gofd

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/internal/codes"
)

// MaxFileSize is the size in bytes of the largest text that [Parse] reads.
const MaxFileSize = 16 << 20

const (
	maxStatements    = 100_000
	maxStatementSize = 64 << 10
	maxScopeObjects  = 64
	maxScopeNames    = 1024
	maxLiterals      = 256
	maxTypeSize      = 256
	maxNesting       = 64

	// maxSuggestions bounds the findings of a file that get a search for the nearest name.
	maxSuggestions = 200
)

func errorAt(code string, span Span, format string, args ...any) Diagnostic {
	return Diagnostic{Code: code, Severity: Error, Span: span, Message: fmt.Sprintf(format, args...)}
}

// oversized refuses a statement that is past a limit.
func oversized(s *Statement) *Diagnostic {
	objects, names := 0, 0
	var variables []string
	for element := range s.Elements() {
		if v := element.Variable.Text; v == "" || !slices.Contains(variables, v) {
			objects++
			variables = append(variables, v)
		}
		if len(element.Inner) > 0 {
			objects++ // one edge is written, and two are meant
		}
		if objects > maxScopeObjects {
			return new(errorAt(codes.TooLarge, element.Span, "the scope has more than the limit of %d nodes and edges", maxScopeObjects))
		}
		if names += len(element.Labels) + len(element.Keys); names > maxScopeNames {
			return new(errorAt(codes.TooLarge, element.Span, "the scope lists more than the limit of %d labels and keys", maxScopeNames))
		}
	}
	for _, list := range [...][]Equality{s.Where, s.Require} {
		if len(list) > maxLiterals {
			return new(errorAt(codes.TooLarge, list[maxLiterals].Span, "the clause has more than the limit of %d literals", maxLiterals))
		}
	}
	return nil
}
