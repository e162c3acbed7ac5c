package state

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/nearest"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
)

// maxSlips bounds the searches for a near name, which a schema for another graph would start on every line.
const maxSlips = 100

// Slips warns of each name that the graph lacks and nearly has, since a plan passes over a
// statement without matches. A name that is near none may just be ahead of the data.
func (s *State) Slips(file *gofd.File, only *gofd.Statement) (problems []notice.Problem) {
	own := s.OwnNames()
	seen := map[[2]string]bool{}
	check := func(stmt *gofd.Statement, kind string, names, known []string) {
		for _, n := range names {
			// A run that reifies all edges of a type leaves that name as a label.
			if key := [2]string{kind, n}; !seen[key] && len(seen) < maxSlips && !slices.Contains(known, n) && !slices.Contains(own.Labels, n) {
				seen[key] = true
				candidates := slices.DeleteFunc(slices.Clone(known), func(c string) bool {
					return graph.InternalKey(c) || slices.Contains(own.Labels, c) || slices.Contains(own.Types, c)
				})
				if near := nearest.Name(n, candidates); near != "" {
					problems = append(problems, notice.Problem{
						Line:    LineOf(file, stmt),
						Message: fmt.Sprintf("This statement has no match, since the graph has no %s %s.", kind, notice.Name(n)),
						Help:    fmt.Sprintf("Did you mean %s?", notice.Name(near)),
					})
				}
			}
		}
	}
	for _, stmt := range file.Statements {
		if only != nil && stmt != only {
			continue
		}
		for _, o := range stmt.Dependency.Scope.Objects {
			if o.Edge {
				check(stmt, "edge type", o.Labels, s.Catalog.Types)
			} else {
				check(stmt, "label", o.Labels, s.Catalog.Labels)
			}
			check(stmt, "key", o.Keys, s.Catalog.Keys)
		}
	}
	return problems
}
