// Package unfold rewrites one query for one migration. The old graph is a view of the new
// one, and a rewrite unfolds that view wherever the query looks at something that changed.
//
// A walker goes through the tree once, in the order in which the query runs. It knows of each
// expression which nodes and edges it may hold (value.go), and of each variable where it was
// bound (scope.go). It edits spans as it goes, with text from package forms. What it cannot
// follow becomes a [Reason], never a guess.
package unfold

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// Options say what to make of a query.
type Options struct {
	Mode    forms.Mode
	AsMaps  bool
	Newline string
	// Own has the parts that gofd wrote itself, which are passed over.
	Own map[ast.Node]bool
}

// A Reason is why a query cannot be rewritten.
type Reason struct {
	ast.Span
	Code, Message string
}

// An Outcome is what a walk found.
type Outcome struct {
	*edit.Buffer
	Names   *forms.Names
	Reasons []Reason
	// NamesNew is set if the query names something that the migration creates.
	NamesNew bool
	// OldReads and OldWrites are the places that surely mean the old shape.
	OldReads, OldWrites []ast.Span
}

// Rewrite walks a query.
func Rewrite(m *mapping.Map, text string, query ast.Query, o Options) (outcome *Outcome) {
	w := newWalker(m, text, query, o, true)
	// The walk relies on rules that the grammar does not check, such as that no variable is both a node and an edge.
	defer func() {
		if recover() != nil {
			outcome = &Outcome{Buffer: &edit.Buffer{Source: text}, Names: w.Names, Reasons: []Reason{{query.Range(), codes.QuerySyntax,
				"This query may have to change, and gofd cannot follow it. Check that Neo4j accepts it; if so, please report this."}}}
		}
	}()
	if w.run(query); w.mixesStands() {
		w = newWalker(m, text, query, o, false)
		w.run(query)
	}
	return w.Outcome
}

// A walker has all that is known at one point of a query.
type walker struct {
	*Outcome
	form    *forms.Writer
	options Options
	frame   *frame

	// With asNodes, a variable for an edge that is always reified becomes one for its node, as a person
	// would write it. That fails if it meets other edges, and then the walk is made again.
	asNodes, usedNode, usedProxy, needsProxy bool

	history
	imports []importing
	// unaliased are the items that would need an alias if their RETURN came into a subquery.
	unaliased []*ast.Item
	oneLine   bool
	bare      bool // the query is a pattern in braces, without MATCH
	use       *ast.Use
	budget    int // of visits that are repeated
}

func newWalker(m *mapping.Map, text string, query ast.Query, o Options, asNodes bool) *walker {
	names := forms.NewNames(variablesOf(query))
	return &walker{
		Outcome: &Outcome{Buffer: &edit.Buffer{Source: text}, Names: names},
		form:    &forms.Writer{Map: m, Mode: o.Mode, Names: names}, options: o, asNodes: asNodes, budget: 64,
		oneLine: !strings.ContainsAny(text[query.Range().Start:query.Range().End], "\r\n"),
	}
}

func (w *walker) run(query ast.Query) {
	w.query(query, newScope(nil), outermost)
	if w.use != nil && len(w.Edits) > 0 {
		w.review(w.use, codes.Opaque, "This query would have to change if it runs on the migrated graph, and USE may choose another. Rewrite it without that clause, and add it again.")
	}
}

func (w *walker) mixesStands() bool { return w.usedNode && (w.usedProxy || w.needsProxy) }

// variablesOf returns every name that is, or may be, a variable.
func variablesOf(query ast.Node) map[string]bool {
	names, keys := map[string]bool{}, map[*ast.Name]bool{}
	ast.Inspect(query, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Variable:
			names[n.Name] = true
		case *ast.Property:
			keys[n.Key] = true
		case *ast.Entry:
			keys[n.Key] = true
		case *ast.Name:
			names[n.Text] = names[n.Text] || !keys[n]
		}
		return true
	})
	return names
}

// review notes a reason, once for each place.
func (w *walker) review(at ast.Node, code, format string, args ...any) {
	const most = 20
	r := Reason{at.Range(), code, fmt.Sprintf(format, args...)}
	if len(w.Reasons) < most && !slices.ContainsFunc(w.Reasons, func(other Reason) bool { return other.Span == r.Span && other.Code == code }) {
		w.Reasons = append(w.Reasons, r)
	}
}

// byHand is for what could be rewritten, by a rule that gofd does not have.
func (w *walker) byHand(at ast.Node, format string, args ...any) {
	w.review(at, codes.NoRewrite, format+" Rewrite it by hand.", args...)
}
