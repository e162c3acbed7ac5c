// Package explain puts what reasoning finds into words, once for the command
// line and the editor.
//
// Each result is plain data with JSON tags, and has a Document method that
// gives the same facts to read.
package explain

import (
	"context"
	"errors"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// A Schema explains one file, leaving out its statements with errors. It is
// safe for concurrent use.
type Schema struct {
	file       *gofd.File
	statements []*gofd.Statement // numbered as the reasoner's dependencies
	origins    map[*gofd.Statement]int
	reasoner   *reasoning.Reasoner
}

// New indexes a file.
func New(file *gofd.File) *Schema {
	s := &Schema{file: file, origins: make(map[*gofd.Statement]int, len(file.Statements)), reasoner: reasoning.New(file.Dependencies())}
	for _, statement := range file.Statements {
		if statement.Dependency != nil {
			s.origins[statement], s.statements = len(s.statements), append(s.statements, statement)
		}
	}
	return s
}

// Parts returns the parts of one of the file's statements, as it is written.
func (s *Schema) Parts(ctx context.Context, statement *gofd.Statement) ([]reasoning.Part, error) {
	origin, ok := s.origins[statement]
	if !ok {
		return nil, errors.New("the statement has an error, or is from another file")
	}
	return s.reasoner.WithContext(ctx).Parts(origin)
}

// NormalForm judges the whole file.
func (s *Schema) NormalForm(ctx context.Context) (reasoning.Verdict, error) {
	return s.reasoner.WithContext(ctx).NormalForm()
}

// A Citation is a statement and the line that it starts on.
type Citation struct {
	Line      int    `json:"line"`
	Statement string `json:"statement"`
}

func (s *Schema) cite(origins []int) []Citation {
	citations := make([]Citation, len(origins))
	for i, origin := range origins {
		citations[i] = Citation{s.line(origin), s.statements[origin].Dependency.String()}
	}
	return citations
}

func (s *Schema) line(origin int) int {
	line, _ := s.file.Position(s.statements[origin].Span.Start)
	return line
}

// A Part is a dependency with a single dependent, and where it came from.
type Part struct {
	Line       int             `json:"line"`
	Dependency string          `json:"dependency"`
	Class      reasoning.Class `json:"class"`
	Open       bool            `json:"open"`

	arrow string // the dependency without its scope
}

func (s *Schema) parts(parts []reasoning.Part) []Part {
	described := make([]Part, len(parts))
	for i, p := range parts {
		described[i] = Part{s.line(p.Origin), p.Dependency.String(), p.Class, p.Open, arrow(p.Dependency)}
	}
	return described
}

// lines returns "line 3" or "lines 3 and 5".
func lines(numbers []int) present.Text {
	texts := make([]present.Text, len(numbers))
	for i, n := range numbers {
		texts[i] = present.Plain(strconv.Itoa(n))
	}
	if len(numbers) == 1 {
		return present.Format("line %s", texts[0])
	}
	return present.Format("lines %s", and(texts))
}
