// Package explain puts what reasoning finds into words, once for the command
// line and the editor.
//
// Each result is plain data with JSON tags, and has a Document method that
// gives the same to read.
package explain

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Schema explains one file, leaving out its statements with errors. It is
// safe for concurrent use.
type Schema struct {
	file       *gofd.File
	statements []*gofd.Statement // numbered as the reasoner's dependencies
	reasoner   func() *reasoning.Reasoner
}

// New returns the Schema for a file. It indexes the file only when that is needed.
func New(file *gofd.File) *Schema {
	return among(file, slices.DeleteFunc(slices.Clone(file.Statements), func(s *gofd.Statement) bool { return s.Dependency == nil }))
}

func among(file *gofd.File, statements []*gofd.Statement) *Schema {
	return &Schema{file, statements, sync.OnceValue(func() *reasoning.Reasoner {
		return reasoning.ForFile(&gofd.File{Statements: statements, Types: file.Types})
	})}
}

// around leaves out the statements that cannot bear on a scope, since they use
// a label or a key that it lacks. That spares hover the indexing of a large file.
func (s *Schema) around(scope gofd.Scope) *Schema {
	// Conditions, declarations and requirements can give a scope more names.
	if len(scope.Where)+len(s.file.Types.Nodes)+len(s.file.Types.Edges) > 0 {
		return s
	}
	var labels, keys []string
	for _, o := range scope.Objects {
		labels, keys = append(labels, o.Labels...), append(keys, o.Keys...)
	}
	foreign := func(o gofd.Object) bool { return !slice.Subset(o.Labels, labels) || !slice.Subset(o.Keys, keys) }
	var kept []*gofd.Statement
	for _, other := range s.statements {
		if slices.ContainsFunc(other.Dependency.Scope.Objects, foreign) {
			continue
		}
		// With this many, the index of the whole file is better: it is made once.
		if kept = append(kept, other); len(kept) > 200 || len(other.Require) > 0 {
			return s
		}
	}
	return among(s.file, kept)
}

func (s *Schema) origin(statement *gofd.Statement) (int, error) {
	i, ok := slices.BinarySearchFunc(s.statements, statement, func(a, b *gofd.Statement) int { return a.Span.Start - b.Span.Start })
	if !ok || s.statements[i] != statement {
		return 0, errors.New("the statement has an error, or is from another file")
	}
	return i, nil
}

// Parts returns the parts of one of the file's statements, as it is written.
func (s *Schema) Parts(ctx context.Context, statement *gofd.Statement) ([]reasoning.Part, error) {
	origin, err := s.origin(statement)
	if err != nil {
		return nil, err
	}
	parts, err := s.reasoner().WithContext(ctx).Parts(origin)
	for i := range parts {
		parts[i].Untransformed = parts[i].Untransformed && !statement.Shapes()
	}
	return parts, err
}

// NormalForm judges the whole file.
func (s *Schema) NormalForm(ctx context.Context) (reasoning.Verdict, error) {
	return s.transformed(s.reasoner().WithContext(ctx).NormalForm())
}

// A Citation is a statement and the line that it starts on.
type Citation struct {
	Line      int    `json:"line"`
	Statement string `json:"statement"`
	// Declared is set if Statement is what a declaration says, in words.
	Declared bool `json:"declared,omitempty"`
}

func (c Citation) text() present.Text {
	if c.Declared {
		return present.Plain(c.Statement)
	}
	return present.Code(c.Statement)
}

func (s *Schema) cite(origin int) Citation {
	if origin < len(s.statements) {
		statement := s.statements[origin]
		if statement.Shapes() {
			return Citation{Line: s.line(origin), Statement: statement.String()}
		}
		return Citation{Line: s.line(origin), Statement: statement.Dependency.String()}
	}
	given, _ := s.reasoner().Given(origin)
	return Citation{s.line(origin), given.Fact, true}
}

func (s *Schema) line(origin int) int {
	if origin < len(s.statements) {
		return s.lineOf(s.statements[origin].Span)
	}
	given, _ := s.reasoner().Given(origin)
	return s.lineOf(given.Span)
}

func (s *Schema) lineOf(span gofd.Span) int {
	line, _ := s.file.Position(span.Start)
	return line
}

// A Part is a dependency with a single dependent or required literal, and where it came from.
type Part struct {
	Line       int             `json:"line"`
	Dependency string          `json:"dependency"`
	Class      reasoning.Class `json:"class"`
	Open       bool            `json:"open"`
	// Untransformed is set if it can repeat a value, without being open.
	Untransformed bool `json:"untransformed,omitempty"`

	arrow   string // the dependency without its scope
	repeats string // what an open part stores many times, and where
}

func (s *Schema) parts(parts []reasoning.Part) []Part {
	described := make([]Part, len(parts))
	for i, p := range parts {
		described[i] = Part{s.line(p.Origin), p.Dependency.String(), p.Class, p.Open, p.Untransformed, Arrow(p.Dependency), repeated(p)}
	}
	return described
}
