package unfold

import (
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// A binding is a variable at one point of the query.
type binding struct {
	name  string
	value *value
	root  *binding // as it was first bound; it tells that two names are for one object
	// origin is the part of a pattern that bound it, as long as a join to that pattern can be used with it.
	origin *part
	next   []neighbour
	// ofPattern is set if a pattern bound it at all.
	ofPattern bool
	// via is the last WITH that it came through by name.
	via *passages
	// outer is set if it belongs to an enclosing query.
	outer bool

	frame *frame // in which it was bound
	born  int    // how many times edges had been replaced then
	// note is the variable with the properties of an edge that a write has replaced.
	note  string
	noted int // how many writes to edges there had been then
}

// text returns the variable as Cypher.
func (b *binding) text() string { return variableText(b.name) }

func variableText(name string) string {
	if slices.Contains([]string{"null", "true", "false", "nan", "inf", "infinity", "case", "not", "distinct"}, strings.ToLower(name)) {
		return cypher.Quote(name)
	}
	return cypher.Name(name)
}

// detached returns the binding without its origin.
func (b *binding) detached() *binding {
	c := *b
	c.origin, c.next, c.via = nil, nil, nil
	return &c
}

// A passage is a WITH that lists its variables. Those that gofd adds must be listed too, if they are used later.
type passage struct {
	at    int
	added []string
	scope *scope // after it
}

// passages are several in a row, the last first.
type passages struct {
	*passage
	before *passages
}

// carry makes a variable visible wherever the binding is.
func (b *binding) carry(name string) {
	for p := b.via; p != nil; p = p.before {
		if !slices.Contains(p.added, name) {
			p.added, p.scope.helpers = append(p.added, name), true
		}
	}
}

// A scope has the variables of a part of a query, and sees those of its parent.
type scope struct {
	parent *scope
	vars   map[string]*binding
	// helpers is set if it has variables that gofd added, which a * must not show.
	helpers bool
	// incoming is set if it has the columns before a NEXT, which each part after that owns.
	incoming bool
}

func newScope(parent *scope) *scope { return &scope{parent: parent, vars: map[string]*binding{}} }

func (s *scope) lookup(name string) *binding {
	for ; s != nil; s = s.parent {
		if b, ok := s.vars[name]; ok {
			return b
		}
	}
	return nil
}

// entered returns the scope of a query that starts in this one.
func (s *scope) entered() *scope {
	if s == nil || !s.incoming {
		return newScope(s)
	}
	inner := newScope(s.parent)
	for name, b := range s.vars {
		inner.vars[name] = b.detached()
	}
	return inner
}

// own returns the variables that a * stands for, in its order.
func (s *scope) own() (all []*binding) {
	for _, name := range slices.Sorted(maps.Keys(s.vars)) {
		if !s.vars[name].outer {
			all = append(all, s.vars[name])
		}
	}
	return all
}

// refine says more of a variable from here on.
func (s *scope) refine(b *binding, v *value) *binding {
	c := *b
	c.value, c.outer = v, b.outer || s.vars[b.name] == nil
	s.vars[b.name] = &c
	return &c
}

func (w *walker) declare(s *scope, name string, v *value) *binding {
	b := &binding{name: name, value: v, frame: w.frame, born: w.replacements}
	b.root, s.vars[name] = b, b
	return b
}

// An env is the place of an expression.
type env struct {
	*scope
	// alone is set where no variable may be used but those that the query names.
	alone bool
	// grouped has the variables that an expression beside an aggregate may use whole, and is nil elsewhere.
	grouped *grouping
	// creating is set in CREATE and MERGE, and actions in a value of ON CREATE or ON MATCH.
	creating bool
	actions  *actions
	// within is the MATCH in whose pattern it stands.
	within *site
	// quantified is set anywhere in a MATCH that Neo4j lets have no edge with a *.
	quantified bool
	// tail is set after the items of WITH or RETURN.
	tail *tail
}

// A grouping is a projection with an aggregate, as an item sees it that has one.
type grouping struct {
	scope  *scope // before it
	keys   map[string]bool
	inList bool // no aggregate may stand here
}

func (s *scope) env() env { return env{scope: s} }

// inside returns the place of an expression that has variables of its own.
func (e env) inside() env {
	e.scope = newScope(e.scope)
	if e.grouped != nil {
		e.grouped = &grouping{e.grouped.scope, e.grouped.keys, true}
	}
	return e
}

// bound returns the binding of an expression that is just a variable.
func (e env) bound(x ast.Expr) *binding {
	if v, ok := ast.Unparen(x).(*ast.Variable); ok {
		return e.lookup(v.Name)
	}
	return nil
}
