package gofd

import (
	"fmt"
	"slices"
)

// MaxFileSize is the size in bytes of the largest text that [Parse] reads.
const MaxFileSize = 16 << 20

const (
	maxStatements    = 100_000
	maxStatementSize = 64 << 10
	maxScopeObjects  = 64
	maxScopeNames    = 1024
)

const (
	codeSyntax              = "syntax"
	codeTooLarge            = "too-large"
	codeUndefinedVariable   = "undefined-variable"
	codeUndeclaredKey       = "undeclared-key"
	codeConflictingVariable = "conflicting-variable"
	codeDuplicateName       = "duplicate-name"
	codeLabelAsKey          = "label-as-key"
)

func errorAt(code string, span Span, format string, args ...any) Diagnostic {
	return Diagnostic{Code: code, Severity: Error, Span: span, Message: fmt.Sprintf(format, args...)}
}

// oversized refuses a scope that is past a limit.
func oversized(paths []Path) *Diagnostic {
	objects, names := 0, 0
	var variables []string
	for _, path := range paths {
		for _, element := range path.Elements {
			if v := element.Variable.Text; v == "" || !slices.Contains(variables, v) {
				objects++
				variables = append(variables, v)
			}
			if objects > maxScopeObjects {
				return new(errorAt(codeTooLarge, element.Span, "the scope has more than the limit of %d nodes and edges", maxScopeObjects))
			}
			if names += len(element.Labels) + len(element.Keys); names > maxScopeNames {
				return new(errorAt(codeTooLarge, element.Span, "the scope lists more than the limit of %d labels and keys", maxScopeNames))
			}
		}
	}
	return nil
}
